// A small Fastify application with @fastify/swagger, left at the framework's defaults.
import multipart from '@fastify/multipart';
import swagger from '@fastify/swagger';
import fastify from 'fastify';

const app = fastify();
await app.register(multipart, { attachFieldsToBody: 'keyValues' });
await app.register(swagger, {
  openapi: { components: { securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } } },
});

const text = { type: 'string' };
const bytes = { type: 'string', format: 'binary' };
const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });
const route = (method, url, operationId, schema, handler, more) =>
  app.route({ method, url, schema: { operationId, ...schema }, handler, ...more });

app.addSchema({ $id: 'Boat', title: 'Boat', ...object({ name: { type: 'string', minLength: 1 } }) });
app.addContentTypeParser('application/octet-stream', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
const unchecked = { validatorCompiler: () => () => true };

route(
  'POST',
  '/login',
  'login',
  { body: { $ref: 'Boat#' }, response: { 200: object({ token: text }) } },
  ({ body }) => ({ token: body.name }),
);
route('GET', '/me', 'me', { security: [{ bearer: [] }], response: { 200: text } }, ({ headers }) =>
  headers.authorization.slice('Bearer '.length),
);
route(
  'GET',
  '/boats',
  'listBoats',
  {
    querystring: object({ names: { type: 'array', items: text } }),
    response: { 200: { type: 'array', items: { $ref: 'Boat#' } } },
  },
  ({ query }) => query.names.map((name) => ({ name })),
);
route('GET', '/boats/:name', 'undescribed', { params: object({ name: text }) }, ({ params }) => ({
  name: params.name,
}));
route(
  'DELETE',
  '/boats/:name',
  'removeBoat',
  { params: object({ name: text }), response: { 204: { type: 'null' } } },
  (_request, reply) => reply.code(204).send(),
);
route('POST', '/ring', 'ring', { response: { 200: { type: 'boolean' } } }, () => false);
route(
  'POST',
  '/papers',
  'upload',
  { consumes: ['multipart/form-data'], body: object({ note: text, scan: bytes }), response: { 200: text } },
  ({ body }) => `${body.note} ${body.scan.toString('hex')}`,
  unchecked,
);
route(
  'PUT',
  '/chart',
  'putChart',
  { consumes: ['application/octet-stream'], body: bytes, response: { 200: text } },
  ({ body }) => body.toString('hex'),
  unchecked,
);
route(
  'GET',
  '/chart',
  'chart',
  { querystring: object({ size: { type: 'integer' } }), produces: ['application/pdf'], response: { 200: bytes } },
  ({ query }, reply) => reply.type('application/pdf').send(Buffer.alloc(query.size, 255)),
);
app.get('/openapi.json', { schema: { hide: true } }, () => app.swagger());

await app.listen({ port: 0, host: '127.0.0.1' });
console.log(`listening on ${app.server.address().port}`);
