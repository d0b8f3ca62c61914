import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { commandPath, run } from '../support/process.js';
import { scratch, writeFiles } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { releases } from './releases.js';
import { missing, namesIn } from './surfaces.js';

describe.each(releases)('$commit', ({ folder, command }) => {
  const description = readFileSync(join(folder, 'examples/quick-start/openapi.yaml'), 'utf8');
  const project = (files) => scratch({ 'package.json': '{ "type": "module" }', 'openapi.yaml': description, ...files });
  const runWith =
    (program) =>
    async (cwd, words, expected = 0) => {
      const { code, stdout, stderr } = await run(process.execPath, [program, ...words.split(' ')], {
        cwd,
        env: { no_proxy: '*' },
      });
      expect(code, stdout + stderr).toBe(expected);
    };
  const [released, present] = [runWith(command), runWith(commandPath)];

  test('a config that its init wrote means the same', async () => {
    const cwd = project();
    await released(cwd, 'init openapi.yaml -o api --preset axios --with zod,query --split tag --dates --dedupe');
    await released(cwd, 'generate');
    const before = namesIn(join(cwd, 'api'));
    await present(cwd, 'generate --strict');
    expect(before).toContain('zod.ts');
    expect(missing(before, namesIn(join(cwd, 'api')))).toEqual([]);
    expect(readFileSync(join(cwd, 'api/runtime/transport.ts'), 'utf8')).toContain("from 'axios'");
  });

  test('its cache entry is read whole, with no download', async () => {
    const { url, requests } = await loopback(() => ({ body: description }));
    const cwd = project();
    await released(cwd, `generate ${url}/api.yaml?v=1 -o old --cache-dir cache`);
    await present(cwd, `generate ${url}/api.yaml?v=1 -o api --cache-dir cache --offline`);
    await present(cwd, 'generate openapi.yaml -o api --check');
    expect(requests).toHaveLength(1);
  });

  test.each([undefined, 'shop'])('its manifest of the job %s still tells its files from the user’s', async (name) => {
    const cwd = project({
      'tapweave.config.json': JSON.stringify({ version: 1, name, input: 'openapi.yaml', output: 'api' }),
    });
    await released(cwd, 'generate --with zod');
    writeFiles(cwd, { 'api/query.ts': '// mine\n' });
    await present(cwd, 'generate --preset axios');
    expect(existsSync(join(cwd, 'api/zod.ts'))).toBe(false);
    await present(cwd, 'generate --with query', 1);
    expect(readFileSync(join(cwd, 'api/query.ts'), 'utf8')).toBe('// mine\n');
  });
});
