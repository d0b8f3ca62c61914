import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import transformModel from '@tapweave/transform-model';
import { expect, onTestFinished, test, vi } from 'vitest';
import {
  bytes,
  collect,
  connect,
  describeApi,
  forBothClients,
  integer,
  list,
  object,
  ref,
  reply,
  text,
} from './clients.js';

const point = object({ x: integer });
const instant = { type: 'string', format: 'date-time' };
const stream = (mediaType, itemSchema) => ({
  responses: {
    200: { description: 'A stream', content: { [mediaType]: { itemSchema } } },
    404: reply({ 'application/json': point }),
  },
});
const description = describeApi(
  {
    read: {
      responses: {
        200: {
          ...reply({ 'application/xml': point, 'application/json': point, 'application/vnd.point.diff': text }),
          headers: {
            'X-Left': { schema: integer },
            'X-Done': { schema: { type: 'boolean' } },
            'X-Ids': { schema: list(integer) },
            'X-Limit': { schema: { type: ['integer', 'null'] } },
            'X-Flags': { schema: list({ type: 'boolean' }) },
            'X-Pairs': { schema: object({ x: integer, y: text }) },
            'X-Exploded': { schema: object({ x: integer, y: text }), explode: true },
            'X-Json': reply({ 'application/json': point }),
            ETag: { schema: text },
          },
        },
        '4XX': reply({ 'application/problem+json': point }),
        default: { ...reply({ 'text/csv': bytes }), headers: { 'X-Wait': { schema: integer } } },
      },
    },
    download: { responses: { 200: reply({ 'application/octet-stream': bytes }) } },
    labelledJson: { responses: { 200: reply({ 'application/json': bytes }) } },
    events: stream('text/event-stream'),
    jsonEvents: stream(
      'text/event-stream',
      object({ data: { type: 'string', contentMediaType: 'application/json', contentSchema: point } }),
    ),
    lines: stream('application/x-ndjson', object({ at: instant })),
    sequence: stream('application/json-seq', point),
    visits: {
      method: 'post',
      parameters: [{ name: 'since', in: 'query', schema: instant }],
      requestBody: reply({ 'application/json': ref('Visit') }),
      responses: {
        200: reply({ 'application/json': list(ref('Visit')) }),
        default: reply({ 'application/json': object({ at: text }) }),
      },
    },
  },
  {
    components: {
      schemas: {
        Visit: object({
          at: instant,
          note: text,
          next: ref('Visit'),
          byName: { ...object({ label: text }), additionalProperties: instant },
          effect: {
            oneOf: [
              object({ kind: { const: 'timer' }, value: instant }),
              object({ kind: { const: 'user' }, value: text }),
            ],
          },
          cause: {
            oneOf: [
              object({ kind: { const: 'timer' }, value: instant }, ['kind']),
              object({ kind: { const: 'user' }, value: text }, ['kind']),
            ],
          },
        }),
      },
    },
  },
);

const answering =
  (type, body, status = 200) =>
  () => ({ status, headers: type ? { 'content-type': type } : {}, body });
/** Sends the text a byte or two at a time, so that lines and characters are split between chunks. */
const trickling = (type, body) => async (_request, response) => {
  response.writeHead(200, { 'content-type': type });
  const data = Buffer.from(body);
  for (let start = 0; start < data.length; start += 2) {
    response.write(data.subarray(start, start + 2));
    await sleep(1);
  }
  response.end();
};

