import { createRequire } from 'node:module';
import { Script } from 'node:vm';
import type { SourceLocation, SourceText } from '@tapweave/core';
import { htmlText } from '@tapweave/typescript';
import type * as EtaModule from 'eta';
import {
  type Engine,
  failureAt,
  type Helper,
  Markup,
  missingInclude,
  perTemplate,
  syntaxFailure,
  TemplateFailure,
  unclosedBlock,
} from './engine.js';

type Eta = EtaModule.Eta;
type Parts = ReturnType<Eta['parse']>;

interface Compiled {
  run(this: object, data: object, options: object): string;
  /** The place in the template of the innermost frame of an error's stack. */
  placeOf(error: unknown): SourceLocation;
}

const countLines = (code: string): number => code.split(/\r\n?|[\n\u2028\u2029]/).length - 1;

/** Eta's code for a template, and for each of its lines the template's line, or 0 for Eta's own functions. */
function generateCode(eta: Eta, text: string): { code: string; lines: number[] } {
  const parts = (eta.withConfig({ debug: true }) as unknown as Eta).parse(text);
  const shell = { ...eta, parse: (): Parts => [], compileBody: (): string => '\0' } as unknown as Eta;
  const [head = '', tail = ''] = shell.compileToString(text).split('\0');
  const lines: number[] = new Array(countLines(head)).fill(0);
  let body = '';
  for (const part of parts) {
    const code = eta.compileBody([part]);
    const first = typeof part === 'string' ? undefined : part.lineNo;
    for (let offset = 0, count = countLines(code); offset < count; offset++) {
      lines.push(first === undefined ? lines.at(-1) || 1 : first + offset);
    }
    body += code;
  }
  return { code: `(function (it, options) { with (this.helpers) { ${head}${body}${tail}}})`, lines };
}

/** Looks for a brace that is never closed, with all but the code of the tags blanked out. */
function unclosedBrace({ name, text }: SourceText): TemplateFailure | undefined {
  const blank = (part: string): string => part.replace(/[{}]/g, ' ');
  const code = text
    .replace(/(?:^|%>).*?(?:<%|$)/gs, blank)
    .replace(/<%.*?%>/gs, (tag) => tag.replace(/(['"`])(?:\\.|(?!\1)[^\\])*\1|\/\/.*/g, blank));
  return unclosedBlock({ name, text: code }, /\{|(\})/g);
}

/** Eta's own `compile` would hide where the JavaScript in a tag is wrong. V8 tells, for a script that has a name. */
function compileTemplate(eta: Eta, { name: file, text }: SourceText): Compiled {
  const filename = `eta:${file}`;
  let lines: number[] = [];
  const placeOf = (error: unknown): SourceLocation => {
    const stack = error instanceof Error ? (error.stack ?? '') : '';
    const frames = stack.split(`${filename}:`).slice(1);
    const line = frames.map((frame) => lines[Number.parseInt(frame, 10) - 1] ?? lines.at(-1)).find(Boolean);
    return line ? { file, line } : { file };
  };
  try {
    // Eta gives a tag the line of its opening, so the code must start there.
    const generated = generateCode(eta, text.replace(/(<%[-_]?[ \t]*[=~]?)(?=[ \t]*\r?\n\s*[^\s=~])/g, '$1 /**/'));
    lines = generated.lines;
    return { run: new Script(generated.code, { filename }).runInThisContext(), placeOf };
  } catch (error) {
    const [, cause, line, column] = /^.*?: (.*) at line (\d+) col (\d+):/.exec(String(error)) ?? [];
    if (!cause) throw unclosedBrace({ name: file, text }) ?? syntaxFailure((error as Error).message, placeOf(error));
    throw syntaxFailure(cause, { file, line: Number(line), column: Number(column) });
  }
}

/** A stack holds only ten frames, so the template's would be lost under a helper that fails deep down. */
function withShortStack(helper: Helper): Helper {
  return (...values) => {
    try {
      return helper(...values);
    } catch (error) {
      if (error instanceof TemplateFailure) throw error;
      throw new Error(error instanceof Error ? error.message : String(error), { cause: error });
    }
  };
}

/** Eta. Helpers are in scope by their names, and also stand on `it`. */
export const eta: Engine = {
  extensions: ['.eta'],
  includes: /\b(?:include|layout)\(\s*(?:'([^']+)'|"([^"]+)"|`([^`$]+)`)/g,
  compile(main, setup) {
    const { Eta }: typeof EtaModule = createRequire(import.meta.url)('eta');
    const helpers: Record<string, Helper> = Object.create(null);
    for (const [name, helper] of Object.entries(setup.helpers)) helpers[name] = withShortStack(helper);
    const instance = new Eta({
      autoEscape: setup.escapesHtml,
      autoFilter: true,
      // Without a filter, Eta prints the words `undefined` and `null`, unlike the other engines.
      filterFunction: (value) => (value ?? '') as string,
      escapeFunction: (value) => (value instanceof Markup ? value.toString() : htmlText(String(value))),
    });
    const compiled = perTemplate((template) => compileTemplate(instance, template));
    const renderFile = (template: SourceText, data: object, options: object): string => {
      const { run, placeOf } = compiled(template);
      const render = (name: string, innerData: object, innerOptions: object): string => {
        const included = setup.resolve(name, template);
        if (included) return renderFile(included, innerData, innerOptions);
        // A layout is applied after the last tag, so its line is not on the stack.
        const layoutLine = template.text
          .split('\n')
          .findIndex((line) => /\blayout\(/.test(line) && line.includes(name));
        throw missingInclude(
          name,
          layoutLine < 0 ? placeOf(new Error()) : { file: template.name, line: layoutLine + 1 },
        );
      };
      try {
        return run.call({ config: instance.config, helpers, render }, data, options);
      } catch (error) {
        throw failureAt(error, placeOf(error));
      }
    };
    compiled(main);
    return (context) => renderFile(main, { ...helpers, ...context }, {});
  },
};
