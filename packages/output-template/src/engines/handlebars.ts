import { createRequire } from 'node:module';
import type { SourceLocation, SourceText } from '@tapweave/core';
import type HandlebarsModule from 'handlebars';
import {
  type Engine,
  failureAt,
  locate,
  missingInclude,
  perTemplate,
  syntaxFailure,
  type TemplateFailure,
  unclosedBlock,
} from './engine.js';

type Handlebars = typeof HandlebarsModule;

/** The last argument of every helper call. */
interface CallOptions {
  name: string;
  fn?: (context: unknown) => string;
  loc: { source: string; start: { line: number; column: number } };
}

/** The part of Handlebars' code generator that can be overridden. Its typings leave it out. */
interface CodeGenerator {
  compiler: unknown;
  appendToBuffer(code: unknown, ...rest: unknown[]): unknown;
}

/** Handlebars joins unescaped values with `+`, so `{{major}}{{minor}}` would print the sum of two numbers. */
function printValuesAsText(instance: Handlebars): void {
  const { JavaScriptCompiler } = instance as unknown as { JavaScriptCompiler: new () => CodeGenerator };
  class TextGenerator extends JavaScriptCompiler {
    override compiler = TextGenerator;
    override appendToBuffer(code: unknown, ...rest: unknown[]): unknown {
      return super.appendToBuffer(['String(', code, ')'], ...rest);
    }
  }
  Object.assign(instance, { JavaScriptCompiler: TextGenerator });
}

function placeOf({ loc }: CallOptions): SourceLocation {
  return { file: loc.source, line: loc.start.line, column: loc.start.column + 1 };
}

const blockTags = /\{\{~?(?:#|\^(?!\s*~?\})|(\/))/g;

function parseFailure(error: unknown, template: SourceText): TemplateFailure {
  const { message, lineNumber } = error as Error & { lineNumber?: number };
  const block = message.endsWith("got 'EOF'") && unclosedBlock(template, blockTags);
  // The parser's own message lists the names of its tokens, which tell a reader nothing.
  const line = /^\w+ error on line (\d+)/.exec(message)?.[1];
  const cause = line ? 'a tag is malformed or out of place' : message.replace(/ - \d+:\d+$/, '');
  return block || syntaxFailure(cause, { file: template.name, line: lineNumber ?? Number(line ?? 1) });
}

function registerHelpers(handlebars: Handlebars, helpers: Record<string, unknown>): void {
  const all = { ...handlebars.helpers };
  for (const [name, helper] of Object.entries(helpers as Record<string, (...values: unknown[]) => unknown>)) {
    all[name] = function (this: unknown, ...values: unknown[]): unknown {
      const { fn } = values.pop() as CallOptions;
      return helper.apply(this, fn ? [fn(this), ...values] : values);
    };
  }
  for (const [name, helper] of Object.entries(all)) {
    handlebars.registerHelper(name, function (this: unknown, ...values: unknown[]): unknown {
      try {
        return Reflect.apply(helper, this, values);
      } catch (error) {
        throw failureAt(error, placeOf(values.at(-1) as CallOptions));
      }
    });
  }
}

/** Handlebars. A helper that is used as a block gets the block's text as its first argument. */
export const handlebars: Engine = {
  extensions: ['.hbs', '.handlebars'],
  includes: /\{\{~?#?>\s*(?:'([^']+)'|"([^"]+)"|([^\s}~(]+))/g,
  compile(main, { helpers, escapesHtml, resolve }) {
    const instance = (createRequire(import.meta.url)('handlebars') as Handlebars).create();
    printValuesAsText(instance);
    registerHelpers(instance, helpers);
    const used: SourceText[] = [];
    const compiled = perTemplate((template) => {
      const options = { srcName: template.name, noEscape: !escapesHtml };
      used.push(template);
      try {
        // `compile` is lazy, and would keep some faults for the first use.
        instance.precompile(template.text, options);
      } catch (error) {
        throw parseFailure(error, template);
      }
      return instance.compile(template.text, options);
    });
    const includeOf = (name: string): SourceLocation => {
      for (const template of used.toReversed()) {
        const match = [...template.text.matchAll(handlebars.includes)].find((groups) => groups.includes(name));
        if (match) return locate(template, match.index);
      }
      return { file: main.name };
    };
    const resolvePartial = (partial: unknown, context: unknown, options: CallOptions): unknown => {
      const known = builtIn(partial as never, context, options as never);
      if (known) return known;
      const included = resolve(options.name, main);
      if (included) return compiled(included);
      if (options.fn) return undefined;
      throw missingInclude(options.name, includeOf(options.name));
    };
    const builtIn = instance.VM.resolvePartial;
    Object.assign(instance, { VM: { ...instance.VM, resolvePartial } });
    return compiled(main);
  },
};