forBothClients(
  description,
  (api) => {
    const read = async (answer, name = 'read') => api[name]({}, (await connect(api, answer)).to);

    test('a reply is read as its described type, whatever it is labelled', async () => {
      for (const label of ['Application/JSON; charset=utf-8', 'application/vnd.point+json', 'text/plain', undefined]) {
        expect(await read(answering(label, '\ufeff{"x":1}'))).toEqual({ x: 1 });
      }
      for (const body of ['', 'null', '[]', '{"x":', '<html>']) {
        await expect(read(answering('application/json', body))).rejects.toMatchObject({
          name: 'SyntaxError',
          status: 200,
        });
      }
    });

    test('a download stays bytes, whatever it is labelled', async () => {
      const blob = await read(answering('text/plain', Buffer.from([0, 255])), 'download');
      expect([blob.type, ...new Uint8Array(await blob.arrayBuffer())]).toEqual(['text/plain', 0, 255]);
    });

    test('a download stays bytes where the description calls it JSON', async () => {
      const blob = await read(answering('application/json', '{"x": 1}'), 'labelledJson');
      expect(await blob.text()).toBe('{"x": 1}');
    });

    test('JSON is asked for, and `as` asks for the rest', async () => {
      const { to, requests } = await connect(api, ({ headers }) => ({
        headers: { 'content-type': headers.accept.split(',')[0] },
        body: '{}',
      }));
      expect([await api.read({}, to), await api.read.as('application/vnd.point.diff', {}, to)]).toEqual([{}, '{}']);
      expect(requests.map(({ headers }) => headers.accept)).toEqual([
        'application/json, */*;q=0.1',
        'application/vnd.point.diff, */*;q=0.1',
      ]);
    });

    test('an `accept` header of the caller chooses among the described media types too', async () => {
      const { to } = await connect(api, answering('application/vnd.point.diff', '1'));
      expect(await api.read({}, { ...to, headers: { Accept: 'application/vnd.point.diff' } })).toBe('1');
    });

    test('a failure throws an ApiError, and `result` does not', async () => {
      const { to } = await connect(api, () => ({ status: 422, json: { x: 1 }, headers: { 'x-id': '7' } }));
      const error = await api.read({}, to).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(api.ApiError);
      expect(error).toMatchObject({
        name: 'ApiError',
        message: 'GET /read failed with status 422',
        status: 422,
        data: { x: 1 },
      });
      expect([error.headers.get('X-Id'), api.read.isError(error), api.download.isError(error)]).toEqual([
        '7',
        true,
        false,
      ]);
      expect(await api.read.result({}, to)).toMatchObject({ ok: false, status: 422, data: { x: 1 } });
      await expect(read(answering('application/json', '<html>', 502))).rejects.toMatchObject({
        status: 502,
        data: '<html>',
      });
    });

    test('a range wins over the default', async () => {
      await expect(read(answering('text/csv', 'a', 404))).rejects.toMatchObject({ data: 'a' });
      await expect(read(answering('text/csv', 'a', 500))).rejects.toMatchObject({ data: expect.any(Blob) });
    });

    test('headers are converted to their types', async () => {
      const headers = { 'x-left': '0', 'x-done': 'false', 'x-ids': '1, 2', 'x-wait': '3' };
      const { to } = await connect(api, () => ({ json: {}, headers }));
      expect((await api.read.result({}, to)).typedHeaders).toEqual({ 'X-Left': 0, 'X-Done': false, 'X-Ids': [1, 2] });
    });

    test('headers may be nullable, lists, objects or JSON', async () => {
      const headers = {
        'x-limit': '5',
        'x-ids': '',
        'x-flags': 'true,false',
        'x-pairs': 'x,1,y,a=b',
        'x-exploded': 'x=1, y=a=b',
        'x-json': '{"x":1}',
      };
      const { to } = await connect(api, () => ({ json: {}, headers }));
      expect((await api.read.result({}, to)).typedHeaders).toEqual({
        'X-Limit': 5,
        'X-Ids': [],
        'X-Flags': [true, false],
        'X-Pairs': { x: 1, y: 'a=b' },
        'X-Exploded': { x: 1, y: 'a=b' },
        'X-Json': { x: 1 },
      });
    });

    test('a redirect is the reply where the caller asks for that', async () => {
      const { to } = await connect(api, () => ({ status: 302, headers: { location: '/other' } }));
      const { status, headers } = await api.read.result({}, { ...to, init: { redirect: 'manual' } });
      expect([status, headers.get('location')]).toEqual([302, '/other']);
    });

    test('server-sent events', async () => {
      const body = ': hello\r\n\r\nevent: a\r\nid: 1\r\nretry: 5\r\ndata: é\r\ndata:  b\r\n\r\ndata\r\rdata: cut off';
      expect(await collect(await read(trickling('text/event-stream', body), 'events'))).toEqual([
        { event: 'a', id: '1', retry: 5, data: 'é\n b' },
        { data: '' },
      ]);
      const json = answering('text/event-stream; charset=utf-8', 'data: {"x":1}\n\ndata: [DONE]\n\n');
      expect(await collect(await read(json, 'jsonEvents'))).toEqual([{ data: { x: 1 } }]);
      await expect(read(answering('application/json', '{"x":1}', 404), 'events')).rejects.toMatchObject({
        data: { x: 1 },
      });
    });

    test.each(['application/jsonl', 'application/json', 'text/plain'])('JSON Lines may come as %s', async (type) => {
      expect(await collect(await read(answering(type, '{}\n{}\n'), 'lines'))).toEqual([{}, {}]);
    });

    test('a failure without a media type is not taken for what was asked for', async () => {
      await expect(read(answering(undefined, 'Busy', 503), 'download')).rejects.toMatchObject({ data: 'Busy' });
    });

    test('a stream that is aborted, breaks off or never ends its failure rejects as any call does', async () => {
      const replies = [];
      const { to } = await connect(api, (_request, response) => {
        const fails = replies.push(response) === 3;
        response.writeHead(fails ? 500 : 200, { 'content-type': 'text/event-stream' }).write('data: a\n\n');
      });
      const each = async (options, act) => {
        for await (const _ of await api.events({}, { ...to, ...options })) act();
      };
      const controller = new AbortController();
      const reason = new Error('Enough');
      await expect(each({ signal: controller.signal }, () => controller.abort(reason))).rejects.toBe(reason);
      await expect(each({}, () => replies[1].destroy())).rejects.toThrow(TypeError);
      await expect(each({ timeout: 200 })).rejects.toMatchObject({ name: 'TimeoutError' });
    });

    test('JSON Lines and JSON sequences', async () => {
      const lines = trickling('application/x-ndjson', '{"at":"1970-01-01T00:00:00Z"}\r\n\n{}');
      expect(await collect(await read(lines, 'lines'))).toEqual([{ at: new Date(0) }, {}]);
      const sequence = answering('application/json-seq', '\x1e{\n"x":1}\n\x1e{"x":2}\n');
      expect(await collect(await read(sequence, 'sequence'))).toEqual([{ x: 1 }, { x: 2 }]);
    });

    test.each(['break', 'abort'])(
      'a stream is read while it is open, outlives the timeout, and ends by %s',
      async (way) => {
        let open;
        const { to } = await connect(api, (_request, response) => {
          open = response;
          response.writeHead(200, { 'content-type': 'text/event-stream' }).write(': open\n');
        });
        const controller = new AbortController();
        const timers = vi.spyOn(globalThis, 'setTimeout');
        const cleared = vi.spyOn(globalThis, 'clearTimeout');
        onTestFinished(() => vi.restoreAllMocks());
        const timeout = 600_123;
        const stream = await api.events({}, { ...to, timeout, signal: controller.signal });
        const timer = timers.mock.results[timers.mock.calls.findIndex(([, delay]) => delay === timeout)].value;
        expect(cleared.mock.calls.flat()).toContain(timer);
        const closed = once(open, 'close');
        const items = stream[Symbol.asyncIterator]();
        open.write('data: a\n\n');
        expect((await items.next()).value).toEqual({ data: 'a' });
        if (way === 'break') await items.return();
        else {
          controller.abort();
          await expect(items.next()).rejects.toThrow();
        }
        await closed;
      },
    );

    test('leaving the loop returns although the reply was cloned', async () => {
      const { to } = await connect(api, (_request, response) => void response.writeHead(200).write('data: a\n\n'));
      const cloning = async (url, init) => (await fetch(url, init)).clone();
      const items = (await api.events({}, { ...to, fetch: cloning }))[Symbol.asyncIterator]();
      expect([await items.next(), await items.return()]).toEqual([
        { value: { data: 'a' }, done: false },
        { done: true },
      ]);
    });

    test('dates are converted both ways, and only where the schema has them', async () => {
      const iso = '2031-04-05T06:07:08.000Z';
      const at = new Date(iso);
      const visit = {
        at,
        note: iso,
        byName: { label: iso, other: at },
        cause: { kind: 'timer', value: at },
        effect: { kind: 'timer', value: at },
        next: { at, cause: { kind: 'user', value: iso }, effect: { kind: 'user', value: iso } },
      };
      const { to, last } = await connect(api, (request) => ({ json: [JSON.parse(request.text)] }));
      expect(await api.visits({ query: { since: at }, body: visit }, to)).toEqual([visit]);
      expect(last().url).toBe(`/visits?since=${encodeURIComponent(iso)}`);
      await expect(read(() => ({ status: 400, json: { at: iso } }), 'visits')).rejects.toMatchObject({
        data: { at: iso },
      });
    });
  },
  { plugins: [transformModel({ dates: true })] },
);
