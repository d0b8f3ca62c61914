import { createServer } from 'node:net';
import { generate } from '@tapweave/cli';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { proxyFor } from '../../packages/core/src/sources/proxies.js';
import { loopback } from '../support/server.js';

const json = { openapi: '3.1.0', info: { title: 'T', version: '1' }, paths: {} };
const setEnv = (variables) => {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
};
beforeEach(() => {
  for (const name of ['http_proxy', 'https_proxy', 'no_proxy']) setEnv({ [name]: '', [name.toUpperCase()]: '' });
});
afterEach(() => vi.unstubAllEnvs());

// These only ask which way a URL would go: nothing is sent.
test.each([
  ['*', 'a.test', true],
  ['b.test, *', 'a.test', true],
  ['a.test', 'api.a.test', true],
  ['a.test', 'nota.test', false],
  ['.a.test', 'a.test', true],
  ['*.A.test.', 'api.a.test.', true],
  ['b.test a.test', 'a.test', true],
  ['a.test:80', 'a.test', true],
  ['a.test:81', 'a.test', false],
  ['127.0.0.0/8', '127.9.0.1:81', true],
  ['127.0.0.0/24,127.0.0.1/99,0.1', '127.9.0.1', false],
  ['127.0.0.1-127.0.0.9', '127.0.0.5', true],
  ['::1', '[::1]:81', true],
  ['[0::1]:81', '[::1]:81', true],
  ['::/127', '[::1]', true],
  ['::/0', '127.0.0.1', false],
])('NO_PROXY=%s exempts %s: %s', (list, host, isExempt) => {
  setEnv({ HTTP_PROXY: '127.0.0.1:9', NO_PROXY: list });
  expect(proxyFor(new URL(`http://${host}`))).toBe(isExempt ? undefined : 'http://127.0.0.1:9');
});

test.each([
  { https_proxy: 'socks5h://127.0.0.1:9' },
  { https_proxy: 'not a URL' },
  { http_proxy: 'gopher://127.0.0.1:9', NO_PROXY: '127.0.0.0/8' },
])('a proxy that does not apply is not looked at: %j', async (variables) => {
  const { url } = await loopback(() => ({ json }));
  setEnv(variables);
  expect((await generate({ input: url })).diagnostics).toEqual([]);
});

test.each(['http://', 'https://', 'socks5h://', undefined])(
  'the timeout ends a silent connection, and its socket (proxy: %s)',
  async (scheme) => {
    const closings = [];
    const silent = createServer((socket) =>
      closings.push(
        new Promise((resolve) =>
          socket
            .on('error', () => {})
            .on('close', resolve)
            .resume(),
        ),
      ),
    );
    await new Promise((resolve) => silent.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void silent.close());
    const host = `127.0.0.1:${silent.address().port}`;
    if (scheme) setEnv({ https_proxy: scheme + host });
    const { diagnostics } = await generate({
      input: `https://${host}/api.json`,
      network: { timeout: 500, retries: 0 },
    });
    expect(diagnostics).toMatchObject([{ message: expect.stringContaining('timed out after 500 ms') }]);
    await Promise.all(closings);
  },
  20_000,
);

test('a Location in raw UTF-8 is followed', async () => {
  const location = Buffer.from('/接口/café.json?v=é').toString('latin1');
  const { url, requests } = await loopback((request) =>
    request.url === '/' ? { status: 302, headers: { location } } : { json },
  );
  expect((await generate({ input: url })).ok).toBe(true);
  expect(decodeURI(requests[1].url)).toBe('/接口/café.json?v=é');
});
