import fc from 'fast-check';
import { expect, test } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import {
  bytes,
  clientFiles,
  collect,
  connect,
  describeApi,
  forBothClients,
  integer,
  list,
  object,
  reply,
  text,
} from './clients.js';

const json = (schema) => reply({ 'application/json': schema });
const anyType = (schema) => reply({ '*/*': schema });
const boat = object({ id: integer });
const base64 = { type: 'string', format: 'byte' };
const bare = { description: 'No content' };

/** For each operation, its replies and the type that its call must have. */
const described = {
  flag: [{ 200: json({ type: 'boolean' }) }, 'boolean'],
  count: [{ 200: json(integer), default: json(text) }, 'number'],
  code: [{ 200: json(text) }, 'string'],
  maybeCode: [{ 200: json({ type: ['string', 'null'] }) }, 'string | null'],
  either: [{ 200: json({ oneOf: [integer, list(text)] }) }, 'number | string[]'],
  boat: [{ 200: json(boat), 400: reply({ 'application/problem+json': boat }) }, 'Boat'],
  maybeBoat: [{ 200: json({ oneOf: [boat, { type: 'null' }] }) }, 'Boat | null'],
  boatOrNothing: [{ 201: bare, 202: json(boat), 204: bare }, 'Boat | undefined'],
  boats: [{ '2XX': json(list(boat)) }, 'Boat[]'],
  onlyDefault: [{ default: json(boat) }, 'Boat'],
  note: [{ 200: reply({ 'text/plain': text }) }, 'string'],
  wildText: [{ 200: anyType(text), 400: json(boat) }, 'string'],
  wildBoat: [{ 200: anyType(boat) }, 'Boat'],
  wildObject: [{ 200: anyType({ type: 'object' }) }, 'unknown'],
  wildBytes: [{ 200: anyType(base64) }, 'Blob'],
  wildByteList: [{ 200: anyType(list(base64)) }, 'Blob'],
  resource: [{ 200: anyType(object({ filename: text, inputStream: {} })) }, 'Blob'],
  entity: [{ 200: anyType(object({ body: {}, statusCodeValue: integer })) }, 'unknown'],
  profiled: [{ 200: reply({ 'application/ld+json; v=1; profile="a:b"': boat }) }, 'Boat'],
  pictures: [
    { 200: reply(Object.fromEntries([...'abc'].map((letter) => [`image/${letter.repeat(50)}`, bytes]))) },
    'Blob',
  ],
  file: [{ 200: reply({ 'application/pdf': bytes }) }, 'Blob'],
  report: [{ 200: reply({ 'text/csv': text, 'application/pdf': bytes }) }, 'string | Blob'],
  lines: [{ 200: reply({ 'application/jsonl': list(boat) }) }, 'AsyncIterable<Boat>'],
  events: [{ 200: reply({ 'text/event-stream': text }) }, 'AsyncIterable<Event>'],
  undescribed: [{ 200: bare, 204: bare }, 'unknown'],
  nothing: [{ 204: bare }, 'undefined'],
  misspelt: [{ 200: reply({ 'json; x': boat }) }, 'Boat'],
};
const description = describeApi(
  Object.fromEntries(Object.entries(described).map(([name, [responses]]) => [name, { responses }])),
);

function isOfType(value, type) {
  if (type.endsWith('[]')) return Array.isArray(value);
  if (type.startsWith('AsyncIterable')) return Symbol.asyncIterator in Object(value);
  if (type === 'Boat') return value?.constructor === Object;
  if (type === 'Blob') return value instanceof Blob;
  return type === 'unknown' || (type === 'null' ? value === null : typeof value === type);
}

test('each call has the type that its replies describe', async () => {
  const checks = Object.entries(described).map(
    ([name, [, type]]) => `export const ${name}: Same<Awaited<ReturnType<typeof api.${name}>>, ${type}> = true;`,
  );
  const usage = `import type * as api from './index.js';
type Boat = { id?: number };
type Event = { data: string; event?: string; id?: string; retry?: number };
type Same<One, Other> = [One, Other] extends [Other, One] ? true : false;
${checks.join('\n')}`;
  expect(await typeErrors(scratch(await clientFiles('fetch', description), { 'usage.ts': usage }))).toEqual([]);
});

const labels = [
  undefined,
  'application/json',
  'application/json; charset=iso-8859-1',
  'application/problem+json',
  'text/plain',
  'text/html; charset=utf-8',
  'text/csv; charset=nonsense',
  'text/event-stream',
  'application/octet-stream',
  'application/pdf',
  '*/*',
];
const bodies = fc.oneof(
  fc.constantFrom('', ' ', 'null', 'false', '42', '12345678901234567890', '"a"', '{}', '[]', '{"id":', '<html>'),
  fc.json({ maxDepth: 1 }),
  fc.uint8Array({ maxLength: 8 }),
);

