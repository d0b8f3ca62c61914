// Times parsing a reply of 10 MB with `--int64 bigint` against `JSON.parse`, alone and as a whole call.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const command = fileURLToPath(new URL('../../packages/cli/bin/tapweave.js', import.meta.url));
const size = 10e6;
const rounds = 11;

const int64 = { type: 'integer', format: 'int64' };
const text = { type: 'string' };
const object = (properties) => ({ type: 'object', properties });
const idOf = (index) => 1844674407370955161n + BigInt(index) * 7919n;

/** For each kind of reply, the schema of an item and the text of one. */
const replies = {
  records: [
    object({
      id: int64,
      owner: object({ id: int64, display_name: text }),
      title: text,
      created_at: { ...text, format: 'date-time' },
      line_count: { type: 'integer', format: 'int32' },
      price: { type: 'number' },
      tags: { type: 'array', items: text },
    }),
    (index) =>
      `{"id":${idOf(index)},"owner":{"id":${index},"display_name":"Owner ${index % 977}"},` +
      `"title":"Order \\"${idOf(index)}\\" of the harbour office","created_at":"2024-05-01T12:30:00Z",` +
      `"line_count":${index % 50},"price":${index / 8},"tags":["paid","sent"]}`,
  ],
  small: [
    object({ id: int64, parent_id: int64, name: text }),
    (index) => `{"id":${idOf(index)},"parent_id":${idOf(index >> 1)},"name":"n${index}"}`,
  ],
  ids: [int64, (index) => `${idOf(index)}`],
};

function describe() {
  const paths = {};
  const schemas = {};
  for (const [name, [items]] of Object.entries(replies)) {
    schemas[name] = { type: 'array', items };
    const content = { 'application/json': { schema: { $ref: `#/components/schemas/${name}` } } };
    paths[`/${name}`] = { get: { operationId: name, responses: { 200: { description: 'A list', content } } } };
  }
  return { openapi: '3.1.0', info: { title: 'Values', version: '1' }, paths, components: { schemas } };
}

function bytesOf(printItem) {
  const items = [];
  for (let length = 0; length < size; length += items.at(-1).length + 1) items.push(printItem(items.length));
  return Buffer.from(`[${items}]`);
}

/** The median of each, in milliseconds. They take turns, so that a busy machine slows all alike. */
async function race(works) {
  const times = works.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, work] of works.entries()) {
      const start = performance.now();
      await work();
      times[index].push(performance.now() - start);
    }
  }
  return times.map((list) => list.sort((a, b) => a - b)[rounds >> 1]);
}

const folder = mkdtempSync(join(tmpdir(), 'tapweave-values-'));
try {
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(folder, 'openapi.json'), JSON.stringify(describe()));
  const flags = ['-o', 'api', '--int64', 'bigint', '--format', 'esm'];
  execFileSync(process.execPath, [command, 'generate', 'openapi.json', ...flags], { cwd: folder });
  const load = (file) => import(pathToFileURL(join(folder, 'api', file)).href);
  const files = ['index.js', 'conversions.js', 'runtime/conversion.js', 'runtime/int64-conversion.js'];
  const [api, shapes, { fromWire }, { parseJson }] = await Promise.all(files.map(load));

  console.log(`Node ${process.version}, ${cpus()[0].model}, median of ${rounds}\n`);
  console.log('| Reply | `JSON.parse` | With `bigint` | The whole call |\n|---|---|---|---|');
  for (const [name, [, printItem]] of Object.entries(replies)) {
    const bytes = bytesOf(printItem);
    const body = bytes.toString();
    const fetch = async () => new Response(bytes, { headers: { 'content-type': 'application/json' } });
    const call = () => api[name]({}, { baseUrl: 'http://localhost', fetch });
    const [, second] = await call();
    if ((second.id ?? second) !== idOf(1)) throw new Error(`${name} has lost digits`);
    const parse = () => fromWire(parseJson(body), shapes[`${name}Shape`]);
    const [plain, ...exact] = await race([() => JSON.parse(body), parse, call]);
    const ratios = exact.map((time) => `${(time / plain).toFixed(1)} times`);
    console.log(`| ${name} | ${plain.toFixed(0)} ms | ${ratios.join(' | ')} |`);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
