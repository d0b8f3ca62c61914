// Usage: pnpm bench [section]... [--rounds <count>] [--tools <name>]...
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { afterwards } from './afterwards.js';
import { generation } from './generation.js';
import { growth } from './growth.js';
import { workFolder } from './measure.js';
import { node, rivals, versionOf } from './tools.js';

const sections = { ...generation, growth, afterwards };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' }, tools: { type: 'string', multiple: true } },
});
const unknown = [
  ...positionals.filter((name) => !Object.hasOwn(sections, name)),
  ...(values.tools ?? []).filter((name) => !rivals.includes(name)),
];
if (unknown.length > 0) {
  console.error(
    `Unknown: ${unknown.join(', ')}.\nSections: ${Object.keys(sections).join(', ')}.\nTools: ${rivals.join(', ')}.`,
  );
  process.exit(2);
}

console.log(`${availableParallelism()} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB.`);
const versions = rivals.map((name) => `${name} ${versionOf(name)}`);
const nodeVersion = execFileSync(node, ['--print', 'process.versions.node'], { encoding: 'utf8' }).trim();
console.log(`Node ${nodeVersion}, ${versions.join(', ')}. Medians of ${values.rounds}.`);
mkdirSync(workFolder, { recursive: true });
try {
  for (const name of positionals.length > 0 ? positionals : Object.keys(sections)) {
    sections[name]({ rounds: Number(values.rounds), tools: values.tools });
  }
} finally {
  rmSync(workFolder, { recursive: true, force: true });
}
