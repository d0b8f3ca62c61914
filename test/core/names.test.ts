import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { generate } from '@tapweave/cli';
import { expect, test } from 'vitest';
import { scratch, writeFiles } from '../support/scratch.js';

const describing = (name) =>
  JSON.stringify({
    openapi: '3.1.0',
    info: { title: name, version: '1' },
    paths: { [`/${name}`]: { get: { operationId: name, responses: {} } } },
  });

test.each([
  () => '../api%20(v2)/caf%C3%A9.yaml',
  () => '..\\api (v2)\\café.yaml#/paths',
  () => '../api (v2)/Café.yaml',
  (path) => path,
  (path) => pathToFileURL(path).href,
])('an overlay applies to the one file that `extends` names (%#)', async (spell) => {
  const cwd = scratch({ 'api (v2)/café.yaml': describing('a'), 'other.yaml': describing('b') });
  const actions = [{ target: '$.paths.*', remove: true }];
  const overlay = {
    overlay: '1.1.0',
    info: { title: 'O', version: '1' },
    extends: spell(join(cwd, 'api (v2)/café.yaml')),
    actions,
  };
  writeFiles(cwd, { 'overlays/[1].json': JSON.stringify(overlay) });
  const { model, globs } = await generate({
    cwd,
    input: ['api (v2)/*.yaml', 'other.yaml'],
    overlay: 'overlays/[1].json',
  });
  expect(model.operations.map(({ name }) => name)).toEqual(['b']);
  // This is what `--watch` looks at.
  expect(globs).toContainEqual({ cwd: join(cwd, 'api (v2)'), pattern: '*.[yY][aA][mM][lL]' });
});

test('a comment may stand between an explicit key and its value', async () => {
  const text =
    "openapi: 3.1.0\ninfo: {title: T, version: '1'}\n? components\n# A comment\n:\n  schemas:\n    Pet: {type: object}\n";
  expect((await generate({ input: { text } })).model.declarations).toMatchObject([{ name: 'Pet' }]);
});
