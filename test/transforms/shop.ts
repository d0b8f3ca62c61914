const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema) => ({ content: { 'application/json': { schema } } });
const object = (properties, required = Object.keys(properties)) => ({ type: 'object', properties, required });
const returns = (schema) => ({ responses: { 200: { description: 'OK', ...json(schema) } } });
const wrapped = (data) => ({ allOf: [ref('Reply'), object({ data })] });
const instant = { type: 'string', format: 'date-time' };
const id = { name: 'id', in: 'path', required: true, schema: { type: 'integer', format: 'int64' } };

/** A description with something for each option of the model transform. */
export const shop = {
  openapi: '3.1.0',
  info: { title: 'Shop', version: '1' },
  tags: [{ name: 'pets' }, { name: 'orders' }, { name: 'admin' }],
  paths: {
    '/pets': {
      get: {
        operationId: 'pets/list-all',
        tags: ['pets'],
        parameters: [{ name: 'since', in: 'query', schema: instant }],
        ...returns(wrapped({ type: 'array', items: ref('pet') })),
      },
      post: { operationId: 'addPet', tags: ['pets'], requestBody: json(ref('pet')), ...returns(ref('Status')) },
    },
    '/pets/{id}': {
      get: { operationId: 'getPet', tags: ['pets'], parameters: [id], ...returns(wrapped(ref('pet'))) },
      delete: {
        operationId: 'dropPet',
        tags: ['pets', 'admin'],
        deprecated: true,
        parameters: [id],
        ...returns(ref('Reply')),
      },
    },
    '/orders': {
      get: {
        operationId: 'lastOrder',
        tags: ['orders'],
        ...returns({
          oneOf: [object({ code: { const: 0 }, data: ref('OrderDto') }), object({ code: { const: 1 } })],
        }),
      },
    },
    '/health': { get: { operationId: 'health', ...returns(object({ up: { type: 'boolean' } })) } },
  },
  components: {
    schemas: {
      Status: object({ code: { type: 'integer' } }),
      Reply: object({ code: { type: 'integer' }, data: { type: 'object' } }, ['code']),
      pet: object(
        {
          id: { type: 'integer', format: 'int64', readOnly: true },
          born: ref('Instant'),
          visits: { type: 'object', propertyNames: instant, additionalProperties: { ...instant, nullable: true } },
          checked: { allOf: [ref('Instant'), { type: 'string', minLength: 20 }] },
          day: { type: 'string', format: 'date' },
          parent: ref('pet'),
        },
        ['id', 'born'],
      ),
      Instant: instant,
      OrderDto: object({ state: ref('StateDto') }),
      StateDto: { enum: ['open', 'paid'] },
      Unused: object({ text: { type: 'string' } }),
    },
  },
};
