const text = (name, place, more = {}) => ({ name, in: place, type: 'string', ...more });
const json = (schema) => ({ name: 'root', in: 'body', description: '', schema });
const raw = { name: 'raw', in: 'body', description: 'raw paramter', schema: { type: 'string', format: 'binary' } };
const id = text('id', 'path', { required: true });
const draft = { $schema: 'http://json-schema.org/draft-04/schema#', title: 'empty object' };
const envelope = (data) => ({ ...draft, type: 'object', properties: { code: { type: 'integer' }, data } });

function operation(tags, parameters, schema = {}, more = {}) {
  return { tags, summary: '', description: '', parameters, responses: { 200: { description: 'ok', schema } }, ...more };
}

const user = {
  type: 'object',
  required: ['id', 'name', 'deleted'],
  properties: { id: { type: 'integer', default: '1', mock: { mock: '@integer' } }, name: { type: 'string' } },
};

const oddities = {
  ...draft,
  type: 'object',
  required: ['absent'],
  properties: {
    ' spaced': { type: 'null' },
    'a-b': { type: ['string', 'null'], description: 'ends */ early' },
    kinds: { type: 'array', items: { enum: ['a', 'b', 'a'] } },
    anything: { type: 'array' },
    loose: { properties: { x: { type: 'number' } } },
  },
};

/** A description in the form of a YApi export, with each of that exporter's peculiarities. */
export const yapiExport = {
  swagger: '2.0',
  info: { title: '示例', version: 'last' },
  basePath: '/',
  schemes: ['http'],
  tags: [
    { name: '用户', description: '用户接口' },
    { name: '公共分类', description: null },
    { name: '权限', description: '' },
    { name: '部门权限', description: '部门 */' },
  ],
  paths: {
    '/users': {
      get: operation(
        ['用户'],
        [text('region', 'query'), text('token', 'header', { default: 'x' }), raw],
        envelope({ type: 'array', items: user }),
        { summary: '列表', description: `*/ ![](data:image/png;base64,${'A'.repeat(5000)})`, consumes: ['text/plain'] },
      ),
    },
    '/user': { post: operation(['用户'], [json(user)], envelope({ type: 'boolean' })) },
    '/user/{id}': { put: operation(['用户', '权限'], [id, text('dry', 'query'), json(user)]) },
    '/avatar': {
      post: operation(
        ['用户'],
        [{ name: 'avatar', in: 'formData', type: 'file', required: true }, text('desc', 'formData')],
        { type: 'string', format: 'binary' },
        { consumes: ['multipart/form-data'] },
      ),
    },
    '/note': { post: operation(['部门权限'], [raw], oddities, { consumes: ['text/plain'] }) },
    '/getData/transportData?apiCode=a b': { get: operation(['公共分类'], [text('page', 'query')]) },
    'http://example.com/whole/url': {
      get: operation([], [], { code: 0, type: 1, data: [{ id: 1 }], properties: 'x' }),
    },
    '/a/file.json': { get: operation(['未声明'], [], [1, 2]) },
    '/用户/列表': { get: operation([], []) },
    '/a/{b}': { get: operation([], [text('b', 'path', { required: true })]) },
    '/a/b': { get: operation([], []) },
    '/': { delete: operation([], []), head: operation([], []) },
  },
};

/** Gives the export's tags the names of parrot's README. */
export const tagMapper = (tag) => ({ 用户: 'user', 权限: 'auth', 部门权限: 'auth' })[tag];
