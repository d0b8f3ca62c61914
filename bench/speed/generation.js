import { github, githubAsYaml, graph, petstore, stripe, ui5Libraries } from './inputs.js';
import { generating, interleave } from './measure.js';
import { megabytes, printTable, printVerdict, seconds, succeeded, times } from './report.js';
import { rivals } from './tools.js';

function compare(title, inputs, names, rounds, flags = []) {
  const runners = ['floor', 'tapweave', ...names].map((tool) => [
    tool,
    generating(tool, tool === 'tapweave' ? [...inputs, ...flags] : inputs),
  ]);
  const results = interleave(Object.fromEntries(runners), rounds);
  const own = succeeded(results.tapweave);
  const rows = Object.entries(results).map(([tool, run]) =>
    run.failure ? [tool, 'fails', '', ''] : [tool, seconds(run), megabytes(run), times(run.seconds / own.seconds)],
  );
  printTable(title, ['Tool', 'Time', 'Peak memory', "Time over Tapweave's"], rows);
  for (const [tool, { failure }] of Object.entries(results)) if (failure) console.log(`${tool}: ${failure}\n`);
  return results;
}

function race(title, input, target, { rounds, tools }) {
  const results = compare(title, [input], tools ?? rivals, rounds);
  const [fastest] = rivals
    .filter((tool) => results[tool]?.seconds)
    .sort((a, b) => results[a].seconds - results[b].seconds);
  if (!fastest) return;
  const ratio = results[fastest].seconds / results.tapweave.seconds;
  const memory = `${Math.round((100 * results.tapweave.megabytes) / results[fastest].megabytes)}% of its memory`;
  const text = `${times(ratio)} as fast as ${fastest}, in ${memory}`;
  if (target) printVerdict(ratio >= target, `${text}; the target is ${target}×.`);
  else console.log(`${text}.`);
}

export const generation = {
  github: (options) => race('GitHub, JSON', github, 5, options),
  companions({ rounds }) {
    const rival = 'orval with React Query, mocks and zod';
    const results = compare('GitHub with zod, query and msw', [github], [rival], rounds, ['--with', 'zod,query,msw']);
    const ratio = succeeded(results[rival]).seconds / results.tapweave.seconds;
    printVerdict(ratio >= 10, `${times(ratio)} as fast as orval; the target is 10×.`);
  },
  stripe: (options) => race('Stripe', stripe, 4, options),
  petstore: (options) => race('Petstore', petstore, 3, options),
  yaml: (options) => race('GitHub, YAML', githubAsYaml(), undefined, options),
  ui5({ rounds }) {
    const libraries = ui5Libraries();
    if (libraries.length === 0) return console.log('\nUI5 is left out: ../shared/ui5/1.136.1 is not there.');
    const { floor, tapweave } = compare(`UI5 1.136.1, ${libraries.length} libraries`, libraries, [], rounds);
    const ratio = tapweave.seconds / floor.seconds;
    printVerdict(ratio <= 4, `${times(ratio)} the floor; the target is at most 4×.`);
  },
  graph: ({ rounds }) => void compare("Microsoft Graph beta, under Node's default heap", [graph], [], rounds),
};
