// Compares `output-paths` with openapi-typescript on the first description of each provider of the corpus.
// Usage: node bench/paths/run.js [--providers 60] [--slice 1/4] [--only text] [--options enum,rootTypes] [--differences]
import { parseArgs } from 'node:util';
import { generate } from '../../packages/core/dist/index.js';
import inputSwagger from '../../packages/input-swagger/dist/index.js';
import outputPaths from '../../packages/output-paths/dist/index.js';
import { allDescriptions, fromProviders } from '../corpus/descriptions.js';
import { compare } from './compare.js';
import { oldOutput } from './old-tool.js';

const target = 0.97;
const text = { type: 'string' };
const { values: flags } = parseArgs({
  options: { providers: text, slice: text, only: text, options: text, differences: { type: 'boolean' } },
});
const options = Object.fromEntries(flags.options?.split(',').map((name) => [name, true]) ?? []);
const [slice, slices] = (flags.slice ?? '1/1').split('/').map(Number);
const descriptions = fromProviders(allDescriptions(), Number(flags.providers ?? Infinity)).filter(
  ({ name }, index) => index % slices === slice - 1 && new RegExp(flags.only ?? '').test(name),
);

const sums = { compared: 0, refusedByOld: 0, brokenInOld: 0, total: 0, same: 0, faults: 0 };
for (const description of descriptions) {
  const say = (line) => console.log(`${description.name}: ${line}`);
  const old = await oldOutput(description, options);
  if (old.failure) {
    sums.refusedByOld++;
    continue;
  }
  const plugins = [inputSwagger(), outputPaths({ ...options, file: 'schema.ts' })];
  const { ok, files, diagnostics } = await generate({ input: description.path, plugins });
  if (!ok) {
    sums.faults++;
    say(`FAILED ${diagnostics.find(({ severity }) => severity === 'error').message}`);
    continue;
  }
  const { total, same, missing, differences, errors, oldErrors } = compare(old.text, files[0].text);
  sums.compared++;
  sums.total += total;
  sums.same += same;
  sums.faults += missing.length + errors.length;
  if (oldErrors > 0) sums.brokenInOld++;
  for (const key of missing.slice(0, 5)) say(`MISSING ${key}`);
  for (const error of errors.slice(0, 5)) say(`ERROR ${error}`);
  if (!flags.differences || same === total) continue;
  say(`${total - same} of ${total} differ`);
  const kinds = new Map(differences.map((difference) => [difference.old + difference.new, difference]));
  for (const one of kinds.values()) console.log(`  ${one.at}\n    old: ${one.old}\n    new: ${one.new}`);
}

const share = sums.same / sums.total;
console.log(`${sums.compared} descriptions compared. The old tool refuses ${sums.refusedByOld} more.`);
console.log(`Its output does not compile for ${sums.brokenInOld}.`);
console.log(`Failures, compiler errors, and missing exports or keys of ours: ${sums.faults}.`);
console.log(`Assignable both ways: ${sums.same} of ${sums.total} (${(share * 100).toFixed(2)}%).`);
process.exitCode = sums.faults === 0 && share >= target ? 0 : 1;
