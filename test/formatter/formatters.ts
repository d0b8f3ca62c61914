import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from '@tapweave/cli';
import { expect, it } from 'vitest';
import { run } from '../support/process.js';
import { writeFiles } from '../support/scratch.js';

const description = `openapi: 3.1.0
info: { title: Pets, version: '1' }
components:
  schemas:
    Pet: { type: object, properties: { kind: { enum: [cat, ü✓] } } }
`;

const notes = {
  name: 'notes',
  apply: ({ hooks }) =>
    hooks.emit.tap('notes', ({ addFile }) => {
      addFile({ path: 'kept/note.ts', text: 'export  const kept=1' });
      addFile({ path: 'note.unknown', text: 'as  it  is' });
    }),
};

/**
 * The tests that hold for each formatter. `configs.tabs` must ask for tabs and leave `api/kept/` alone, `spaces` must
 * replace it, and `broken` be refused. `check` is the formatter's own command that checks the folder `api`.
 */
export function itFormats(formatter, { scratch, configs, check }) {
  const files = { 'openapi.yaml': description };
  const job = (cwd) => ({ cwd, input: 'openapi.yaml', output: 'api', preset: 'dts', plugins: [notes], formatter });
  const read = (cwd, path) => readFileSync(join(cwd, 'api', path), 'utf8');

  it(`writes what ${formatter} accepts with the project's config, and follows that`, async () => {
    const cwd = scratch(files, configs.tabs);
    const first = await generate(job(cwd));
    expect(first.diagnostics).toEqual([]);
    expect(read(cwd, '.tapweave-manifest.json')).toContain('\t"version"');
    expect([read(cwd, 'kept/note.ts'), read(cwd, 'note.unknown')]).toEqual(['export  const kept=1', 'as  it  is']);
    const checked = await run(process.execPath, check, { cwd });
    expect(checked.code, checked.stdout + checked.stderr).toBe(0);
    expect(first.dependencies).toEqual(
      expect.arrayContaining(Object.keys(configs.tabs).map((name) => join(cwd, name))),
    );
    expect((await generate({ ...job(cwd), check: true })).diagnostics).toEqual([]);

    writeFiles(cwd, configs.spaces);
    const { diagnostics } = await generate({ ...job(cwd), check: true });
    expect(new Set(diagnostics.map(({ code }) => code))).toEqual(new Set(['core/drift']));
  });

  it(`writes nothing if ${formatter} refuses its config`, async () => {
    const cwd = scratch(files, configs.broken);
    expect((await generate(job(cwd))).diagnostics).toMatchObject([{ code: 'formatter/failed' }]);
    expect(readdirSync(cwd)).not.toContain('api');
  });
}
