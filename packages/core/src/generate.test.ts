import { describe, expect, test } from 'vitest';
import { createModel, definePlugin, defineProblems, formatDiagnostic, generate } from './index.js';
import { runPlugins } from './testing.js';

const tapping = (hook, fn, name = hook) => ({
  name,
  apply: (generator) => generator.hooks[hook].tap('any tap name', (value) => fn(value, generator)),
});
const titled = tapping('parse', ({ take, add }) => {
  for (const { data } of take((document) => document.data.title)) add(createModel({ title: data.title }));
});
const printing = tapping('emit', ({ model, addFile }) => addFile({ path: 'title.txt', text: model.title }));
const problems = defineProblems('test', {
  odd: { severity: 'warning', explain: (message) => ({ message, fix: 'Mend it.' }) },
  news: { severity: 'warning', distinct: true, explain: (message) => ({ message, fix: 'Mend it.' }) },
  bad: { severity: 'error', explain: (message) => ({ message, fix: 'Mend it.' }) },
});
const reporting = (list) => tapping('parse', (_, { report }) => list.forEach(report), 'reporter');
const input = { text: 'title: Pets\nlist:\n  - a\n  - b\n', name: 'api.yaml' };

describe('the pipeline', () => {
  test('takes a source through every hook, in order', async () => {
    const run = await runPlugins(
      [
        tapping('finish', (files) => files.map((file) => ({ ...file, text: `${file.text} finished` }))),
        tapping('emit', ({ model, symbols, addFile }) =>
          addFile({
            path: './a.txt',
            text: `${model.title} ${symbols.get({ of: 'shared', id: 'x', role: 'y' }).name}`,
          }),
        ),
        tapping('declare', ({ symbols }) => symbols.set({ of: 'shared', id: 'x', role: 'y' }, { name: 'declared' })),
        tapping('transform', (model) => ({ ...model, title: `${model.title} transformed` })),
        tapping('transform', () => undefined),
        titled,
        tapping('patch', (document) => ({ ...document, data: { title: `${document.data.title} patched` } })),
        tapping('decode', ({ text }) => ({ data: { title: `${text} decoded` } })),
        tapping('load', ({ name }) => `${name} loaded`),
      ],
      { input: 'virtual' },
    );
    expect(run.text('a.txt')).toBe('virtual loaded decoded patched transformed declared finished');
    expect(run.timings).toContainEqual({ plugin: 'emit', hook: 'emit', milliseconds: expect.any(Number) });
  });

  test('honours promises, callbacks, stages and plugins that are added on the way', async () => {
    const append = (model, word) => ({ ...model, title: `${model.title} ${word}` });
    const plugin = {
      name: 'many',
      async apply({ hooks, use, addInput }) {
        await null;
        addInput(input);
        hooks.transform.tapPromise({ name: 'late', stage: 1 }, async (model) => append(model, 'promise'));
        hooks.transform.tapAsync('early', (model, done) => done(null, append(model, 'callback')));
        hooks.transform.tap('add', () => (hooks.emit.isUsed() ? undefined : use(printing)));
      },
    };
    expect((await generate({ plugins: [plugin, titled] })).files[0].text).toBe('Pets callback promise');
  });

  test('refuses a document that no input takes, and a run without input', async () => {
    const run = await runPlugins(titled, { input: { text: '{"name": "x"}', name: 'package.json' } });
    expect(run.diagnostics).toMatchObject([
      { code: 'core/unknown-format', location: { file: 'package.json', line: 1, column: 1 } },
    ]);
    expect(run.diagnostics[0].message).toContain('"name"');
    expect((await generate({ plugins: [titled] })).diagnostics).toMatchObject([{ code: 'core/no-input' }]);
  });

  test.each([
    ['emit', () => JSON.parse('{')],
    ['emit', ({ addFile }) => addFile({ path: 'a', content: 'b' })],
    ['parse', ({ add }) => add({ operations: [{ id: 'a', name: 'a', method: 'GET', path: '/' }] })],
    ['transform', () => 'no model'],
    ['finish', () => [{}]],
    ['patch', () => Promise.reject('text')],
  ])('names the plugin that fails in %s', async (hook, fn) => {
    const run = await runPlugins([titled, tapping(hook, fn, 'faulty')], { input });
    expect(run).toMatchObject({ ok: false, files: [], diagnostics: [{ plugin: 'faulty', hook }] });
    expect(run.diagnostics[0].message).toContain(`"faulty" failed in "${hook}"`);
  });

  test('waits for an asynchronous function that is given to tap', async () => {
    const late = async ({ addFile }) => {
      await new Promise((resolve) => setTimeout(resolve));
      addFile({ path: 'late', text: '' });
    };
    const { files } = await runPlugins({ name: 'late', apply: ({ hooks }) => hooks.emit.tap('late', late) });
    expect(files).toEqual([{ path: 'late', text: '' }]);
  });

  test('blames the inner plugin when one fails inside another', async () => {
    const reader = tapping('parse', (_, { readReference }) => readReference('b.yaml', 'api.yaml'), 'reader');
    const faulty = tapping('patch', ({ role }) => (role === 'reference' ? null.x : undefined), 'faulty');
    const run = await runPlugins([reader, faulty], { input, files: { 'b.yaml': 'a: 1' } });
    expect(run.diagnostics).toMatchObject([{ plugin: 'faulty', hook: 'patch', stack: expect.any(String) }]);
  });
});

