import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { connect, loadClient, outputs, partsOf } from './clients.js';

const raw = new Uint8Array([0, 255, 128]);

describe.each(Object.keys(outputs))('%s', (transport) => {
  /** A test of the case with this name. `call` resolves to the data and the request that was sent. */
  const wireCase = (name, check) =>
    test(name, async () => {
      const api = await loadClient(
        transport,
        fileURLToPath(new URL(`../cases/fixtures/${name}/spec.yaml`, import.meta.url)),
      );
      await check(async (operation, input, answer) => {
        const { to, last } = await connect(api, answer);
        const { data } = await api[operation].result(input, to);
        return { data, ...last(), line: `${last().method} ${last().url}`, type: last().headers['content-type'] };
      });
    });

  wireCase('binary-request-body', async (call) => {
    const { line, type, bytes } = await call('setChime', { body: new Blob([raw]) });
    expect([line, type, [...bytes]]).toEqual(['PUT /chime', 'audio/ogg', [...raw]]);
  });

  wireCase('binary-response-vendor-type', async (call) => {
    const { data } = await call('readPattern', {}, ({ headers }) => ({
      headers: { 'content-type': headers.accept.split(',')[0] },
      body: raw,
    }));
    expect(new Uint8Array(await data.arrayBuffer())).toEqual(raw);
    expect((await call('readPattern', {}, () => ({ status: 404, json: { why: 'gone' } }))).data).toEqual({
      why: 'gone',
    });
  });

  wireCase('empty-response', async (call) => {
    const chunked = (_request, response) => {
      response.writeHead(202, { 'content-type': 'application/json', 'transfer-encoding': 'chunked' }).end();
    };
    const replies = [
      await call('ringBell'),
      await call('ringBell', {}, chunked),
      await call('ringBell', {}, () => ({ json: { rings: 2 } })),
    ];
    expect(replies.map(({ data }) => data)).toEqual([undefined, undefined, { rings: 2 }]);
  });

  wireCase('external-path-item-ref', async (call) => {
    expect((await call('readKiln', { path: { n: 4 } }, () => ({ json: {} }))).line).toBe('GET /kilns/4');
  });

  wireCase('falsy-json-body', async (call) => {
    for (const body of [false, 0, '']) {
      expect(await call('setDial', { body })).toMatchObject({ type: 'application/json', text: JSON.stringify(body) });
    }
  });

  wireCase('merge-patch-content-type', async (call) => {
    const { line, type, text } = await call('editCrest', { body: { motto: null } });
    expect([line, type, text]).toEqual(['PATCH /crest', 'application/merge-patch+json', '{"motto":null}']);
  });

  wireCase('multipart-file-array', async (call) => {
    const parts = partsOf(
      await call('addDeck', { body: { slides: [new File(['1'], 'a.png'), new File([raw], 'b.png')] } }),
    );
    expect(parts.map(({ headers, body }) => [headers[0], body])).toEqual([
      ['Content-Disposition: form-data; name="slides"; filename="a.png"', '1'],
      ['Content-Disposition: form-data; name="slides"; filename="b.png"', '\x00\xff\x80'],
    ]);
  });

  wireCase('multipart-json-part', async (call) => {
    const parts = partsOf(await call('addScan', { body: { scan: new Blob([raw]), crop: { width: 3 } } }));
    expect(parts.map(({ body }) => body)).toEqual(['\x00\xff\x80', '{"width":3}']);
    expect(parts[1].headers).toContain('Content-Type: application/json');
  });

  wireCase('path-value-encoding', async (call) => {
    expect((await call('readLyrics', { path: { title: 'a/b c?#%é' } })).line).toBe(
      'GET /songs/a%2Fb%20c%3F%23%25%C3%A9/lyrics',
    );
  });

  wireCase('query-deep-object', async (call) => {
    const { url } = await call('findSeeds', { query: { price: { min: 0, max: 9 }, paging: { limit: 5 } } });
    expect(url).toBe('/seeds?price%5Bmin%5D=0&price%5Bmax%5D=9&limit=5');
  });

  wireCase('query-explode', async (call) => {
    const { url } = await call('findSocks', { query: { sizes: ['s', 'm'], tints: ['red', 'tan'], aisles: [1, 2] } });
    expect(url).toBe('/socks?sizes=s,m&tints=red&tints=tan&aisles=1%7C2');
  });

  wireCase('readonly-required', async (call) => {
    expect((await call('createLocker', { body: { label: 'a', pin: '1' } }, () => ({ json: {} }))).text).toBe(
      '{"label":"a","pin":"1"}',
    );
  });

  wireCase('reserved-operation-ids', async (call) => {
    const calls = [
      await call('delete_', { path: { class: 7 }, query: { default: true } }),
      await call('import_'),
      await call('fetch'),
      await call('options'),
    ];
    expect(calls.map(({ line }) => line)).toEqual([
      'DELETE /bins/7?default=true',
      'POST /bins',
      'GET /bins',
      'PUT /bins',
    ]);
  });
});
