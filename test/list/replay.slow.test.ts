import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import jsApiGenerator from '@tapweave/compat/js-api-generator';
import { runPlugins } from '@tapweave/core/testing';
import inputYaml from '@tapweave/input-yaml';
import outputAxios from '@tapweave/output-axios';
import axios from 'axios';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { importGenerated } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { corrections } from './corrections.js';
import { recordCall, recordRequest, serve } from './replay.js';

const { cases } = JSON.parse(readFileSync(new URL('fixtures/observed.json', import.meta.url), 'utf8'));

/** Concurrent requests arrive in any order. */
const sorted = (requests) => requests.toSorted((a, b) => (a.url + a.body < b.url + b.body ? -1 : 1));

async function replay(api, server, recorded) {
  const { requests, results } = corrections[recorded.id] ?? recorded;
  // As text, so that the order of keys counts too.
  const actual = JSON.stringify(await recordCall(api, recorded.call));
  await vi.waitFor(() => expect(server.requests.length).toBeGreaterThanOrEqual(requests.length));
  expect(sorted(server.requests.map(recordRequest))).toEqual(sorted(requests));
  return { actual, expected: JSON.stringify(results) };
}

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test('exactly the cases that record a bug have a correction', () => {
  const bugs = cases.filter(({ verdict }) => verdict === 'bug').map(({ id }) => id);
  expect(Object.keys(corrections)).toEqual(bugs);
  expect(cases).toHaveLength(108);
});

describe('the module from the old API', () => {
  test.for(cases)('$verdict: $id', async (recorded) => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const folder = scratch({ 'api.yml': recorded.yaml });
    const outputFile = join(folder, 'api.cjs');
    jsApiGenerator({ ...recorded.options, target: join(folder, 'api.yml'), outputFile });
    const api = createRequire(import.meta.url)(outputFile);

    const server = await serve(recorded.reply);
    const realFetch = fetch;
    const spy = vi.fn((url, init) => realFetch(server.url + url, init));
    vi.stubGlobal('fetch', spy);
    const { actual, expected } = await replay(api, server, recorded);
    expect(actual).toBe(expected);
    if (recorded.fetchInit) expect(spy.mock.calls[0][1]).toMatchObject(recorded.fetchInit);
  });
});

describe('the axios client', () => {
  // Axios does not tell when headers arrive, so its timeout runs until the first bytes of the body.
  test.for(cases.filter(({ id }) => id !== 'timeout-excludes-body'))('$verdict: $id', async (recorded) => {
    const server = await serve(recorded.reply);
    const { lang = 'english', config } = recorded.options ?? {};
    const plugins = [inputYaml({ lang: lang.toLowerCase(), config }), outputAxios()];
    const { files } = await runPlugins(plugins, { input: { text: recorded.yaml, name: 'api.yml' } });
    const api = await importGenerated(scratch(files));
    const instance = axios.create({ proxy: false });
    instance.interceptors.request.use((request) => ({ ...request, url: server.url + request.url }));
    api.defaultClient.configure({ axios: instance });

    const { actual, expected } = await replay(api, server, recorded);
    expect(actual).toBe(expected.replace('fetch failed', 'socket hang up'));
  });
});
