import { createRequire } from 'node:module';
import type { SourceLocation, SourceText } from '@tapweave/core';
import type NunjucksModule from 'nunjucks';
import {
  type Engine,
  failureAt,
  Markup,
  missingInclude,
  perTemplate,
  syntaxFailure,
  type TemplateFailure,
  unclosedBlock,
} from './engine.js';

interface Node {
  typename: string;
  lineno: number;
  colno: number;
}

interface Compiler {
  compile(node: Node, frame?: unknown): void;
  getCode(): string;
  _emit(code: string): void;
}

/** The exports of Nunjucks that its typings leave out. */
interface Internals {
  compiler: { Compiler: new (name: string) => Compiler };
  parser: { parse(text: string): Node };
}

const require = createRequire(import.meta.url);
const blockTags = /\{%-?\s*(end)?(?:block|call|filter|for|if|macro|switch)\b/g;
const calls: ReadonlySet<string> = new Set(['Filter', 'FunCall', 'In', 'Is']);
const includes: ReadonlySet<string> = new Set(['Include', 'Extends', 'Import', 'FromImport']);

/**
 * Compiles a template so that it tells `env` where it is, in each call and at each include.
 * By itself Nunjucks gives a fault the line of the last function call, which may be anywhere.
 */
function compileWithPlaces({ compiler, parser }: Internals, { name, text }: SourceText): object {
  class PlacingCompiler extends compiler.Compiler {
    override compile(node: Node, frame?: unknown): void {
      const place = (): string => JSON.stringify({ file: name, line: node.lineno + 1, column: node.colno + 1 });
      if (includes.has(node.typename)) this._emit(`env.including(${place()});`);
      if (calls.has(node.typename)) this._emit(`env.leave(env.enter(${place()}), `);
      super.compile(node, frame);
      if (calls.has(node.typename)) this._emit(')');
    }
  }
  try {
    const placing = new PlacingCompiler(name);
    placing.compile(require('nunjucks/src/transformer').transform(parser.parse(text), [], name));
    return new Function(placing.getCode())();
  } catch (error) {
    const { message, lineno, colno } = error as Error & { lineno?: number; colno?: number };
    // A fault without a line is one that shows only at the end.
    const block = !lineno && unclosedBlock({ name, text }, blockTags);
    throw (
      block ||
      syntaxFailure(message, {
        file: name,
        line: lineno || text.trimEnd().split('\n').length,
        column: colno || 1,
      })
    );
  }
}

/** Nunjucks. Each helper is both a filter and a function. */
export const nunjucks: Engine = {
  extensions: ['.njk', '.nunjucks'],
  includes: /\{%-?\s*(?:include|extends|import|from)\s+(?:'([^']+)'|"([^"]+)")/g,
  compile(main, { helpers, escapesHtml, resolve }) {
    const library: typeof NunjucksModule & Internals = require('nunjucks');
    const environment = new library.Environment([], { autoescape: escapesHtml, dev: true });
    for (const [name, helper] of Object.entries(helpers)) {
      const call = (...values: unknown[]): unknown => {
        const plain = values.map((value) => (value instanceof library.runtime.SafeString ? value.toString() : value));
        const result = helper(...(plain as never[]));
        return result instanceof Markup ? new library.runtime.SafeString(result.toString()) : result;
      };
      environment.addFilter(name, call).addGlobal(name, call);
    }

    const sources = new Map<string, SourceText>();
    const compiled = perTemplate((template) => {
      sources.set(template.name, template);
      const code = { type: 'code', obj: compileWithPlaces(library, template) };
      return new library.Template(code as unknown as string, environment, template.name, true);
    });
    let openCalls: SourceLocation[] = [];
    let lastInclude: SourceLocation = { file: main.name };
    let failure: TemplateFailure | undefined;
    type Found = (error: null, template: NunjucksModule.Template) => void;
    const getTemplate = (name: string, _: boolean, from: string, optional: boolean, found: Found): void => {
      const included = resolve(String(name), sources.get(from) ?? main);
      let template: NunjucksModule.Template;
      try {
        if (!included && !optional) throw missingInclude(String(name), lastInclude);
        template = compiled(included ?? { name: '', text: '' });
      } catch (error) {
        // Kept here, because Nunjucks wraps what passes through it.
        failure = failureAt(error, lastInclude);
        throw error;
      }
      found(null, template);
    };
    Object.assign(environment, {
      getTemplate,
      including: (place: SourceLocation): void => {
        lastInclude = place;
      },
      enter: (place: SourceLocation): number => openCalls.push(place),
      leave: (_: number, value: unknown): unknown => openCalls.pop() && value,
    });

    const template = compiled(main);
    return (context) => {
      [openCalls, failure] = [[], undefined];
      try {
        return template.render(context);
      } catch (error) {
        const cause = String((error as Error).message)
          .split('\n')
          .at(-1)
          ?.replace(/^\s*(?:\w*Error: )*/, '');
        throw failure ?? failureAt(cause, openCalls.at(-1) ?? lastInclude);
      }
    };
  },
};