describe('diagnostics', () => {
  test('carry their plugin, hook, place, frame and fix', async () => {
    const run = await runPlugins([titled, reporting([problems.bad('Bad \x1b.', 'api.yaml#/list/1')])], { input });
    expect(run.diagnostics).toMatchObject([{ plugin: 'reporter', hook: 'parse', pointer: 'api.yaml#/list/1' }]);
    expect(formatDiagnostic(run.diagnostics[0]).split('\n')).toEqual([
      'api.yaml:4:5: error test/bad: Bad \\x1b.',
      '    3 |   - a',
      '  > 4 |   - b',
      '      |     ^',
      '  Fix: Mend it.',
    ]);
  });

  test('fold equal warnings and long runs of one code, but not errors or distinct kinds', async () => {
    const many = (make) => Array.from({ length: 20 }, (_, index) => make(`${index}`, `api.yaml#/${index}`));
    const folded = async (list) => {
      const { diagnostics } = await generate({ input, plugins: [titled, reporting(list)] });
      return diagnostics.map(({ repeats }) => repeats ?? 0);
    };
    expect(await folded(many((_, at) => problems.odd('same', at)))).toEqual([19]);
    expect(await folded(many(problems.odd))).toEqual([0, 0, 17]);
    expect(await folded(many(problems.news))).toHaveLength(20);
    expect(await folded([...many(problems.bad), ...many(problems.bad)])).toEqual(Array(20).fill(0));
  });

  test('are fatal under strict even if they are warnings', async () => {
    const plugins = [titled, printing, reporting([problems.odd('Odd.')])];
    expect((await runPlugins(plugins, { input })).ok).toBe(true);
    expect(await runPlugins(plugins, { input, strict: true })).toMatchObject({
      ok: false,
      files: [],
      codes: ['test/odd', 'core/strict'],
    });
  });
});

describe('options', () => {
  const factory = definePlugin({
    name: 'shop',
    options: {
      split: { enum: ['none', 'tag'] },
      retries: { type: 'integer', minimum: 0 },
      rules: { type: 'array', items: { type: 'object', properties: { path: {} }, required: ['path'] } },
      match: { anyOf: [{ type: ['string', 'regexp'] }, { type: 'array', items: { type: 'string' } }] },
    },
    apply: ({ hooks }) => hooks.emit.tap('shop', ({ addFile }) => addFile({ path: 'ran', text: '' })),
  });
  const said = ({ diagnostics }) => diagnostics.map(({ message, fix }) => `${message} ${fix}`);

  test('pass when they fit', async () => {
    const run = await runPlugins(factory({ split: 'tag', retries: undefined, rules: [{ path: 1 }], match: /a/ }));
    expect(run.files).toHaveLength(1);
  });

  test('are all checked, with the nearest name', async () => {
    const options = { spilt: 1, split: 'tags', retries: -1, rules: [{}, { pth: 1 }], match: [1] };
    expect(said(await runPlugins(factory(options)))).toEqual([
      '"spilt" is an unknown option of shop. Did you mean "split"?',
      'The option "split" of shop must be "none" or "tag", not "tags". Did you mean "tag"?',
      expect.stringContaining('"retries" of shop must be a whole number of at least 0, not -1.'),
      expect.stringContaining('"rules[0].path" of shop is required.'),
      '"rules[1].pth" is an unknown option of shop. Did you mean "path"?',
      expect.stringContaining('"match[0]" of shop must be a string, not 1.'),
    ]);
  });

  test('that are undefined count as left out, and still tell which form was meant', async () => {
    expect(said(await generate({ plugins: [], input: { url: undefined } }))).toEqual([
      expect.stringContaining('"input.url" of the config is required.'),
    ]);
    const unset = { url: undefined, text: undefined, data: undefined };
    const run = await runPlugins(titled, { input: { ...unset, path: 'a.yaml' }, files: { 'a.yaml': 'title: Pets' } });
    expect([run.codes, run.model.title]).toEqual([[], 'Pets']);
  });

  test('of the config are checked too', async () => {
    expect(said(await generate({ plugins: [], ouput: 'a', input: { url: 'x', header: {} } }))).toEqual([
      expect.stringContaining('Did you mean "output"?'),
      expect.stringContaining('Did you mean "headers"?'),
    ]);
    expect(said(await generate({ plugins: [factory] }))).toEqual([expect.stringContaining('without being called')]);
  });
});

test('merged models keep their references, servers and credentials apart', async () => {
  const service = (host) =>
    createModel({
      title: host,
      servers: [{ url: host, variables: [] }],
      securitySchemes: [{ name: 'key', kind: 'apiKey', in: 'header', parameter: host }],
      tags: [{ name: 'pets' }],
      declarations: [
        { kind: 'alias', id: 'Pet', name: 'Pet', type: { kind: 'reference', id: 'Pet' } },
        { kind: 'alias', id: 'Part', name: 'Part', type: { kind: 'string' }, partOf: 'Pet' },
      ],
      operations: [
        {
          id: 'get',
          name: 'get',
          method: 'GET',
          path: '/',
          tags: [],
          parameters: [],
          responses: [],
          security: [[{ scheme: 'key', scopes: [] }]],
        },
      ],
    });
  const { model } = await runPlugins(
    tapping('parse', ({ add }) => ['a', 'b'].map(service).forEach(add)),
    { input: [] },
  );
  expect(model).toMatchObject({ title: 'a', servers: [{ url: 'a' }], tags: [{ name: 'pets' }] });
  expect(model.declarations.map(({ id, type, partOf }) => [id, partOf ?? type.id])).toEqual([
    ['Pet', 'Pet'],
    ['Part', 'Pet'],
    ['Pet_2', 'Pet_2'],
    ['Part_2', 'Pet_2'],
  ]);
  expect(model.operations[1]).toMatchObject({
    id: 'get_2',
    servers: [{ url: 'b' }],
    security: [[{ scheme: 'key_2' }]],
  });
  expect(model.securitySchemes[1]).toMatchObject({ name: 'key_2', parameter: 'b' });
});
