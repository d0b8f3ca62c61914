import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Generator, SourceText } from '@tapweave/core';
import type Handlebars from 'handlebars';
import { isObject } from '../../json-objects.js';
import { problems } from '../problems.js';
import { builtInHelpers, type Helper } from './helpers.js';

/** Gives the text for a context, or nothing once the template has failed. */
export type Render = (context: object) => string | undefined;

type Instance = typeof Handlebars;

const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

async function loadHelpers(handlebars: Instance, file: string, { cwd, report }: Generator): Promise<void> {
  try {
    const module: Record<string, unknown> = await import(pathToFileURL(resolve(cwd, file)).href);
    const { registerHelpers, ...named } = isObject(module.default) ? module.default : module;
    if (typeof registerHelpers === 'function') await registerHelpers(handlebars);
    for (const [name, helper] of Object.entries(named)) {
      if (typeof helper === 'function') handlebars.registerHelper(name, helper as Handlebars.HelperDelegate);
    }
  } catch (error) {
    report(problems['bad-helpers']({ file, reason: reasonOf(error) }, file));
  }
}

/** Handlebars does not say where a helper failed, but tells the helper where it was called. */
function locateFailures(handlebars: Instance): void {
  for (const [name, helper] of Object.entries(handlebars.helpers)) {
    handlebars.registerHelper(name, function (this: unknown, ...values: unknown[]): unknown {
      try {
        return Reflect.apply(helper, this, values);
      } catch (error) {
        const { loc } = values.at(-1) as { loc?: { start: { line: number } } };
        const { lineNumber = loc?.start.line } = Object(error) as { lineNumber?: number };
        throw Object.assign(new Error(reasonOf(error)), { lineNumber });
      }
    });
  }
}

/** Makes a Handlebars of this run's own, and returns its compiler. Each template's first failure is reported. */
export async function createEngine(
  generator: Generator,
  helpersFile: string | undefined,
  helpers: Record<string, Helper>,
): Promise<(template: SourceText) => Render> {
  const handlebars = (await import('handlebars')).default.create();
  handlebars.registerHelper(builtInHelpers as Handlebars.HelperDeclareSpec);
  if (helpersFile !== undefined) await loadHelpers(handlebars, helpersFile, generator);
  handlebars.registerHelper(helpers as Handlebars.HelperDeclareSpec);
  locateFailures(handlebars);

  return ({ name: file, text }) => {
    const template = handlebars.compile(text, { noEscape: true });
    let hasFailed = false;
    return (context) => {
      try {
        return hasFailed ? undefined : template(context);
      } catch (error) {
        hasFailed = true;
        const message = reasonOf(error);
        const line = (error as { lineNumber?: number }).lineNumber ?? Number(/on line (\d+)/.exec(message)?.[1] ?? 1);
        const reason = message.replace(/^Parse error.*\n(?=Expecting)/s, '').replace(/\n.*| - \d+:\d+$/s, '');
        generator.report(problems['bad-template']({ reason }, { file, line }));
        return undefined;
      }
    };
  };
}
