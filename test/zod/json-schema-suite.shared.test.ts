import { readdirSync, readFileSync } from 'node:fs';
import { runPlugins } from '@tapweave/core/testing';
import swagger from '@tapweave/input-swagger';
import fetchClient from '@tapweave/output-fetch';
import zod from '@tapweave/output-zod';
import { expect, test } from 'vitest';
import { importGenerated, typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { sharedPath } from '../support/shared.js';
import { compileParsed } from './assignable.js';

const suite = sharedPath('suites/json-schema');
const needsMore = /"\$(id|anchor|dynamicRef|dynamicAnchor)":|"\$ref":"[^#]/;

const groups = readdirSync(suite)
  .filter((file) => file.endsWith('.json'))
  .flatMap((file) => JSON.parse(readFileSync(`${suite}/${file}`, 'utf8')).map((group) => ({ file, ...group })))
  .filter(({ schema }) => !needsMore.test(JSON.stringify(schema)));

/** Points the references of a schema at its new place. Those inside `enum` and `const` are data. */
function moved(value, root) {
  if (Array.isArray(value)) return value.map((item) => moved(item, root));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => {
      if (key === '$ref' && typeof inner === 'string') return [key, root + inner.slice(1)];
      return [key, key === 'enum' || key === 'const' ? inner : moved(inner, root)];
    }),
  );
}

function generate(options) {
  const schemas = Object.fromEntries(
    groups.map(({ schema }, index) => [`Group${index}`, moved(schema, `#/components/schemas/Group${index}`)]),
  );
  const data = { openapi: '3.1.0', info: { title: 'Suite', version: '1' }, components: { schemas } };
  return runPlugins([swagger(), fetchClient(), zod(options)], { input: { data } });
}

test.each([false, true])('with assumeTypes %s, whatever a schema parses compiles as its type', async (assumeTypes) => {
  const { files } = await generate({ assumeTypes });
  const values = groups.map(({ tests }, index) => [`Group${index}`, tests.map(({ data }) => data)]);
  const { count, refused } = await compileParsed(files, values);
  expect(count).toBeGreaterThan(1000);
  expect(refused).toEqual([]);
});

test('the schemas compile, refuse no valid value, and are right on all but the known cases', async () => {
  const run = await generate({ assumeTypes: false });
  const folder = scratch(run.files);
  const generated = await importGenerated(folder, 'zod.ts');
  const verdicts = groups.flatMap(({ file, description, tests }, index) =>
    tests.map((example) => ({
      name: `${file}: ${description}: ${example.description}`,
      valid: example.valid,
      accepted: generated[`Group${index}Schema`].safeParse(example.data).success,
    })),
  );
  const wrong = verdicts.filter(({ valid, accepted }) => valid !== accepted);
  console.log(`${verdicts.length - wrong.length} of ${verdicts.length} verdicts are right, in ${groups.length} groups`);

  expect(verdicts.length).toBeGreaterThan(1000);
  expect.soft(wrong.filter(({ valid }) => valid).map(({ name }) => name)).toEqual([]);
  // The input merges the members of this composition into one object, which is what authors usually mean.
  expect
    .soft(wrong.map(({ name }) => name.split(': ')[1]))
    .toEqual(['additionalProperties does not look in applicators']);
  expect(await typeErrors(folder)).toEqual([]);
});
