import { runPlugins } from '@tapweave/core/testing';
import swagger from '@tapweave/input-swagger';
import fetchClient from '@tapweave/output-fetch';
import zod from '@tapweave/output-zod';
import { expect, test } from 'vitest';
import { importGenerated, typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { cases, components } from './cases.js';

/** The value, and each copy of it with one part left out or of another type. */
function variants(value) {
  const others = [null, 1, 'a', true, [], {}];
  if (typeof value !== 'object' || value === null) return [value, ...others];
  const entries = Object.entries(value);
  const rebuild = (list) => (Array.isArray(value) ? list.map(([, inner]) => inner) : Object.fromEntries(list));
  const changed = entries.flatMap(([key, inner], index) => [
    entries.toSpliced(index, 1),
    ...variants(inner).map((other) => entries.with(index, [key, other])),
  ]);
  return [value, ...others, ...changed.map(rebuild)];
}

// A schema gets its type by a cast, so only the values can show that the two agree.
test('whatever a schema parses compiles as its generated type', async () => {
  const data = { openapi: '3.1.0', info: { title: 'Schemas', version: '1' }, components: { schemas: components } };
  const run = await runPlugins([swagger(), fetchClient(), zod({ assumeTypes: true })], { input: { data } });
  const schemas = await importGenerated(scratch(run.files), 'zod.ts');
  const lines = Object.entries(cases).flatMap(([name, { accept, refuse }]) => {
    const results = [...accept, ...refuse].flatMap(variants).map((value) => schemas[`${name}Schema`].safeParse(value));
    const texts = new Set(results.flatMap(({ success, data }) => (success ? JSON.stringify(data) : [])));
    return Array.from(texts, (text) => `exact(${text}) satisfies types.${name};`);
  });
  const text = `import type * as types from './types.js';
type Mutable<Value> = { -readonly [Key in keyof Value]: Mutable<Value[Key]> };
declare function exact<const Value>(value: Value): Mutable<NoInfer<Value>>;
${lines.join('\n')}`;
  const folder = scratch([...run.files.filter(({ path }) => path === 'types.ts'), { path: 'parsed.ts', text }]);

  expect(lines.length).toBeGreaterThan(Object.keys(cases).length * 2);
  // Unknown keys are kept, and the compiler is wary of an object that has no others.
  const errors = (await typeErrors(folder)).filter((error) => !error.includes('has no properties in common'));
  expect(errors.map((error) => `${lines[Number(/\((\d+),/.exec(error)?.[1]) - 4]} ${error}`)).toEqual([]);
});
