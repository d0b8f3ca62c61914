import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { scratch } from '../support/scratch.js';
import { generateIn } from '../support/tools.js';
import { runtimes } from './runtimes.js';
import { startWireServer } from './wire-server.js';

const shared = Object.fromEntries(
  ['wire.yaml', 'wire-suite.js'].map((name) => [name, readFileSync(new URL(name, import.meta.url))]),
);

const expected = {
  json: 'bigint 1844674407370955161 a/å x y,&',
  textFields: 'note=å',
  file: 'note=a scan=file:00ff0d0a',
  jsonBesideFile: 'boat=json:{"name":"å"} scan=file:00ff0d0a',
  bytes: '00ff0d0a',
  download: '00ff0d0a',
  streamedDownload: '00ff0d0a closed',
  events: 'å,b',
  leavingEarly: 'å closed',
  failure: 'ApiError 404 No such boat',
  timeout: 'TimeoutError',
  abort: 'AbortError',
  retryAfterStatus: 'at last',
  retryAfterBreak: 'at last',
  paging: '1,2',
};

/** Without `ReadableStream`, only text can be read while it arrives. */
const withoutStreams = {
  streamedDownload: expect.stringMatching(/^TypeError: .*stream/i),
};
const limits = { 'jsdom under Jest': withoutStreams, 'React Native': withoutStreams };

describe.each(Object.keys(runtimes))('%s', (name) => {
  test.each(['fetch', 'axios'])(
    'the %s client makes every kind of call',
    async (preset) => {
      const cwd = scratch(shared, runtimes[name].files);
      await generateIn(cwd, `wire.yaml -o api --preset ${preset} --int64 bigint`);
      const { url } = await startWireServer();
      expect(await runtimes[name].run(cwd, url)).toEqual({ ...expected, ...limits[name] });
    },
    240_000,
  );
});
