// For each input format, a description in which `t()` stands in every place that takes text.

const json = (schema) => ({ 'application/json': { schema } });
const pointer = (name) => encodeURIComponent(name.toWellFormed().replaceAll('~', '~0').replaceAll('/', '~1'));
const prose = (t) => ({ description: t(), externalDocs: { url: t(), description: t() }, [`x-${t()}`]: t() });
const inPath = (t) => t().replace(/[{}/?#]/g, '');

function schemas(t, prefix) {
  const [model, choice, cat, dog, tag] = [t(), t(), t(), t(), t()].map(
    (name, index) => name.toWellFormed() + ' '.repeat(index),
  );
  const ref = (name) => ({ $ref: prefix + pointer(name) });
  const member = () => ({
    type: 'object',
    required: [tag],
    properties: { [tag]: { type: 'string' }, [t()]: { type: 'string', format: 'date-time' } },
  });
  const properties = {
    [t()]: { type: 'string', title: t(), format: t(), default: t(), example: t(), ...prose(t) },
    [t()]: { type: 'string', pattern: t() },
    [t()]: { const: t() },
    [t()]: { const: { [t()]: [t()] }, default: { [t()]: t() } },
    [t()]: { type: 'array', items: ref(choice), readOnly: true },
    [t()]: { type: 'object', patternProperties: { [t()]: { type: 'string' } }, propertyNames: { enum: [t()] } },
    [t()]: {
      oneOf: [ref(cat), ref(dog)],
      discriminator: { propertyName: tag, mapping: { [t()]: ref(cat).$ref, [`${t()}.`]: ref(dog).$ref } },
    },
  };
  const all = {
    [model]: {
      type: 'object',
      title: t(),
      required: Object.keys(properties).slice(0, 1),
      properties,
      deprecated: true,
      ...prose(t),
    },
    [choice]: {
      type: 'string',
      enum: [t(), `${t()}.`],
      'x-enum-varnames': [t(), t()],
      'x-enum-descriptions': [t(), t()],
    },
    [cat]: member(),
    [dog]: member(),
  };
  return { all, model: ref(model) };
}

const info = (t) => ({
  title: t(),
  version: t(),
  summary: t(),
  description: t(),
  termsOfService: t(),
  contact: { name: t(), url: t(), email: t() },
  license: { name: t(), url: t() },
});
const operation = (t) => ({ operationId: t(), summary: t(), tags: [t()], ...prose(t) });

export function openApi(t) {
  const { all, model } = schemas(t, '#/components/schemas/');
  const [scheme, variable, field] = [t(), `v${inPath(t)}`, t()];
  const parameter = (name, place) => ({
    name,
    in: place,
    required: place === 'path',
    description: t(),
    example: t(),
    explode: false,
    schema: { type: 'array', items: { type: 'string' }, default: [t()] },
  });
  const servers = () => [
    {
      url: `http://127.0.0.1/${inPath(t)}/{${variable}}`,
      description: t(),
      variables: { [variable]: { default: t(), enum: [t()], description: t() } },
    },
  ];
  const form = {
    schema: { type: 'object', properties: { [field]: { type: 'string' } } },
    encoding: { [field]: { contentType: t() } },
  };
  const responses = () => ({
    200: {
      description: t(),
      headers: { [t()]: { description: t(), schema: { type: 'integer' } } },
      content: { ...json(model), [t()]: { example: t(), schema: { type: 'string' } } },
    },
    [t()]: { description: t(), content: { [`text/${t()}`]: { schema: { type: 'string', format: 'binary' } } } },
  });
  return {
    openapi: '3.2.0',
    info: info(t),
    servers: servers(),
    tags: [{ name: t(), ...prose(t) }],
    paths: {
      [`/${inPath(t)}/{${variable}}`]: {
        parameters: [
          parameter(variable, 'path'),
          ...['query', 'header', 'cookie'].map((place) => parameter(t(), place)),
        ],
        post: {
          ...operation(t),
          servers: servers(),
          security: [{ [scheme]: [t()] }],
          requestBody: {
            description: t(),
            content: { ...json(model), 'multipart/form-data': form, [t()]: {}, [`${t()}/*`]: {} },
          },
          responses: responses(),
          callbacks: { [t()]: { [t()]: { post: { ...operation(t), responses: responses() } } } },
        },
        get: {
          ...operation(t),
          parameters: [{ name: 'page', in: 'query', schema: { type: 'integer' } }],
          responses: responses(),
        },
        additionalOperations: { [t()]: { responses: {} } },
      },
    },
    webhooks: { [t()]: { post: { requestBody: { content: json(model) }, responses: {} } } },
    components: {
      schemas: all,
      securitySchemes: {
        [`${t()}.`]: { type: 'http', scheme: t(), bearerFormat: t() },
        [`${t()}..`]: { type: 'oauth2', flows: { implicit: { authorizationUrl: t(), scopes: { [t()]: t() } } } },
        [scheme]: { type: 'apiKey', in: 'query', name: t(), description: t() },
      },
    },
  };
}

export function swagger(t) {
  const { all, model } = schemas(t, '#/definitions/');
  const parameters = ['query', 'header', 'formData'].map((place) => ({
    name: t(),
    in: place,
    type: 'string',
    enum: [t()],
    default: t(),
    description: t(),
  }));
  const responses = {
    200: { description: t(), schema: model, examples: { [t()]: t() }, headers: { [t()]: { type: 'string' } } },
  };
  return {
    swagger: '2.0',
    info: info(t),
    host: `127.0.0.1/${t()}`,
    basePath: t(),
    schemes: [t()],
    consumes: [t()],
    produces: [t()],
    paths: {
      [`/${t()}`]: {
        post: { ...operation(t), parameters, responses },
        put: { ...operation(t), parameters: [{ name: t(), in: 'body', schema: model }], responses },
      },
    },
    definitions: all,
    securityDefinitions: { [t()]: { type: 'apiKey', in: 'header', name: t() } },
  };
}

export function endpointList(t) {
  const endpoint = (index) => ({
    name: t() + '.'.repeat(index),
    url: `/${t()}/:${t()}`,
    method: ['get', 'post'][index],
    needs: [{ [t()]: 'String', [`${t()}?`]: t() }, [t()]][index],
    headers: { 'X-Text': t().replace(/[^ -~]/g, '') },
    isSuccess: { [t()]: t() },
    success: [t()],
    fail: [t()],
    [t()]: t(),
  });
  return {
    api: [endpoint(0), endpoint(1)],
    config: { rootUrl: `http://127.0.0.1/${t()}`, errorMessage: { [t()]: t(), TIMEOUT: t(), networkTimeout: t() } },
  };
}

export function ui5(t) {
  const docs = () => ({
    visibility: 'public',
    description: t(),
    since: t(),
    deprecated: { since: t(), text: t() },
    experimental: { text: t() },
    references: [t()],
    examples: [{ caption: t(), text: t() }],
  });
  const value = () => ({ name: t(), type: t(), defaultValue: t(), ...docs() });
  const method = () => ({
    name: t(),
    ...docs(),
    parameters: [
      { ...value(), optional: true },
      { name: t(), type: 'object', parameterProperties: { [t()]: value() } },
    ],
    returnValue: { type: `"${t()}"`, description: t() },
    throws: [{ type: t(), description: t() }],
  });
  const symbol = (kind, name, module) => ({ kind, name, basename: t(), module, export: '', ...docs() });
  const members = () => ({
    methods: [method(), { ...method(), static: true }],
    properties: [value()],
    events: [{ ...method() }],
  });
  return {
    library: t(),
    version: t(),
    symbols: [
      {
        ...symbol('class', 'text.Control', 'text/Control'),
        ...members(),
        extends: t(),
        implements: [t()],
        'ui5-metadata': {
          stereotype: 'control',
          properties: [value()],
          aggregations: [value()],
          associations: [value()],
          events: [{ name: t(), parameters: { [t()]: value() } }],
        },
      },
      { ...symbol('class', `text.${t()}`, t()), ...members() },
      { ...symbol('interface', `text.I${t()}`, 'text/library'), export: t(), methods: [method()] },
      { ...symbol('namespace', t(), undefined), ...members() },
      { ...symbol('enum', 'text.Kind', 'text/Kind'), properties: [{ ...value(), value: t(), static: true }] },
      { ...symbol('typedef', `text.T${t()}`, 'text/library'), type: t() },
    ],
  };
}
