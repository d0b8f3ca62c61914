// Each application is started, a client is generated from its live description, and its programs are compiled and run.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { importGenerated, typeErrors } from '../../test/support/compile.js';
import { tapweave } from '../../test/support/process.js';
import { scratch } from '../support/scratch.js';
import { applications, folderOf } from './applications.js';

// A time without a zone must keep its clock time in a zone that is not UTC.
process.env.TZ = 'Europe/Berlin';

const checks = readFileSync(new URL('checks.ts', import.meta.url), 'utf8');
const programs = {
  calls: () => '',
  values: (name) =>
    `--names tidy --int64 bigint --case camel --dates ${name === 'fastapi' ? '--client-parameters X-Tenant,api-version' : ''}`,
};
const runs = Object.keys(programs).flatMap((program) => ['fetch', 'axios'].map((preset) => ({ program, preset })));

describe.each(Object.keys(applications))('%s', (name) => {
  let server;
  beforeAll(async () => {
    server = await applications[name]();
  });
  afterAll(() => server?.stop());

  describe.each(runs)('$program with $preset', ({ program, preset }) => {
    const source = readFileSync(join(folderOf(name), `${program}.ts`), 'utf8');
    const entry = `export * from './program.js';\nexport { defaultClient } from './api/index.js';\n`;
    let folder;
    let exported;
    beforeAll(async () => {
      folder = scratch({
        'package.json': '{ "type": "module" }',
        'program.ts': source,
        'checks.ts': checks,
        'entry.ts': entry,
      });
      const words = `generate ${server.url}/openapi.json -o api -p ${preset} ${programs[program](name)}`;
      const { code, stderr } = await tapweave(folder, words, { env: { no_proxy: '*' } });
      expect(code, stderr).toBe(0);
      exported = await importGenerated(folder, 'entry.ts');
      exported.defaultClient.configure({ baseUrl: server.url });
    });

    test('compiles', async () => {
      expect(await typeErrors(folder, { options: { types: ['node'], skipLibCheck: true } })).toEqual([]);
    });

    // The programs assert for themselves, and run in the order in which they are written.
    test.each(source.match(/(?<=^export async function )\w+/gm))('%s', (step) => exported[step]());
  });
});
