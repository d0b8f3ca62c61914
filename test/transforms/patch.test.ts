import { runPlugins } from '@tapweave/core/testing';
import inputSwagger from '@tapweave/input-swagger';
import transformPatch from '@tapweave/transform-patch';
import transformReplace from '@tapweave/transform-replace';
import { expect, it } from 'vitest';

const api = (title) => `openapi: 3.1.0
info: { title: ${title}, version: '1' }
paths:
  /${title}:
    get:
      operationId: ${title}
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: pet.yaml } } }
`;
const overlay = (target, update, extra = '') => `overlay: 1.1.0
${extra}
actions:
  - target: ${target}
    update: ${update}
`;
const files = { 'a.yaml': api('a'), 'b.yaml': api('b'), 'pet.yaml': 'type: string' };

const run = (options, more = {}, input = ['a.yaml', 'b.yaml']) =>
  runPlugins([inputSwagger(), transformPatch(options)], { input, files: { ...files, ...more } });
const tagsOf = ({ model }) => model.operations.map(({ tags }) => tags);

it('applies the overlays of a glob in order to every input, and then the rules', async () => {
  const result = await run(
    { overlays: ['fix/*.yaml'], rules: [{ path: "$.paths['/b'].get.tags", merge: 'three' }] },
    { 'fix/2.yaml': overlay('$..tags', 'two'), 'fix/1.yaml': overlay('$..get', '{ tags: [one] }') },
  );
  expect(tagsOf(result)).toEqual([
    ['one', 'two'],
    ['one', 'two', 'three'],
  ]);
  expect(result.codes).toEqual([]);
});

it.each([
  ['../b.yaml', [[], ['t']], []],
  ['elsewhere.yaml', [['t'], ['t']], []],
  ['../c.yaml', [[], []], ['patch/unused-overlay']],
])('follows `extends: %s`', async (target, tags, codes) => {
  const more = { 'fix/o.yaml': overlay('$..get', '{ tags: [t] }', `extends: ${target}`), 'c.yaml': api('c') };
  const result = await run({ overlays: ['fix/o.yaml'] }, more);
  expect([tagsOf(result), result.codes]).toEqual([tags, codes]);
});

it('edits a referenced document only for a rule that names it', async () => {
  const { model, codes } = await run({
    rules: [
      { path: '$.type', set: 'boolean' },
      { path: '$', merge: { format: 'uuid' }, documents: 'pet.*' },
    ],
  });
  expect(model.declarations[0].type).toMatchObject({ kind: 'string', format: 'uuid' });
  expect(codes).toEqual(['patch/no-match']);
});

it('points at the line of a bad or idle target', async () => {
  const more = { 'bad.yaml': overlay('$[', '1'), 'idle.yaml': overlay('$.x', '1') };
  expect(await run({ overlays: ['bad.yaml'] }, more)).toMatchObject({
    ok: false,
    diagnostics: [{ code: 'patch/bad-target', location: { file: 'bad.yaml', line: 4 } }],
  });
  expect(await run({ overlays: ['idle.yaml'] }, more)).toMatchObject({
    ok: true,
    diagnostics: [{ code: 'patch/no-match', location: { file: 'idle.yaml', line: 4 } }],
  });
});

it('fails if an overlay is missing', async () => {
  const { ok, codes } = await run({ overlays: ['none.yaml', 'none/*.yaml'] });
  expect([ok, codes]).toEqual([false, ['core/missing-file', 'patch/missing-overlay']]);
});

it('names every rule that matches nothing, however many there are', async () => {
  const names = [...'abcdefgh'];
  const output = {
    name: 'out',
    apply: ({ hooks }) => hooks.emit.tap('out', (c) => c.addFile({ path: 'x', text: 'x' })),
  };
  const plugins = [
    inputSwagger(),
    output,
    transformPatch({ rules: names.map((name) => ({ name, path: '$.x', remove: true })) }),
    transformReplace({ rules: [...names, 'x'].map((name) => ({ name, search: name, replace: 'y' })) }),
  ];
  const result = await runPlugins(plugins, { input: 'a.yaml', files, fold: true });
  expect(result.diagnostics.map(({ message }) => /"(.)"/.exec(message)[1])).toEqual([...names, ...names]);
  expect(result.text('x')).toBe('y');
});
