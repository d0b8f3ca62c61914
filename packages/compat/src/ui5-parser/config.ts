import type { Config, Generator, Problem } from '@tapweave/core';
import inputUi5 from '@tapweave/input-ui5';
import outputDts from '@tapweave/output-dts';
import transformPatch, { type PatchRule } from '@tapweave/transform-patch';
import transformReplace from '@tapweave/transform-replace';
import { addEndpoints } from './endpoints.js';
import { gatherSymbols } from './library.js';
import { isShown } from './log.js';
import { withEnumsAsUnions, withOldConventions } from './output/conventions.js';
import { withoutRepeatedImports } from './output/imports.js';
import { keepOldPaths } from './output/layout.js';
import { withReplacements } from './output/replacements.js';
import { type PreProcessing, readSettings, type Settings } from './settings.js';
import { applyTemplates } from './templates/apply.js';
import type { Helper } from './templates/helpers.js';

/** Where a config of the old parser stands, and what its caller adds to it. */
export interface ParserConfigOptions {
  /** The path of the config file from `cwd`, for diagnostics. */
  name: string;
  /** The folder from which the config's paths, `apis/` and `replacements/` start; by default the process's. */
  cwd?: string | undefined;
  /** Takes the place of the config's `outdir`. */
  outdir?: string | undefined;
  /** Further Handlebars helpers. */
  helpers?: Record<string, Helper>;
  /** Gets the lines about the run's progress that `logLevel` asks for. */
  log?: ((line: string) => void) | undefined;
}

/** A rule that changes nothing, and logs what another will catch. */
function observer({ name, path }: PreProcessing, log: (line: string) => void): PatchRule {
  return { path, script: (value: unknown) => log(`"${name}" caught ${JSON.stringify(value)}`) };
}

async function assemble(generator: Generator, settings: Settings, options: ParserConfigOptions): Promise<void> {
  const { typeMap, substitutedTypes, cleanParamNames: parameterNames, logLevel } = settings;
  const { log = () => undefined, helpers = {} } = options;
  const inform = isShown('info', logLevel) ? log : () => undefined;
  addEndpoints(generator, settings, inform);
  for (const entry of settings.preProcessing) {
    const { comment, ...rule } = entry;
    inform(`Pre-processing "${rule.name}"${comment ? `: ${comment}` : ''}`);
    // The rule itself reports whatever is wrong with its path.
    const silent = { ...generator, report: () => undefined };
    if (isShown('debug', logLevel)) transformPatch({ rules: [observer(entry, log)] }).apply(silent);
    generator.use(transformPatch({ rules: [rule] }));
  }
  generator.use(inputUi5({ conventions: 'named', typeMap, substitutedTypes, parameterNames }));
  generator.use(outputDts({ layout: 'symbol' }));

  const { hooks } = generator;
  const symbols = gatherSymbols(generator);
  const templated = await applyTemplates(generator, settings, helpers, symbols);
  hooks.transform.tap('ui5-parser', withOldConventions);
  if (!templated.includes('enum')) hooks.transform.tap('ui5-parser', withEnumsAsUnions);
  keepOldPaths(generator, symbols, Object.keys(substitutedTypes));
  hooks.finish.tapPromise('ui5-parser', (files) => withReplacements(files, generator));
  if (settings.postProcessing.length === 0) return;
  generator.use(transformReplace({ rules: settings.postProcessing }));
  hooks.finish.tap('ui5-parser', (files) => files.map(withoutRepeatedImports));
}

/** Turns the data of the old parser's `config.json` into a config for `generate`, which reports its problems. */
export function parserConfig(data: unknown, options: ParserConfigOptions): Config {
  const { name, cwd, outdir } = options;
  const found: Problem[] = [];
  const settings = readSettings(data, name, outdir, (problem) => found.push(problem));
  const apply = async (generator: Generator): Promise<void> => {
    // Problems get a line and column only in a file that the run has read.
    if ((await generator.listFiles(name)).length > 0) await generator.readData(name);
    for (const problem of found) generator.report(problem);
    if (found.every(({ severity }) => severity === 'warning')) await assemble(generator, settings, options);
  };
  return { cwd, output: settings.outdir, plugins: [{ name: 'ui5-parser', apply }] };
}
