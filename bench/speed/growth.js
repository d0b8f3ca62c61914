import { written } from './inputs.js';
import { generating, interleave } from './measure.js';
import { printTable, printVerdict, seconds, succeeded, times } from './report.js';

const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const keyed = (count, prefix, make) => Object.fromEntries(range(count, (index) => [prefix + index, make(index)]));
const ref = (index) => ({ $ref: `#/components/schemas/S${index}` });
const fields = (prefix) => keyed(8, prefix, (index) => ({ type: 'string', description: `Field number ${index}.` }));

function openApi(count, schemaAt) {
  const paths = keyed(count, '/things/{id}/', (index) => {
    const content = { 'application/json': { schema: ref(index) } };
    const parameters = [{ name: 'id', in: 'path', required: true, schema: { type: 'integer' } }];
    const responses = { 200: { description: 'The thing.', content } };
    return { put: { operationId: `put${index}`, parameters, requestBody: { content }, responses } };
  });
  return {
    openapi: '3.1.0',
    info: { title: 'Growth', version: '1' },
    paths,
    components: { schemas: keyed(count, 'S', schemaAt) },
  };
}

function swagger(count) {
  const paths = keyed(count, '/things/', (index) => {
    const schema = { $ref: `#/definitions/S${index}` };
    const responses = { 200: { description: 'The thing.', schema } };
    return { put: { operationId: `put${index}`, parameters: [{ name: 'body', in: 'body', schema }], responses } };
  });
  const definitions = keyed(count, 'S', () => ({ type: 'object', properties: fields('f') }));
  return { swagger: '2.0', info: { title: 'Growth', version: '1' }, paths, definitions };
}

function ui5(count) {
  const symbols = range(count, (index) => ({
    kind: 'class',
    name: `growth.C${index}`,
    basename: `C${index}`,
    module: `growth/C${index}`,
    export: '',
    visibility: 'public',
    ...(index > 0 && { extends: `growth.C${Math.floor(index / 8)}` }),
    methods: range(8, (number) => ({
      name: `do${index}x${number}`,
      visibility: 'public',
      description: '<p>Does <code>something</code>.</p>',
      parameters: [{ name: 'oOther', type: `growth.C${(index * 7 + number) % count}|string` }],
    })),
  }));
  return { library: 'growth', version: '1.0.0', symbols };
}

/** Paged lists and their items, with values to convert. */
function collections(count) {
  const id = { type: 'integer', format: 'int64' };
  const properties = { id, made_at: { type: 'string', format: 'date-time' }, ...fields('field_') };
  const description = openApi(count, () => ({ type: 'object', properties }));
  const reply = (schema) => ({ 200: { description: 'Things.', content: { 'application/json': { schema } } } });
  const get = (index, operationId, parameter, schema) => ({
    get: {
      operationId,
      tags: [`tag${index % 50}`],
      parameters: [{ ...parameter, schema: id }],
      responses: reply(schema),
    },
  });
  const paths = range(count / 2, (index) => [
    [
      `/things${index}`,
      get(index, `list${index}`, { name: 'page', in: 'query' }, { type: 'array', items: ref(index) }),
    ],
    [`/things${index}/{id}`, get(index, `read${index}`, { name: 'id', in: 'path', required: true }, ref(index))],
  ]);
  return { ...description, paths: Object.fromEntries(paths.flat()) };
}

/** Lists that name the operation for their next page, as Microsoft's do. */
function pageable(count) {
  const description = collections(count);
  for (const { get } of Object.values(description.paths)) {
    get['x-ms-pageable'] = { nextLinkName: 'nextLink', operationName: 'listMore' };
  }
  return description;
}

const plain = (count) => openApi(count, () => ({ type: 'object', properties: fields('f') }));

/** For each shape, its file's extension, the description with `count` operations and schemas, and any flags. */
const shapes = {
  'OpenAPI 3, JSON': ['json', plain],
  'OpenAPI 3, YAML': ['yaml', plain],
  'Swagger 2': ['json', swagger],
  'One `allOf` chain': [
    'json',
    (count) =>
      openApi(count, (index) => ({
        allOf: [...(index ? [ref(index - 1)] : []), { type: 'object', properties: fields(`f${index}x`) }],
      })),
  ],
  'Dense cycles': [
    'json',
    (count) =>
      openApi(count, (index) => ({
        type: 'object',
        properties: {
          id: { type: 'string', readOnly: true },
          ...keyed(12, 'to', (step) => ({ oneOf: [ref((index + 1) % count), ref((index * 13 + step) % count)] })),
        },
      })),
  ],
  'Endpoint list': [
    'yaml',
    (count) => ({
      api: range(count, (index) => ({
        name: `call${index}`,
        url: `/things/${index}/:id`,
        method: 'post',
        needs: ['id', 'name'],
        success: ['data'],
      })),
    }),
  ],
  '`x-ms-pageable`': ['json', pageable],
  UI5: ['json', ui5],
  ...Object.fromEntries(
    [
      '--preset paths',
      '--preset docs',
      '--with sdk --names tidy',
      '--with msw,fake',
      '--package api',
      '--with zod --int64 bigint --case camel --dates',
    ].map((flags) => [`\`${flags}\``, ['json', collections, flags.split(' ')]]),
  ),
};

export function growth({ rounds }) {
  let worst = 0;
  const rows = Object.entries(shapes).map(([name, [extension, make, flags = []]]) => {
    const runner = (count) => generating('tapweave', [written(`growth-${count}.${extension}`, make(count)), ...flags]);
    const { small, large } = interleave({ small: runner(1000), large: runner(10_000) }, rounds);
    const ratios = ['seconds', 'megabytes'].map((key) => succeeded(large)[key] / succeeded(small)[key]);
    worst = Math.max(worst, ...ratios);
    return [name, seconds(small), seconds(large), ...ratios.map(times)];
  });
  printTable('Ten times the operations and schemas', ['Input', '1,000', '10,000', 'Time', 'Memory'], rows);
  printVerdict(worst <= 12, `at most ${times(worst)}; the target is at most 12×.`);
}
