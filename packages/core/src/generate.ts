import { resolve } from 'node:path';
import { problems } from './catalogue.js';
import { checkOptions } from './check-options.js';
import type { Config, ImportChoice, Progress, Result } from './config.js';
import { configSchema } from './config-schema.js';
import { diagnose } from './diagnostics/diagnose.js';
import { Log } from './diagnostics/log.js';
import { Driver, PluginFailure } from './driver.js';
import { isOutputFile } from './file-builder.js';
import type { OutputFile, ParseContext } from './hooks.js';
import { mergeModels } from './merge-models.js';
import { createModel, type Model } from './model/model.js';
import type { Operation } from './model/operations.js';
import { withPaging } from './paging/find-paging.js';
import { chooseImportExtension } from './project/import-extension.js';
import { nameOf } from './sources/disk.js';
import { Sources } from './sources/sources.js';
import { createSymbols } from './symbols.js';
import { checkPaths } from './writing/paths.js';
import { manifestOf, writeOutput } from './writing/write.js';

interface Run {
  config: Config;
  cwd: string;
  log: Log;
  driver: Driver;
  sources: Sources;
  formatManifest?: (file: OutputFile) => Promise<OutputFile>;
}

type Outcome = Pick<Result, 'files' | 'model' | 'changes' | 'imports'>;

function describeData(data: unknown): string {
  if (Array.isArray(data)) return 'is a list';
  if (typeof data !== 'object' || data === null) return 'is plain text or a single value';
  const keys = Object.keys(data).map((key) => JSON.stringify(key.slice(0, 40)));
  if (keys.length === 0) return 'is an empty object';
  return `has the top-level keys ${keys.slice(0, 6).join(', ')}${keys.length > 6 ? ' and more' : ''}`;
}

/** Checked at once, so that the blame for an incomplete operation does not fall on an output. */
function checkOperation(operation: Operation, index: number): void {
  const lacking = [
    ...(['id', 'name', 'method', 'path'] as const).filter((key) => typeof operation[key] !== 'string'),
    ...(['tags', 'parameters', 'responses', 'security'] as const).filter((key) => !Array.isArray(operation[key])),
  ];
  if (lacking.length > 0) throw new TypeError(`operations[${index}] of the added model lacks ${lacking.join(', ')}`);
}

/** An input that has stated the paging of some operations has looked at them all. */
const withAnyPaging = (model: Model): Model =>
  model.operations.some(({ paging }) => paging) ? model : withPaging(model);

async function readModel({ config, log, driver, sources }: Run): Promise<Model | undefined> {
  const documents = await sources.readInputs();
  if (log.failed) return undefined;
  config.onProgress?.({ stage: 'parse' });
  const unclaimed = new Set(documents);
  const models: Model[] = [];
  const context: ParseContext = {
    take(test) {
      const taken = [...unclaimed].filter((document) => test(document));
      for (const document of taken) unclaimed.delete(document);
      return taken;
    },
    add(model) {
      model.operations?.forEach(checkOperation);
      models.push(createModel(model));
    },
  };
  await driver.hooks.parse.promise(context);
  for (const { name, data } of unclaimed) {
    // A glob may also match the parts that a description refers to.
    if (sources.isReferenced(name)) continue;
    const details = { name, found: describeData(data), inputs: driver.tappers('parse') };
    log.report(problems['unknown-format'](details, `${name}#`));
  }
  if (documents.length === 0 && models.length === 0 && !log.failed) log.report(problems['no-input']({}));
  if (models.length === 0) return createModel();
  return (context.wanted?.asWritten ? models : models.map(withAnyPaging)).reduce(mergeModels);
}

async function emit({ log, driver: { hooks } }: Run, model: Model): Promise<OutputFile[]> {
  const symbols = createSymbols();
  const files: OutputFile[] = [];
  const addFile = (file: OutputFile): void => {
    if (!isOutputFile(file)) {
      throw new TypeError('addFile takes { path, text }, both strings');
    }
    files.push(file);
  };
  await hooks.declare.promise({ model, symbols });
  if (!log.failed) await hooks.emit.promise({ model, symbols, addFile });
  return log.failed ? [] : checkPaths((await hooks.finish.promise(files)) ?? files, log.report);
}

/** Fills in the outcome stage by stage, and stops after the first stage with an error. */
async function runStages(run: Run, outcome: Outcome): Promise<void> {
  const { config, cwd, log, driver, sources } = run;
  const begin = (stage: Progress['stage']): boolean => {
    if (!log.failed) config.onProgress?.({ stage });
    return !log.failed;
  };
  const mayGoOn = (): boolean => {
    if (config.strict && log.warnings > 0 && !log.failed) log.report(problems.strict({ count: log.warnings }));
    return !log.failed;
  };

  for (const plugin of config.plugins) driver.use(plugin);
  await driver.applied();
  if (!begin('load')) return;
  const parsed = await readModel(run);
  if (!parsed || !begin('transform')) return;
  sources.settle();
  outcome.model = (await driver.hooks.transform.promise(parsed)) ?? parsed;
  if (!begin('emit')) return;
  const files = await emit(run, outcome.model);
  const manifest = log.failed ? undefined : await run.formatManifest?.(manifestOf(files, config.name));
  if (!log.failed) sources.settle();
  if (!mayGoOn()) return;
  outcome.files = files;
  if (config.output === undefined) return;
  begin('write');
  outcome.changes = writeOutput(files, {
    ...config,
    cwd,
    output: config.output,
    report: log.report,
    mayGoOn,
    manifest: manifest?.text,
  });
}

function importChoice({ importExtension, output }: Config, cwd: string, touched: Set<string>): ImportChoice {
  if (importExtension !== undefined) return { extension: importExtension, reason: 'the options say so' };
  if (output === undefined) return { extension: '.js', reason: 'there is no output folder' };
  return chooseImportExtension(resolve(cwd, output.replaceAll('\\', '/')), cwd, touched);
}

/** Runs one job: reads its inputs, runs its plugins and, if it has an `output`, writes the files. */
export async function generate(config: Config): Promise<Result> {
  const outcome: Outcome = { files: [], changes: { written: [], unchanged: [], removed: [] } };
  const faults = checkOptions(config, configSchema, { owner: 'the config' });
  if (faults.length > 0) return { ok: false, ...outcome, diagnostics: diagnose(faults), dependencies: [], timings: [] };

  const cwd = resolve(config.cwd ?? '');
  const log = new Log();
  const output = config.output === undefined ? undefined : nameOf(cwd, config.output);
  const { lenient = false } = config;
  const importExtension = (): ImportChoice['extension'] => {
    outcome.imports ??= importChoice(config, cwd, sources.touched);
    return outcome.imports.extension;
  };
  const formatManifest = (format: Run['formatManifest']): void => {
    run.formatManifest = format;
  };
  const driver = new Driver(log, (report) => ({
    cwd,
    output,
    lenient,
    importExtension,
    formatManifest,
    ...sources.services(report),
  }));
  const sources: Sources = new Sources({ ...config, cwd }, driver.hooks, log.report);
  const run: Run = { config, cwd, log, driver, sources };
  try {
    await runStages(run, outcome);
  } catch (failure) {
    if (!(failure instanceof PluginFailure)) throw failure;
  } finally {
    await sources.close();
  }
  return {
    ok: !log.failed,
    ...outcome,
    diagnostics: log.diagnostics({ texts: sources.texts, folds: config.fold ?? true, conceal: sources.conceal }),
    dependencies: [...sources.touched].sort(),
    globs: sources.globs,
    timings: driver.timings,
  };
}
