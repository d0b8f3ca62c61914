import { createRequire } from 'node:module';
import type { SourceText } from '@tapweave/core';
import type MustacheModule from 'mustache';
import {
  type Engine,
  failureAt,
  locate,
  Markup,
  missingInclude,
  perTemplate,
  syntaxFailure,
  type TemplateFailure,
  unclosedBlock,
} from './engine.js';

type Token = [kind: string, name: string, start: number, end: number, children?: Token[]];
type Context = MustacheModule.Context;

/** The methods of Mustache's writer that take one token. Its typings misstate them. */
interface Writer {
  parse(text: string): Token[];
  render(text: string, view: object, partials: unknown): string;
  renderTokens(tokens: Token[], context: Context, ...rest: unknown[]): string;
  renderSection(token: Token, context: Context, ...rest: unknown[]): string | undefined;
  renderPartial(token: Token, context: Context, partials: unknown): string | undefined;
  escapedValue(token: Token, context: Context): string | undefined;
}

const blockTags = /\{\{\s*(?:[#^]|(\/))/g;

function parseFailure({ message }: Error, template: SourceText): TemplateFailure {
  const { text } = template;
  const end = Number(/ at (\d+)$/.exec(message)?.[1] ?? 0);
  const block =
    message.startsWith('Unclosed section') && unclosedBlock({ ...template, text: text.slice(0, end) }, blockTags);
  const offset = message.startsWith('Unclosed tag') ? text.lastIndexOf('{{') : end;
  return block || syntaxFailure(message.replace(/ at \d+$/, ''), locate(template, offset));
}

/** Mustache. A helper is a section; one that holds a single variable gets its value, and any other its text. */
export const mustache: Engine = {
  extensions: ['.mustache', '.mst'],
  includes: /\{\{>\s*([^\s}]+)/g,
  compile(main, { helpers, escapesHtml, resolve }) {
    const library: typeof MustacheModule = createRequire(import.meta.url)('mustache');
    const base = new library.Writer() as unknown as Writer;
    const writer: Writer = Object.create(base);
    let current = main;
    let escapes = escapesHtml;

    const parsed = perTemplate((template) => {
      try {
        return base.parse(template.text);
      } catch (error) {
        throw parseFailure(error as Error, template);
      }
    });
    const print = (value: unknown): string =>
      escapes && !(value instanceof Markup) ? library.escape(String(value ?? '')) : String(value ?? '');

    writer.escapedValue = (token, context) => print(context.lookup(token[1]));
    writer.renderSection = (token, context, ...rest) => {
      const [, name, start, , children = []] = token;
      const helper = Object.hasOwn(helpers, name) ? (helpers[name] as (value: unknown) => unknown) : undefined;
      const argument = (): unknown => {
        const [only] = children;
        if (children.length === 1 && (only?.[0] === 'name' || only?.[0] === '&')) return context.lookup(only[1]);
        const before = escapes;
        escapes = false;
        const text = writer.renderTokens(children, context, ...rest);
        escapes = before;
        return text;
      };
      const template = current;
      try {
        return helper ? print(helper(argument())) : base.renderSection.call(writer, token, context, ...rest);
      } catch (error) {
        throw failureAt(error, locate(template, start));
      }
    };
    writer.renderPartial = (token, context) => {
      const [outer, included] = [current, resolve(token[1], main)];
      if (!included) throw missingInclude(token[1], locate(outer, token[2]));
      parsed(included);
      current = included;
      const text = base.renderPartial.call(writer, token, context, () => included.text);
      current = outer;
      return text;
    };

    parsed(main);
    return (context) => {
      [current, escapes] = [main, escapesHtml];
      return writer.render(main.text, context, {});
    };
  },
};
