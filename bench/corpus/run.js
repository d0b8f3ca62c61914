// Generates and strictly compiles a client for each description of the corpus. See docs/corpus.md.
import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { load } from 'js-yaml';
import { generate } from '../../packages/cli/dist/index.js';
import { countOperations, findVagueTypes } from './audit.js';
import { compile, probeFile, probeText } from './compile.js';
import { allDescriptions, fromProviders, sample } from './descriptions.js';

const { values: flags, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    sample: { type: 'boolean' },
    providers: { type: 'string' },
    preset: { type: 'string', default: 'fetch' },
    with: { type: 'string' },
    options: { type: 'string' },
    'no-compile': { type: 'boolean' },
    resume: { type: 'boolean' },
    verbose: { type: 'boolean' },
  },
});

/** How many characters of generated code go into one compiler run. */
const batchSize = 30e6;
const extras = flags.with?.split(',') ?? [];
const options = JSON.parse(flags.options ?? '{}');
const variant = [
  flags.preset,
  ...extras,
  ...(flags.options?.match(/\w+/g) ?? []),
  ...(flags['no-compile'] ? ['uncompiled'] : []),
].join('-');
const scratch = fileURLToPath(new URL(`../.scratch/corpus-${variant}/`, import.meta.url));
const journal = join(scratch, 'results.jsonl');
const clients = join(scratch, 'clients');

function chooseDescriptions() {
  let chosen = allDescriptions();
  if (flags.sample) chosen = sample(chosen);
  if (flags.providers) chosen = fromProviders(chosen, Number(flags.providers));
  return chosen.filter(({ name }) => filters.length === 0 || filters.some((filter) => name.includes(filter)));
}

async function generateClient({ name, path }) {
  const job = { ...options, input: { path }, preset: flags.preset, with: extras };
  const { ok, files, model, diagnostics } = await generate(job);
  const failures = diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(({ code, message }) => `${code}: ${message}`);
  if (!ok) return { files: [], result: { name, failures, operations: 0, typed: 0, vague: [] } };

  const text = readFileSync(path, 'utf8');
  const document = path.endsWith('.json') ? JSON.parse(text) : load(text);
  const textOf = (file) => files.find((candidate) => candidate.path === file)?.text ?? '';
  const operations = countOperations(document);
  const operationFiles = files.filter((file) => /^operations(?:\.ts$|\/)/.test(file.path));
  const exported = operationFiles.flatMap(({ text }) => text.match(/^export const /gm) ?? []).length;
  if (exported !== operations) failures.push(`${operations} operations became ${exported} functions`);
  return {
    files: [...files, { path: probeFile, text: probeText(textOf('types.ts')) }],
    result: { name, failures, operations, ...findVagueTypes(document, model) },
  };
}

async function compileBatch(batch) {
  rmSync(clients, { recursive: true, force: true });
  batch.forEach(({ files }, index) => {
    for (const { path, text } of files) {
      const target = join(clients, String(index), path);
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, text);
    }
  });
  if (!existsSync(clients)) return;
  const errors = await compile(clients);
  for (const { client, file, line, text } of errors) {
    const { files, result } = batch[client];
    if (file !== probeFile) result.failures.push(text);
    else
      result.vague.push(
        `${/api\.[^>]+/.exec(files.at(-1).text.split('\n')[line - 1])} ${/Type (.*) does/.exec(text)?.[1] ?? text}`,
      );
  }
  // The compiler checks no types while any file has a syntax error, so the other clients have not been checked yet.
  const broken = new Set(errors.filter(({ text }) => /error TS1\d{3}:/.test(text)).map(({ client }) => client));
  if (broken.size > 0) await compileBatch(batch.filter((_, index) => !broken.has(index)));
}

function readJournal() {
  const lines = existsSync(journal) ? readFileSync(journal, 'utf8').split('\n').filter(Boolean) : [];
  return new Map(lines.map((line) => JSON.parse(line)).map((result) => [result.name, result]));
}

function printSummary(results) {
  const sum = (count) => results.reduce((total, result) => total + count(result), 0);
  for (const { name, failures, vague } of results) {
    for (const failure of failures.slice(0, 3)) console.log(`FAIL ${name}: ${failure}`);
    if (flags.verbose) for (const place of vague) console.log(`vague ${name}: ${place}`);
  }
  const passed = sum(({ failures }) => Number(failures.length === 0));
  console.log(
    `${passed} of ${results.length} descriptions passed, with ${sum(({ operations }) => operations)} operations.`,
  );
  console.log(
    `${sum(({ vague }) => vague.length)} of ${sum(({ typed }) => typed)} schemas that state a type came out as unknown or never.`,
  );
  return passed === results.length;
}

const descriptions = chooseDescriptions();
if (!flags.resume) rmSync(scratch, { recursive: true, force: true });
mkdirSync(scratch, { recursive: true });
const earlier = readJournal();
const remaining = descriptions.filter(({ name }) => earlier.get(name)?.failures.length !== 0);

let batch = [];
let size = 0;
for (const [index, description] of remaining.entries()) {
  const client = await generateClient(description);
  batch.push(client);
  for (const { text } of client.files) size += text.length;
  if (size < batchSize && index < remaining.length - 1) continue;
  if (!flags['no-compile']) await compileBatch(batch);
  appendFileSync(journal, batch.map(({ result }) => `${JSON.stringify(result)}\n`).join(''));
  console.error(`${index + 1} of ${remaining.length}`);
  batch = [];
  size = 0;
}

const results = readJournal();
if (descriptions.length === 0) console.error('No description matches.');
process.exitCode = descriptions.length > 0 && printSummary(descriptions.map(({ name }) => results.get(name))) ? 0 : 1;