forBothClients(description, (api) => {
  async function caller() {
    let next;
    const server = await connect(api, () => next);
    const call = (name, label, body, status = 200) => {
      next = { status, body, headers: label ? { 'content-type': label } : {} };
      return api[name]({}, server.to);
    };
    return Object.assign(call, server);
  }

  test('whatever the status, label and body, a call gives a value of its type or rejects', async () => {
    const call = await caller();
    const statuses = fc.constantFrom(200, 200, 201, 202, 204, 400);
    let given = 0;
    const holds = async (name, label, body, status) => {
      const [outcome] = await Promise.allSettled([call(name, label, body, status)]);
      if (outcome.status === 'rejected') return outcome.reason.name === (status < 300 ? 'SyntaxError' : 'ApiError');
      given++;
      if (Symbol.asyncIterator in Object(outcome.value)) await collect(outcome.value).catch(() => {});
      return status < 300 && described[name][1].split(' | ').some((type) => isOfType(outcome.value, type));
    };
    const names = fc.constantFrom(...Object.keys(described));
    await fc.assert(fc.asyncProperty(names, fc.constantFrom(...labels), bodies, statuses, holds), {
      seed: 15,
      numRuns: 500,
    });
    expect(given).toBeGreaterThan(200);
  });

  test.for([
    ['flag', 'text/html', 'false', false],
    ['count', 'text/html', '42', 42],
    ['count', 'text/plain', '42', 42, 201],
    ['code', 'text/html', '42', '42'],
    ['code', 'text/html', '"a"', '"a"'],
    ['code', 'application/json', '"a"', 'a'],
    ['code', 'application/json', 'b7-x2', 'b7-x2'],
    ['code', 'application/json', '12345678901234567890', '12345678901234567890'],
    ['code', 'application/json', '{"a": 1}', '{"a": 1}'],
    ['code', 'application/json; charset=iso-8859-1', '"é"', 'é'],
    ['code', 'application/json; charset=iso-8859-1', Buffer.from([0xe9]), 'é'],
    ['maybeCode', 'application/json', 'null', null],
    ['maybeCode', undefined, '', null, 204],
    ['maybeCode', 'text/html', '', ''],
    ['maybeBoat', undefined, '', null],
    ['boat', 'application/octet-stream', '{"id":1}', { id: 1 }, 201],
    ['boatOrNothing', 'application/json', '{"id":1}', { id: 1 }],
    ['boatOrNothing', undefined, '', undefined],
    ['boatOrNothing', 'text/plain', 'Created', undefined, 201],
    ['note', 'text/plain', '', ''],
    ['note', 'text/plain; charset=iso-8859-1', 'é', 'Ã©'],
    ['wildText', 'application/json', '1e3', '1e3'],
    ['wildObject', 'text/plain', 'Saved', 'Saved'],
    ['report', 'text/csv', 'a,b', 'a,b'],
    ['undescribed', 'application/json', '{"id":1}', { id: 1 }],
    ['undescribed', 'application/json', 'b7', 'b7'],
    ['nothing', 'application/json', '{"id":1}', undefined],
  ])('%s labelled %s reads %s', async ([name, label, body, value, status]) => {
    expect(await (await caller())(name, label, body, status)).toEqual(value);
  });

  test('files and streams may be empty', async () => {
    const call = await caller();
    for (const status of [200, 204]) {
      expect(await call('file', undefined, '', status)).toMatchObject({ size: 0 });
      for (const name of ['lines', 'events']) expect(await collect(call(name, undefined, '', status))).toEqual([]);
    }
    expect(await (await call('wildBytes', 'application/json', '{}')).text()).toBe('{}');
  });

  test('what is not the described value is no value', async () => {
    const call = await caller();
    await expect(call('boat', 'text/html', '<html>')).rejects.toMatchObject({
      message: 'GET /boat did not give the described object',
      status: 200,
      data: '<html>',
    });
    await expect(call('boats', undefined, '', 204)).rejects.toThrow(SyntaxError);
    await expect(call('undescribed', 'application/json', '{"id":')).rejects.toThrow(SyntaxError);
    await expect(call('events', 'application/json', '{}')).rejects.toThrow(SyntaxError);
    await expect(collect(call('events', 'text/html', '<html>'))).rejects.toThrow(SyntaxError);
  });

  test('middleware may mend a reply before it is judged', async () => {
    const unwrap = async (request, next) => {
      const wrapped = await next(request);
      return { ...wrapped, data: wrapped.data.list };
    };
    const { to } = await connect(api, () => ({ json: { list: [] } }), { middleware: [unwrap] });
    expect(await api.boats({}, to)).toEqual([]);
  });

  test.for([
    ['boat', 'application/json, */*;q=0.1'],
    ['wildBoat', 'application/json, */*;q=0.1'],
    ['misspelt', 'application/json, */*;q=0.1'],
    ['file', 'application/pdf, */*;q=0.1'],
    ['profiled', 'application/ld+json; v=1, */*;q=0.1'],
    ['pictures', `image/${'a'.repeat(50)}, image/${'b'.repeat(50)}, */*;q=0.1`],
    ['wildText', '*/*'],
    ['wildBytes', '*/*'],
    ['nothing', '*/*'],
  ])('%s accepts %s', async ([name, accept]) => {
    const call = await caller();
    await call(name, 'application/json', '{}');
    expect(call.last().headers.accept).toBe(accept);
  });

  test.for([
    [{ title: 'Not Found', detail: 'No such\nboat' }, ': No such boat'],
    [{ title: 'Not Found' }, ': Not Found'],
    [{ message: ['id is missing', 'name is long'], error: 'Bad Request' }, ': id is missing; name is long'],
    [{ detail: [{ loc: ['id'], msg: 'Field required' }] }, ': Field required'],
    [{ error: { code: 3, message: 'Too long' } }, ': Too long'],
    [{ message: 'x'.repeat(999) }, `: ${'x'.repeat(200)}`],
    [{ message: 7 }, ''],
    ['<html>', ''],
  ])('the message of an error adds that in %j', async ([body, added]) => {
    const failure = (await caller())('boat', 'text/plain', JSON.stringify(body), 400);
    await expect(failure).rejects.toHaveProperty('message', `GET /boat failed with status 400${added}`);
  });
});
