// Counts the paged operations of the corpus, draws two seeded samples, and holds them against labels.json.
// With --show it prints what each description says, which is what a label is made from. See docs/paging.md.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { load } from 'js-yaml';
import { parseSwagger } from '../../packages/input-swagger/dist/index.js';
import { allDescriptions } from '../corpus/descriptions.js';
import { printEvidence, printPaging } from './evidence.js';

const labels = JSON.parse(readFileSync(new URL('labels.json', import.meta.url), 'utf8'));
const { values: flags } = parseArgs({
  options: { show: { type: 'boolean' }, seed: { type: 'string', default: labels.seed } },
});

/** Ranking by a hash keeps a sample nearly the same when a few operations gain or lose their paging. */
const rankOf = (text) => createHash('sha256').update(`${flags.seed} ${text}`).digest('hex');
const firstHundred = (entries, rank) => entries.toSorted((a, b) => (a[rank] < b[rank] ? -1 : 1)).slice(0, 100);

function readModel({ name, path }) {
  const text = readFileSync(path, 'utf8');
  const data = path.endsWith('.json') ? JSON.parse(text) : load(text);
  return parseSwagger({ name, data }, { lenient: true, report() {} });
}

const counts = {
  descriptions: 0,
  pagedDescriptions: 0,
  operations: 0,
  paged: 0,
  withItems: 0,
  page: 0,
  offset: 0,
  cursor: 0,
  link: 0,
};
const entries = [];
for (const description of allDescriptions()) {
  const model = readModel(description);
  const paged = model.operations.filter(({ paging }) => paging);
  counts.descriptions++;
  counts.pagedDescriptions += Math.min(paged.length, 1);
  counts.operations += model.operations.length;
  const provider = /^(?:directory\/)?(.+?)(?:\/|\.json$|$)/.exec(description.name)[1];
  for (const { id, paging } of paged) {
    counts.paged++;
    counts[paging.kind]++;
    if (paging.items) counts.withItems++;
    const key = `${description.name} ${id}`;
    entries.push({
      description,
      provider,
      key,
      id,
      found: printPaging(paging),
      rank: rankOf(key),
      providerRank: rankOf(provider),
    });
  }
}
console.log(counts);

const byProvider = new Map(
  entries.toSorted((a, b) => (a.rank < b.rank ? 1 : -1)).map((entry) => [entry.provider, entry]),
);
const samples = {
  operations: firstHundred(entries, 'rank'),
  providers: firstHundred([...byProvider.values()], 'providerRank'),
};
for (const [name, sample] of Object.entries(samples)) {
  const known = new Map(labels[name].map((label) => [label.operation, label]));
  const tally = { right: 0, wrong: 0, unlabelled: 0 };
  for (const { description, key, id, found } of sample) {
    // A label holds only for the paging that it was made for.
    const label = known.get(key)?.found === found ? known.get(key).label : 'unlabelled';
    tally[label]++;
    if (!flags.show || label !== 'unlabelled') continue;
    const model = readModel(description);
    const operation = model.operations.find((each) => each.id === id);
    console.log(`${key}\n  found: ${found}\n${printEvidence(operation, model)}`);
  }
  console.log(`A hundred ${name} (model-labelled):`, tally);
}
