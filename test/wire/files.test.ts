import { once } from 'node:events';
import { Readable } from 'node:stream';
import { text as readText } from 'node:stream/consumers';
import transformModel from '@tapweave/transform-model';
import { expect, onTestFinished, test, vi } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import {
  bytes,
  clientFiles,
  connect,
  content,
  describeApi,
  forBothClients,
  list,
  object,
  partsOf,
  reply,
  text,
} from './clients.js';

const put = (media) => ({ method: 'put', requestBody: { required: true, content: media } });
const receipt = object({ shop: text, scan: bytes });
const description = describeApi({
  download: { responses: { 200: reply({ 'application/pdf': bytes }), 404: reply({ 'application/json': object({}) }) } },
  listing: { responses: { 200: reply({ 'application/json': list(text) }) } },
  upload: put(content({ 'application/octet-stream': bytes })),
  claim: put({
    'multipart/form-data': {
      schema: object({
        receipt,
        plain: receipt,
        all: list(receipt),
        photo: bytes,
        photos: list(bytes),
        meta: object({ uri: text }),
      }),
      encoding: { receipt: { style: 'deepObject', explode: true } },
    },
  }),
  profile: put(content({ 'application/json': receipt, 'multipart/form-data': receipt })),
  record: { ...put(content({ 'application/json': {} })), parameters: [{ name: 'q', in: 'query', schema: {} }] },
  form: put(content({ 'application/x-www-form-urlencoded': receipt })),
});
const streamOf = (words) => new Blob([words]).stream();
const named = (request) => partsOf(request).map(({ headers, body }) => `${/name="(.*?)"/.exec(headers[0])[1]}=${body}`);

test('the types take every kind of file', async () => {
  const usage = `import { claim, type ClaimInput, download, upload, type UploadInput } from './index.js';
for (const body of [new Blob(), new Uint8Array(), new ArrayBuffer(0), new Blob().stream()]) void upload({ body });
void claim({ body: new FormData() });
void claim({ body: { photo: new Uint8Array(), photos: [{ uri: 'file:///a' }], receipt: { scan: new File([], 'a') } } });
export const stream: Promise<ReadableStream<Uint8Array>> = download.stream();
export const kept = (one: UploadInput, other: ClaimInput): (Blob | undefined)[] => [one.body, other.body.photo];
// @ts-expect-error
void upload({ body: {} });
// @ts-expect-error
void claim({ body: { photo: 1 } });
// @ts-expect-error
void claim({});
`;
  expect(await typeErrors(scratch(await clientFiles('fetch', description), { 'usage.ts': usage }))).toEqual([]);
});

