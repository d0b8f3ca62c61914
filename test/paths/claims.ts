import { readFileSync } from 'node:fs';
import { runPlugins } from '@tapweave/core/testing';
import inputSwagger from '@tapweave/input-swagger';
import outputPaths from '@tapweave/output-paths';
import { beforeAll, expect, test } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { scratch, writeFiles } from '../support/scratch.js';

export const shop = readFileSync(new URL('shop.yaml', import.meta.url), 'utf8');

/** A description with these schemas, and whatever else is given. */
export const described = (schemas, rest = {}) =>
  JSON.stringify({
    openapi: '3.1.0',
    info: { title: 'T', version: '1' },
    paths: {},
    ...rest,
    components: { ...rest.components, schemas },
  });

const prelude = `import type * as api from './schema.js';
export type Schemas = api.components['schemas'];
export type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
export const holds = <_ extends true>() => {};
export const fails = <_ extends false>() => {};
`;

/**
 * Makes a test of each claim: the types of its `input` are generated, and compiled with its `code`.
 * One run of the compiler serves them all.
 */
export function testClaims(claims) {
  const folder = scratch();
  const results = [];
  let errors;
  beforeAll(async () => {
    for (const { input = shop, files, options, plugins = [inputSwagger()], code } of Object.values(claims)) {
      const all = [...plugins, outputPaths({ file: 'schema.ts', ...options })];
      const result = await runPlugins(all, { input: 'api.yaml', files: { 'api.yaml': input, ...files } });
      writeFiles(`${folder}/${results.length}`, result.files);
      writeFiles(`${folder}/${results.length}`, { 'use.ts': prelude + code });
      results.push(result);
    }
    errors = await typeErrors(folder, { options: { erasableSyntaxOnly: false } });
  }, 120_000);
  test.each(Object.keys(claims).map((title, index) => [title, index]))('%s', (title, index) => {
    expect(results[index].diagnostics.map(({ code }) => code)).toEqual(claims[title].warnings ?? []);
    expect(errors.filter((error) => error.startsWith(`${index}/`) || !/^\d+\//.test(error))).toEqual([]);
    if (claims[title].text) expect(results[index].files.at(-1).text).toMatch(claims[title].text);
  });
}
