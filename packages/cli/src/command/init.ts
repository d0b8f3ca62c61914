import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { diagnose, type Json, type Problem, writeFileAtomically } from '@tapweave/core';
import { findConfigs, isScript } from '../config/config-file.js';
import { shownPath } from '../config/shown-path.js';
import type { Job } from '../job/job.js';
import { problems } from '../problems.js';
import { applyFlags } from './apply-flags.js';
import { type Invocation, usage } from './arguments.js';
import { findDescriptions, findMissing } from './find-descriptions.js';
import type { ExitCode, Reporter } from './reporter.js';

/** How many of the descriptions that were passed over are named. */
const namedOthers = 5;

async function configText(name: string, job: Job, packageName: string): Promise<string> {
  const entries = Object.entries(job) as [string, Json][];
  const $schema = shownPath(`node_modules/${packageName}/config.schema.json`, dirname(name)).replace(
    /^(?!\.\.\/)/,
    './',
  );
  if (/\.ya?ml$/i.test(name)) {
    const lines = entries.map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`);
    return `# yaml-language-server: $schema=${$schema}\nversion: 1\n${lines.join('')}`;
  }
  if (!isScript(name)) return `${JSON.stringify({ $schema, version: 1, ...job }, null, 2)}\n`;
  const { valueLiteral } = await import('@tapweave/typescript');
  const call = `defineConfig({\n${entries.map(([key, value]) => `  ${key}: ${valueLiteral(value)},\n`).join('')}});\n`;
  return /\.cjs$/i.test(name)
    ? `const { defineConfig } = require('${packageName}');\n\nmodule.exports = ${call}`
    : `import { defineConfig } from '${packageName}';\n\nexport default ${call}`;
}

/** Writes a config for the named input, or for the description that the folder holds. */
export async function runInit(invocation: Invocation, reporter: Reporter, packageName: string): Promise<ExitCode> {
  const { flags, operands } = invocation;
  const refuse = (...found: Problem[]): ExitCode => reporter.refuse(diagnose(found));
  const [existing] = flags.has('config') ? [] : findConfigs('.');
  const name = String(flags.get('config') ?? existing ?? 'tapweave.config.ts');
  if (existsSync(name) && !flags.has('force')) return refuse(problems['config-exists']({ name }));
  if (operands.includes('-')) return refuse(usage('A config needs an input that stays.', 'Name a file or URL.'));
  const missing = flags.has('ui5') || flags.has('force') ? [] : await findMissing(operands);
  if (missing.length > 0) return refuse(...missing.map((input) => problems['missing-input']({ name: input })));

  const isNamed = operands.length > 0 || flags.has('ui5');
  const descriptions = isNamed ? [] : await findDescriptions();
  const [best] = descriptions;
  if (!isNamed && !best) return refuse(problems['no-description']({}));
  // UI5 libraries refer to each other, so they belong in one job.
  const chosen = descriptions.filter(
    (each) => each === best || (best?.format === 'input-ui5' && each.format === best.format),
  );
  const isUi5 = flags.has('ui5') || best?.format === 'input-ui5' || String(flags.get('preset')).startsWith('ui5');

  const folder = dirname(resolve(name));
  const defaultOutput = isUi5 ? 'types' : existsSync('src') ? 'src/api' : 'api';
  const found: Problem[] = [];
  const filledIn: Invocation = {
    ...invocation,
    operands: isNamed ? operands : chosen.map(({ path }) => path),
    flags: new Map([['output', defaultOutput], ...[...flags].filter(([flag]) => flag !== 'force')]),
  };
  const { input, ...rest } = applyFlags({}, folder, filledIn, (problem) => found.push(problem));
  if (found.length > 0) return refuse(...found);
  const inputs = [input ?? []].flat();
  const job = inputs.length === 0 ? rest : { input: inputs.length === 1 ? inputs[0] : inputs, ...rest };

  try {
    writeFileAtomically(resolve(name), await configText(name, job, packageName));
  } catch (failure) {
    return refuse(problems['unwritable-config']({ name, code: (failure as NodeJS.ErrnoException).code }));
  }
  const others = descriptions.filter((each) => !chosen.includes(each)).map(({ path }) => path);
  const isFoundByItself = folder === process.cwd() && findConfigs('.').join() === basename(name);
  reporter.note(`Wrote ${shownPath(name)}${best ? ` for ${chosen.map(({ path }) => path).join(', ')}` : ''}.`);
  if (others.length > 0) {
    reporter.note(
      `Also found: ${others.slice(0, namedOthers).join(', ')}${others.length > namedOthers ? ' and more' : ''}.`,
    );
  }
  reporter.note(`Next, run: npx tapweave generate${isFoundByItself ? '' : ` --config ${name}`}`);
  return reporter.finish([], []);
}
