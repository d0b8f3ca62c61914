import { integer, list, object, text } from '../wire/clients.js';

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const tagged = (key, tag, properties) =>
  object({ [key]: { const: tag }, ...properties }, [key, ...Object.keys(properties)]);
const format = (name, accept, refuse) => ({ schema: { type: 'string', format: name }, accept, refuse });

/** Schemas by name, each with values that it must accept and refuse. */
export const cases = {
  Short: { schema: { type: 'string', minLength: 2, maxLength: 2 }, accept: ['😀😀', 'ab'], refuse: ['😀', 'abc', 12] },
  Code: { schema: { type: 'string', pattern: '^[\\w-.]+/\\d{2}$' }, accept: ['a-b/12'], refuse: ['a b/12'] },
  Letters: { schema: { type: 'string', pattern: '^\\p{L}+$', minLength: 20 }, accept: ['é'.repeat(20)], refuse: ['é'] },
  Markup: { schema: { type: 'string', pattern: '^</script>\n[/`$]{2}$' }, accept: ['</script>\n/`'], refuse: [''] },
  Email: format('email', ['a#b@localhost'], ['a']),
  Moment: format(
    'date-time',
    ['2024-02-29T10:00:00.5+01:00', '2024-02-29t10:00:00z', '2016-12-31T23:59:60Z', '2016-12-31T15:59:60.5-08:00'],
    [
      '2023-02-29T10:00:00Z',
      '2024-02-29T10:00:00',
      '2016-12-31T23:58:60Z',
      '2024-02-29T10:00:00+24:00',
      '2024-02-29T10:00Z',
    ],
  ),
  LocalMoment: format(
    'date-time-local',
    ['2031-03-04T09:30:00', '2031-03-04t09:30:00.25'],
    ['2031-03-04T09:30:00Z', '2031-02-30T09:30:00', 'noon'],
  ),
  LocalTime: format('time-local', ['09:30:00', '09:30:00.5'], ['09:30:00Z', '24:00:00']),
  Day: format('date', ['2024-02-29'], ['2024-2-29']),
  Time: format('time', ['10:00:00+01:00', '10:00:00', '00:59:60+01:00'], ['25:00:00Z', '10:00:00+01:60', '22:59:60z']),
  Uuid: format('uuid', ['12345678-1234-1234-1234-123456789012'], ['1234']),
  Link: format('uri', ['urn:isbn:1'], ['/relative']),
  Bytes: format('byte', ['YQ=='], ['a']),
  Price: {
    schema: { type: 'number', multipleOf: 0.01, exclusiveMinimum: 0 },
    accept: [19.99, 0.07],
    refuse: [0, 1.001],
  },
  Small: { schema: { type: 'integer', format: 'int32', maximum: -500 }, accept: [-500], refuse: [-(2 ** 32), -500.5] },
  Wide: { schema: { type: 'integer', format: 'int64' }, accept: [2 ** 60], refuse: [0.5] },
  Colour: { schema: { enum: ['red', "it's"] }, accept: ["it's"], refuse: ['blue', null] },
  Mixed: { schema: { enum: [1, 'a', null, { a: [1] }] }, accept: [1, null, { a: [1] }], refuse: [2, { a: [] }] },
  Pair: {
    schema: { type: 'array', prefixItems: [text, integer], minItems: 1, items: false },
    accept: [['a'], ['a', 1]],
    refuse: [[], ['a', 'b'], ['a', 1, 2]],
  },
  Distinct: {
    schema: { ...list(object({ a: integer })), uniqueItems: true, minItems: 3 },
    accept: [[{ a: 1 }, { a: 1, b: 1 }, {}]],
    refuse: [[{ a: 1, b: 2 }, { b: 2, a: 1 }, {}]],
  },
  WithSeven: { schema: { ...list(integer), contains: { const: 7 } }, accept: [[1, 7]], refuse: [[1]] },
  Closed: { schema: { ...object({ a: text }), additionalProperties: false }, accept: [{}], refuse: [{ b: 1 }, []] },
  Counts: {
    schema: {
      type: 'object',
      additionalProperties: integer,
      propertyNames: { pattern: '^[A-Z]{2}$' },
      minProperties: 2,
    },
    accept: [{ DE: 1, FR: 2 }],
    refuse: [{ DE: 1 }, { DE: 1, fr: 2 }, { DE: 1, FR: '2' }],
  },
  Extensions: {
    schema: { ...object({ id: integer }), patternProperties: { '^x-': text }, additionalProperties: false },
    accept: [{ id: 1, 'x-a': 'b' }],
    refuse: [{ 'x-a': 1 }, { a: 'b' }],
  },
  Inherited: {
    schema: object({ ['__proto__']: integer, constructor: text, toString: text }, ['__proto__']),
    accept: [{ ['__proto__']: 1 }, { ['__proto__']: 1, constructor: 'a' }],
    refuse: [{}, { ['__proto__']: 'a' }, { ['__proto__']: 1, constructor: 1 }],
  },
  Either: {
    schema: { oneOf: [object({ a: integer, b: {} }, ['a']), object({ a: {}, b: integer }, ['b'])] },
    accept: [{ a: 1 }, { b: 1 }],
    refuse: [{ a: 1, b: 2 }, {}],
  },
  Address: {
    schema: {
      ...object({ country: text, zip: text, state: text }, ['country']),
      not: { required: ['state', 'zip'] },
      dependentRequired: { zip: ['country'] },
    },
    accept: [{ country: 'a', zip: '1' }],
    refuse: [{ country: 'a', zip: '1', state: 'b' }],
  },
  Animal: { schema: object({ kind: text }, ['kind']), accept: [{ kind: 'a', more: 1 }], refuse: [{}] },
  Cat: {
    schema: { allOf: [ref('Animal'), tagged('kind', 'cat', { lives: integer })] },
    accept: [{ kind: 'cat', lives: 9 }],
    refuse: [{ kind: 'dog', lives: 9 }],
  },
  Pet: {
    schema: { oneOf: [ref('Cat'), tagged('kind', 'dog', { barks: { type: 'boolean' } })] },
    accept: [{ kind: 'dog', barks: true }],
    refuse: [{ kind: 'cat', barks: true }],
  },
  Node: {
    schema: object({ name: text, children: list(ref('Node')), parent: { anyOf: [ref('Node'), { type: 'null' }] } }, [
      'name',
      'children',
      'parent',
    ]),
    accept: [{ name: 'a', parent: null, children: [{ name: 'b', parent: null, children: [] }] }],
    refuse: [{ name: 'a', parent: null, children: [{}] }],
  },
  Expression: {
    schema: { oneOf: [ref('Negation'), tagged('op', 'value', { value: integer })] },
    accept: [{ op: 'not', of: { op: 'value', value: 1 } }],
    refuse: [{ op: 'not' }, null],
  },
  Negation: { schema: tagged('op', 'not', { of: ref('Expression') }), accept: [], refuse: [{ op: 'not', of: 1 }] },
  Sealed: {
    schema: { type: 'object', anyOf: [ref('Animal'), object({ id: integer }, ['id'])], unevaluatedProperties: false },
    accept: [{ kind: 'a', id: 1 }],
    refuse: [
      { kind: 'a', id: 'b' },
      { id: 1, more: 1 },
    ],
  },
};

export const components = Object.fromEntries(Object.entries(cases).map(([name, { schema }]) => [name, schema]));
