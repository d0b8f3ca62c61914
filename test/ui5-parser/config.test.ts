import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { run as runProcess, tapweave } from '../support/process.js';
import { writeFiles } from '../support/scratch.js';
import { library, project } from './project.js';

const button = 'classes/demo/Button.d.ts';

it('writes the old layout, with named classes and ambient enums, namespaces and interfaces', async () => {
  const { cwd, run, requests } = await project({ templates: { enum: 'templates/enums.d.ts.hb' } });
  const { texts, codes } = await run();
  expect(codes).toEqual([]);
  expect(requests.map(({ url }) => url)).toEqual(['/resources/demo/designtime/api.json']);
  expect(Object.keys(texts)).toEqual(
    expect.arrayContaining([
      button,
      'classes/demo.global.d.ts',
      'enums/demo.Look.d.ts',
      'interfaces/demo/library.IBar.d.ts',
      'namespaces/demo.Toast.d.ts',
      'substituted.d.ts',
    ]),
  );
  expect(texts[button]).toContain('pair(vData: ');
  writeFiles(cwd, {
    'app.ts': `import { Button, type IButtonSettings } from 'demo/Button';
      const settings: IButtonSettings = { width: 2, look: 'Flat', busy: true };
      demo.Toast.show(new Button('id', settings));
      export const counts: number[] = [...Button.getCounts(), new demo.util.Version().getMajor()];
      export const of = (bar: demo.IBar): Button => bar.getButton();
      // @ts-expect-error The substituted type refuses it.
      new Button({ width: 3 });`,
  });
  expect(await typeErrors(cwd, { resolution: 'bundler' })).toEqual([]);
});

it('pre-processes, then copies replacements, then post-processes', async () => {
  const { run } = await project(
    {
      preProcessing: { rename: { jsonpath: "$..methods[?(@.name.startsWith('getC'))]", script: "val.name = 'tally'" } },
      postProcessing: {
        'classes/**/B*': [{ searchString: 'tal(ly)', replacement: 'ral$1', isRegex: true }],
        '**/*Look': [
          { searchString: 'a', replacement: 'b' },
          { searchString: 'b', replacement: 'c', isRegex: true },
        ],
      },
    },
    { 'replacements/enums/demo.Look.d.ts': '// a a', 'replacements/extra.d.ts': '// extra' },
  );
  const { texts, codes } = await run();
  expect(codes).toEqual([]);
  expect(texts[button]).toContain('static rally(): number[]');
  expect(texts).toMatchObject({ 'enums/demo.Look.d.ts': '// c b', 'extra.d.ts': '// extra' });
  expect(texts['index.d.ts']).toContain('./extra.d.ts');
});

describe('cacheApis', () => {
  const file = 'apis/demo.designtime.api.json';
  const preProcessing = { empty: { jsonpath: '$.symbols[*].methods', script: 'val = []' } };

  it('keeps what the server sent, and asks only once', async () => {
    const { cwd, run, requests } = await project({ cacheApis: true, preProcessing });
    const [first, second] = [await run(), await run()];
    expect(second.texts).toEqual(first.texts);
    expect(requests).toHaveLength(1);
    expect(JSON.parse(readFileSync(`${cwd}/${file}`, 'utf8'))).toEqual(JSON.parse(JSON.stringify(library)));
  });

  it('is neither read nor written when it is off', async () => {
    const { cwd, run } = await project({ cacheApis: false }, { [file]: 'stale' });
    expect((await run()).ok).toBe(true);
    expect(readFileSync(`${cwd}/${file}`, 'utf8')).toBe('stale');
  });

  it('keeps no bad download', async () => {
    const { cwd, run } = await project({ cacheApis: true }, {}, () => ({ json: { error: 'Sign in' } }));
    expect((await run()).ok).toBe(false);
    expect([file, 'out'].filter((path) => existsSync(`${cwd}/${path}`))).toEqual([]);
  });
});

it.each([
  ['Warning', []],
  ['INFO', [/^Loading demo/, /"r": Why/]],
  ['debug', [/^Loading demo/, /"r": Why/, /"r" caught "demo"/]],
])('logs by the level %s', async (logLevel, expected) => {
  const { run } = await project({
    logLevel,
    preProcessing: { r: { jsonpath: '$.library', script: '', comment: 'Why' } },
  });
  const lines = [];
  expect((await run({ log: (line) => lines.push(line) })).codes).toEqual([]);
  expect(lines).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

it('locates every mistake of a config, and asks no server', async () => {
  const { run, requests } = await project({
    outdir: undefined,
    typeMap: { int: 5 },
    logLevel: 'Loud',
    cacheApi: true,
    preProcessing: { half: { jsonpath: '$' } },
  });
  const { ok, diagnostics } = await run();
  expect([ok, requests]).toEqual([false, []]);
  expect(diagnostics.map(({ pointer }) => pointer.replace('config.json#/', '')).sort()).toEqual([
    'cacheApi',
    'logLevel',
    'outdir',
    'preProcessing/half',
    'typeMap/int',
  ]);
  expect(diagnostics.filter(({ location }) => !location.line)).toEqual([]);
  expect(diagnostics.find(({ code }) => code === 'ui5-parser/unknown-setting').fix).toContain('cacheApis');
});

describe('entry points', () => {
  it.each([
    ['main.cjs', "const { Parser } = require('@tapweave/compat/ui5-parser');"],
    ['main.mjs', "import { Parser } from '@tapweave/compat/ui5-parser';"],
  ])('runs the Parser from %s, over what the old parser wrote', async (main, head) => {
    const { cwd } = await project(
      { logLevel: 'None', templates: { enum: 'enum.hb' } },
      {
        [main]: `${head}
          new Parser('./config.json').registerHelper('shout', (text) => text.toUpperCase()).GenerateDeclarations('other');`,
        'enum.hb': '{{shout name}}',
        'other/enums/demo.Look.d.ts': 'old',
      },
    );
    expect(await runProcess(process.execPath, [main], { cwd })).toEqual({ code: 0, stdout: '', stderr: '' });
    expect(readFileSync(`${cwd}/other/enums/demo.Look.d.ts`, 'utf8')).toBe('DEMO.LOOK');
    expect(existsSync(`${cwd}/out`)).toBe(false);
  });

  it('throws for a config that is no JSON, and rejects for one that cannot run', async () => {
    const { Parser } = await import('@tapweave/compat/ui5-parser');
    const { cwd } = await project({ logLevel: 'None', connection: 5 }, { 'cut.json': '{ "outdir": ' });
    expect(() => new Parser(`${cwd}/cut.json`)).toThrow(/cut\.json:1:/);
    await expect(new Parser(`${cwd}/config.json`).GenerateDeclarations()).rejects.toThrow(/connection\.root must be/);
  });

  it('runs from the command', async () => {
    const { cwd } = await project({ postProcessing: { nowhere: [{ searchString: 'a', replacement: '' }] } });
    const { code, stdout, stderr } = await tapweave(cwd, 'generate --config config.json');
    expect([code, existsSync(`${cwd}/out/${button}`)]).toEqual([0, true]);
    expect(stdout + stderr).toContain('"nowhere" matches nothing');
  });
});
