// Times `tapweave paths` and openapi-typescript on GitHub's description, and the compiler on what each writes.
// Usage: node bench/paths/speed.js [rounds]
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { github } from '../speed/inputs.js';
import { interleave, runProcess, workFolder } from '../speed/measure.js';
import { here } from '../speed/tools.js';

const rounds = Number(process.argv[2] ?? 5);
const commands = {
  old: [here('node_modules/openapi-typescript/bin/cli.js')],
  new: [here('../../packages/cli/bin/tapweave.js'), 'paths'],
};
const compilers = {
  'TypeScript 5': here('node_modules/typescript/bin/tsc'),
  'TypeScript 7': here('../../node_modules/typescript/bin/tsc'),
};
const compilerOptions = { strict: true, noEmit: true, types: [], lib: ['es2022'] };

mkdirSync(workFolder, { recursive: true });
const folder = mkdtempSync(join(workFolder, 'paths-'));

function report(work, run) {
  const results = interleave({ old: () => run('old'), new: () => run('new') }, rounds);
  const failure = results.old.failure ?? results.new.failure;
  if (failure) throw new Error(`${work}: ${failure}`);
  const [before, after] = [results.old.seconds, results.new.seconds];
  console.log(
    `${work}: ${before.toFixed(2)} s with openapi-typescript, ${after.toFixed(2)} s with Tapweave, ${(before / after).toFixed(2)} times as fast`,
  );
}

try {
  report('Generating', (side) => {
    rmSync(join(folder, `${side}.ts`), { force: true });
    return runProcess([...commands[side], github, '-o', join(folder, `${side}.ts`)]);
  });
  for (const side of Object.keys(commands)) {
    writeFileSync(join(folder, `${side}.json`), JSON.stringify({ compilerOptions, files: [`${side}.ts`] }));
  }
  for (const [name, tsc] of Object.entries(compilers)) {
    report(`Checking with ${name}`, (side) => runProcess([tsc, '-p', join(folder, `${side}.json`)]));
  }
} finally {
  rmSync(folder, { recursive: true });
}
