import { readFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { posix, resolve } from 'node:path';
import { definePlugin, type OutputFile, type PluginFactory } from '@tapweave/core';
import { biome } from './biome.js';
import { oxfmt } from './oxfmt.js';
import { prettier } from './prettier.js';
import { problems } from './problems.js';
import { type Format, findProject } from './project.js';

/** The options of the plugin. */
export interface FormatterOptions {
  /** The formatter, which must be installed in the project. */
  formatter: 'prettier' | 'biome' | 'oxfmt';
}

const name = 'transform-formatter';
const formatters = { prettier, biome, oxfmt };
/** After every tap that changes the text. */
const lastStage = 10_000;
const mostPasses = 3;
const mostLinesOfCause = 12;

/** A formatter may change its own result, and its check would then fail on the first. */
async function settle(format: Format, path: string, given: string): Promise<string> {
  // What an earlier run wrote has settled already, which spares most runs the second pass.
  const written = await readFile(path, 'utf8').catch(() => undefined);
  let text = given;
  for (let pass = 0; pass < mostPasses; pass++) {
    const before = text;
    text = await format(path, before);
    if (text === before || text === written) break;
  }
  return text;
}

function causeOf(failure: unknown): string {
  const lines = (failure instanceof Error ? failure.message : String(failure))
    .split('\n')
    .filter((line) => line.trim());
  return lines.slice(0, mostLinesOfCause).join('\n').replace(/ ?━+/g, '').trim();
}

/** Formats the generated files with the project's own formatter and config, before they are compared and written. */
const transformFormatter: PluginFactory<FormatterOptions> = definePlugin<FormatterOptions>({
  name,
  required: ['formatter'],
  options: {
    formatter: { description: 'The formatter, which must be installed in the project.', enum: Object.keys(formatters) },
  },
  async apply(generator, options) {
    const { cwd, output = '.', hooks, report } = generator;
    const formatter = formatters[options.formatter];
    const project = await findProject(formatter, generator);
    if (project === undefined) return report(problems.missing({ name: formatter.packageName, folder: output }));

    let format: Format | undefined;
    let hasFailed = false;
    const formatFile = async (file: OutputFile): Promise<OutputFile> => {
      try {
        format ??= formatter.open(project);
        return hasFailed ? file : { ...file, text: await settle(format, resolve(cwd, output, file.path), file.text) };
      } catch (failure) {
        // A bad config fails on every file, so only the first is reported.
        const details = { name: options.formatter, path: posix.join(output, file.path), cause: causeOf(failure) };
        if (!hasFailed) report(problems.failed(details));
        hasFailed = true;
        return file;
      }
    };
    generator.formatManifest?.(formatFile);
    hooks.finish.tapPromise({ name, stage: lastStage }, async (files) => {
      const formatted = [...files];
      const waiting = files.entries();
      const work = async (): Promise<void> => {
        for (const [index, file] of waiting) formatted[index] = await formatFile(file);
      };
      await Promise.all(Array.from({ length: availableParallelism() }, work));
      return formatted;
    });
  },
});

export default transformFormatter;
