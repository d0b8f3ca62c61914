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
      export const looks: demo.Look[] = ['Flat', demo.Look.Round];
      export const bar: demo.IBar = { getButton: () => new Button() };
      // @ts-expect-error It is no key of the enum.
      looks.push('Square');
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

it('gives each symbol the file that it had, also where one before it is substituted', async () => {
  const inModule = (basename) => ({ kind: 'class', name: `demo.${basename}`, basename, module: 'demo/Main' });
  const symbols = ['Gone', 'Main'].map(inModule);
  const substitutedTypes = { 'demo.Gone': 'declare namespace demo { type Gone = 1; }' };
  const { run } = await project({ substitutedTypes }, {}, () => ({ json: { library: 'demo', symbols } }));
  const { texts } = await run();
  expect(texts['classes/demo/Main.d.ts']).toContain('demo.Gone is in substituted.d.ts');
  expect(texts['classes/demo/Main.Main.d.ts']).toContain('class Main');
  expect(texts['index.d.ts']).toContain('./classes/demo/Main.Main.d.ts');
});

it('lets a class implement an interface whose members are all optional', async () => {
  const symbols = [
    { kind: 'interface', name: 'demo.IForm', module: 'demo/library', methods: [{ name: 'fit', optional: true }] },
    { kind: 'class', name: 'demo.Input', module: 'demo/Input', implements: ['demo.IForm'], methods: [{ name: 'go' }] },
  ];
  const app = "import { Input } from 'demo/Input';\nexport const forms: demo.IForm[] = [new Input(), { fit() {} }];";
  const { cwd, run } = await project({}, { 'app.ts': app }, () => ({ json: { library: 'demo', symbols } }));
  expect((await run()).texts['classes/demo/Input.d.ts']).toContain('implements demo.IForm');
  expect(await typeErrors(cwd, { resolution: 'bundler' })).toEqual([]);
});

it('survives rules that make a class generic and add imports that it has', async () => {
  const opening = "declare module 'demo/Button' {";
  const { cwd, run } = await project({
    preProcessing: { abstract: { jsonpath: "symbols[?(@.name == 'demo.Button')]", script: 'val.abstract = true' } },
    postProcessing: {
      'classes/demo/Button': [
        { searchString: 'export class Button extends', replacement: 'export class Button<T = any> extends' },
        { searchString: '(\\W)Button\\$', replacement: '$1Button<T>$$', isRegex: true },
        { searchString: opening, replacement: `$&\nimport { Control } from 'demo/Control';\n` },
      ],
    },
  });
  const { texts, codes } = await run();
  expect(codes).toEqual(['replace/no-match']);
  expect(texts[button]).toContain('class Button<T = any>');
  expect(await typeErrors(cwd, { resolution: 'bundler' })).toEqual([]);
});

it('copies hidden and empty replacements, and passes over those that are no text', async () => {
  const { run } = await project(
    {},
    {
      'replacements/.npmignore': 'x',
      [`replacements/${button}`]: '',
      'replacements/Thumbs.db': Buffer.from([208, 207, 17, 0, 0, 0, 1]),
    },
  );
  const { texts, codes } = await run();
  expect(codes).toEqual(['ui5-parser/binary-replacement']);
  expect(texts).toMatchObject({ '.npmignore': 'x', [button]: '' });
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

it('sends a config of the develop branch to the ui5 preset', async () => {
  const { run } = await project({ globalModules: {}, typeMap: { function: { replacement: 'Function' } } });
  const { diagnostics } = await run().catch((failure) => failure);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
    { code: 'ui5-parser/develop-branch', fix: expect.stringContaining('`ui5` preset') },
  ]);
});
