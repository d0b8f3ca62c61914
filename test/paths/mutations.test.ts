import { createRequire } from 'node:module';
import { parseSwagger } from '@tapweave/input-swagger';
import outputPaths, { printPaths } from '@tapweave/output-paths';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { shop } from './claims.js';

const require = createRequire(import.meta.url);
const switches = Object.keys(outputPaths.optionsSchema.properties).filter((name) => name !== 'file');
const awkward = ["'", '*/', '`${', '\n', '', '-1', '1e3', '__proto__', '状态', '{', 'class'];

/** Each object or list of the data with one of its keys. */
const slotsOf = (node) =>
  typeof node === 'object' && node ? Object.keys(node).flatMap((key) => [[node, key], ...slotsOf(node[key])]) : [];

test.each([
  ['the shop', load(shop)],
  ['discriminators', require('@readme/oas-examples/3.0/json/discriminators.json')],
])('%s with any values or keys replaced, and any options, gives well-formed types', (_, original) => {
  const value = fc.oneof(fc.constantFrom(...awkward), fc.jsonValue({ maxDepth: 1 }));
  const edit = fc.record({ at: fc.nat(), value, key: fc.option(fc.constantFrom(...awkward), { freq: 2 }) });
  const check = (edits, chosen) => {
    const data = structuredClone(original);
    const slots = slotsOf(data);
    for (const { at, value: replacement, key } of edits) {
      const [node, old] = slots[at % slots.length];
      if (key === null || Array.isArray(node)) node[old] = replacement;
      else Object.defineProperty(node, key, { value: node[old], enumerable: true, configurable: true, writable: true });
    }
    const model = parseSwagger({ name: 'a', data }, { report() {}, wanted: { layout: true, asWritten: true } });
    const { text } = printPaths(model, Object.fromEntries(chosen.map((name) => [name, true])));
    expect(() => transformSync(text, { loader: 'ts' })).not.toThrow();
  };
  const property = fc.property(fc.array(edit, { maxLength: 25, size: 'max' }), fc.subarray(switches), check);
  fc.assert(property, { numRuns: 60, seed: 1 });
});