forBothClients(
  description,
  (api) => {
    test('`stream` gives the first bytes before the last, outlives the timeout, and closes when cancelled', async () => {
      let open;
      const { to } = await connect(api, (_request, response) => {
        open = response;
        response.writeHead(200).write('first');
      });
      const reader = (await api.download.stream({}, { ...to, timeout: 60_000 })).getReader();
      expect(Buffer.from((await reader.read()).value).toString()).toBe('first');
      await Promise.all([once(open, 'close'), reader.cancel()]);
    });

    test('an abort ends a stream', async () => {
      const { to } = await connect(api, (_request, response) => void response.writeHead(200).write('first'));
      const controller = new AbortController();
      const stream = await api.download.stream({}, { ...to, timeout: 60_000, signal: controller.signal });
      controller.abort();
      await expect(readText(stream)).rejects.toMatchObject({ name: 'AbortError' });
    });

    test('`stream` serves any success, is never shared, and fails as the plain call does', async () => {
      const answers = [{ json: ['a'] }, { json: ['a'] }, { status: 204 }, { status: 404, json: { message: 'Gone' } }];
      const { to } = await connect(api, () => answers.shift());
      const both = await Promise.all([api.listing.stream({}, to), api.listing.stream({}, to)]);
      expect(await Promise.all(both.map(readText))).toEqual(['["a"]', '["a"]']);
      expect(await readText(await api.download.stream({}, to))).toBe('');
      const error = await api.download.stream({}, to).catch((thrown) => thrown);
      expect([api.download.isError(error), error.data]).toEqual([true, { message: 'Gone' }]);
    });

    test('a download is a blob of the global class, where that is not the class of `fetch`', async () => {
      vi.stubGlobal('Blob', class extends Blob {});
      onTestFinished(() => vi.unstubAllGlobals());
      const { to } = await connect(api, () => ({ headers: { 'content-type': 'application/pdf' }, body: 'a' }));
      const blob = await api.download({}, to);
      expect([blob instanceof Blob, blob.type, await blob.text()]).toEqual([true, 'application/pdf', 'a']);
    });

    test('a binary body may be any kind of bytes', async () => {
      const { to, requests } = await connect(api);
      const view = new TextEncoder().encode('-abc-').subarray(1, 4);
      for (const body of [view, view.slice().buffer, Buffer.from('abc'), streamOf('abc'), 'abc'])
        await api.upload({ body }, to);
      const sent = requests.map((request) => `${request.headers['content-type']} ${request.text}`);
      expect(sent).toEqual(Array(5).fill('application/octet-stream abc'));
    });

    test('a stream is sent once, and bytes again', async () => {
      const { to, requests } = await connect(api, () => ({ status: 503 }), { retry: { limit: 1, delay: 1 } });
      await expect(api.upload({ body: streamOf('a') }, to)).rejects.toMatchObject({ status: 503 });
      await expect(api.upload({ body: Buffer.from('b') }, to)).rejects.toMatchObject({ status: 503 });
      expect(requests.map((request) => request.text)).toEqual(['a', 'b', 'b']);
    });

    test('a stream that middleware sends twice is refused, and not sent empty', async () => {
      const twice = async (request, next) => (await next(request)) && next(request);
      const { to, requests } = await connect(api, undefined, { middleware: [twice] });
      await expect(api.upload({ body: streamOf('a') }, to)).rejects.toThrow(TypeError);
      expect(requests).toHaveLength(1);
    });

    test('files within objects and lists arrive as parts of their own', async () => {
      const { to, last } = await connect(api);
      const value = { shop: 's', scan: new File(['1'], 'scan.png') };
      await api.claim(
        { body: { receipt: value, plain: value, all: [value], photos: [streamOf('2')], meta: { uri: 'file:///a' } } },
        to,
      );
      expect(named(last())).toEqual([
        'receipt[shop]=s',
        'receipt[scan]=1',
        'plain[shop]=s',
        'plain[scan]=1',
        'all[0][shop]=s',
        'all[0][scan]=1',
        'photos=2',
        'meta={"uri":"file:///a"}',
      ]);
      expect(partsOf(last())[1].headers[0]).toContain('filename="scan.png"');
    });

    test('a body with a file takes the media type that can carry it', async () => {
      const { to, last } = await connect(api);
      await api.profile({ body: { shop: 's' } }, to);
      expect(last().text).toBe('{"shop":"s"}');
      await api.profile({ body: { shop: 's', scan: new Blob(['1']) } }, to);
      expect(named(last())).toEqual(['shop=s', 'scan=1']);
    });

    test('what cannot be sent is refused', async () => {
      const { to, requests } = await connect(api);
      const scan = new Blob(['1']);
      const calls = [
        ['record', { body: { deep: [{ scan }] } }],
        ['record', { body: { scan: Buffer.from('1') } }],
        ['record', { body: {}, query: { q: scan } }],
        ['record', { body: {}, query: { q: [new ArrayBuffer(1)] } }],
        ['form', { body: { scan } }],
        ['profile', { body: { scan }, contentType: 'application/json' }],
        ['upload', { body: {} }],
        ['upload', { body: Readable.from('1') }],
        ['claim', { body: scan }],
        ['claim', { body: { photo: { uri: 'file:///a', name: 'a', type: 'image/png' } } }],
        ['claim', { body: { photos: [Readable.from('1')] } }],
      ];
      for (const [name, input] of calls) await expect(api[name](input, to)).rejects.toThrow(TypeError);
      expect(requests).toEqual([]);
    });
  },
  { plugins: [transformModel({ policy: { dedupe: true } })] },
);
