import zod from '@tapweave/output-zod';
import transformModel from '@tapweave/transform-model';
import { expect, test } from 'vitest';
import { importGenerated, typeErrors } from '../support/compile.js';
import { scratch, writeFiles } from '../support/scratch.js';
import { clientFiles, connect } from '../wire/clients.js';
import { ledger, schemas } from './ledger.js';

const combinations = ['number', 'bigint', 'string'].flatMap((int64) =>
  ['keep', 'camel'].flatMap((spelling) => [false, true].map((dates) => ({ int64, case: spelling, dates }))),
);
const texts = [
  '',
  'snake_case',
  '9007199254740993',
  '2024-05-01T12:30:00Z',
  '":9007199254740993,"',
  '\\',
  '\\"[1e400]',
  'ü\n😀',
];
const keys = ['some_key', 'otherKey', '12', 'constructor', 'created at'];
const edges = [0n, -1n, 2n ** 53n - 1n, 2n ** 53n + 1n, -(2n ** 63n), 2n ** 63n - 1n, 10n ** 15n, 10n ** 15n - 1n];

/** Makes a value of a schema twice over, and by rules of its own: as JSON text, and as the program is to hold it. */
function createMaker(seed, options) {
  let state = seed;
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  const pick = (choices) => choices[below(choices.length)];
  const same = (value) => ({ wire: JSON.stringify(value), value });
  const camel = (key) => (options.case === 'camel' ? key.replace(/_(.)/g, (_, letter) => letter.toUpperCase()) : key);
  const joined = (entries) => ({
    wire: `{${entries.map(([key, , { wire }]) => `${JSON.stringify(key)}:${wire}`)}}`,
    value: Object.fromEntries(entries.map(([, name, { value }]) => [name, value])),
  });
  const listed = (items) => ({ wire: `[${items.map(({ wire }) => wire)}]`, value: items.map(({ value }) => value) });
  const resolved = (schema) => (schema.$ref ? schemas[schema.$ref.split('/').at(-1)] : schema);

  function makeInt64() {
    const drawn = below(2) ? pick(edges) : BigInt.asIntN(64, BigInt(below(2 ** 32)) * BigInt(below(2 ** 32)) + 1n);
    if (options.int64 === 'number') return same(Number(drawn % 2n ** 53n));
    return { wire: `${drawn}`, value: options.int64 === 'bigint' ? drawn : `${drawn}` };
  }

  function makeMoment() {
    const date = new Date(below(2 ** 31) * 1000 + below(1000));
    const text = below(2) ? date.toISOString() : date.toISOString().replace('Z', '456');
    return { wire: `"${text}"`, value: options.dates ? date : text };
  }

  function makeEntries({ properties = {}, required = [], additionalProperties }, depth) {
    const declared = Object.entries(properties)
      .filter(([key]) => required.includes(key) || below(depth + 2) < 1)
      .map(([key, schema]) => [key, camel(key), make(schema, depth + 1)]);
    const other = () =>
      additionalProperties ? make(additionalProperties, depth + 1) : same({ inner_key: [pick(texts), 2 ** 60] });
    return [...declared, ...keys.filter(() => below(8) === 0).map((key) => [key, key, other()])];
  }

  function make(given, depth = 0) {
    const schema = resolved(given);
    if (schema.allOf) {
      const entries = schema.allOf.flatMap((part) => makeEntries(resolved(part), depth));
      return joined([...new Map(entries.map((entry) => [entry[0], entry])).values()]);
    }
    if (schema.oneOf ?? schema.anyOf) return make(pick(schema.oneOf ?? schema.anyOf), depth);
    if (schema.const ?? schema.enum) return same(schema.const ?? pick(schema.enum));
    if (schema.prefixItems) return listed(schema.prefixItems.map((item) => make(item, depth)));
    switch (pick([schema.type].flat())) {
      case 'integer':
        return schema.format === 'int64' ? makeInt64() : same(below(1000) - 500);
      case 'number':
        return same(pick([0.1 + 0.2, -1.5e300, 1e-7, 2 ** 60, 1e15, 1234567890123456.5]));
      case 'string':
        return schema.format === 'date-time' ? makeMoment() : same(pick(texts));
      case 'array':
        return listed(Array.from({ length: below(3) }, () => make(schema.items, depth + 1)));
      case 'object':
        return joined(makeEntries(schema, depth));
      default:
        return same(null);
    }
  }
  return make;
}

const folder = scratch();

test.each(combinations)('values go there and back with %j', async (options) => {
  const index = combinations.indexOf(options);
  const plugins = [transformModel(options), zod({ validate: 'both', localTimes: true })];
  writeFiles(`${folder}/${index}`, await clientFiles(index % 3 ? 'fetch' : 'axios', ledger, { plugins }));
  const api = await importGenerated(`${folder}/${index}`);
  const make = createMaker(index + 1, options);
  let answer = '';
  const { to, last } = await connect(api, () => ({ body: answer, headers: { 'content-type': 'application/json' } }));
  let sent: { wire: string; value: unknown } | undefined;
  for (let round = 0; round < 40; round++) {
    const { wire, value } = make(schemas.Entry);
    answer = wire;
    // Each call sends what the one before has read.
    const read = await api.echo({ body: sent?.value ?? value }, to);
    expect(read, wire).toEqual(value);
    if (sent) expect(tokensOf(last().text), sent.wire).toEqual(tokensOf(sent.wire));
    sent = { wire, value: read };
  }
});

/** JSON as data in which numbers keep their spelling, since integer keys change their order on the way. */
function tokensOf(text) {
  return JSON.parse(
    text.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.e+-]*/g, (token) => (token[0] === '"' ? token : `["number","${token}"]`)),
  );
}

test('each of these clients compiles', async () => {
  expect(await typeErrors(folder)).toEqual([]);
});
