import type { HelperOptions } from 'handlebars';
import { commentLines, commentOf } from './comments.js';
import type { ClassContext } from './contexts.js';

/** A Handlebars helper. Its last argument is the options object of Handlebars. */
export type Helper = (...values: never[]) => unknown;

function holds(left: string, operator: string, right: string): unknown {
  switch (operator) {
    case '==':
    case '!=':
      // biome-ignore lint/suspicious/noDoubleEquals: templates ask for JavaScript's loose comparison.
      return (left == right) === (operator === '==');
    case '===':
      return left === right;
    case '!==':
      return left !== right;
    case '<':
      return left < right;
    case '<=':
      return left <= right;
    case '>':
      return left > right;
    case '>=':
      return left >= right;
    case '&&':
      return left && right;
    case '||':
      return left || right;
    default:
      throw new Error(`"${operator}" is not one of == === != !== < <= > >= && ||`);
  }
}

const branch = (condition: unknown, context: unknown, { fn, inverse }: HelperOptions): string =>
  (condition ? fn : inverse)(context);

function isOrDescendsFrom(context: ClassContext | undefined, type: string): boolean {
  for (let current = context; current; current = current.baseclass) {
    if (type === current.basename || type === current.name) return true;
  }
  return false;
}

/** The helpers that the old parser's templates had. */
export const builtInHelpers: Record<string, Helper> = {
  ifCond(this: unknown, left: string, operator: string, right: string, options: HelperOptions) {
    return branch(holds(left, operator, right), this, options);
  },
  unlessCond(this: unknown, left: string, operator: string, right: string, options: HelperOptions) {
    return branch(!holds(left, operator, right), this, options);
  },
  ifIsThis(this: unknown, type: string, options: HelperOptions) {
    return branch(type === 'this' || isOrDescendsFrom(options.data.root, type), this, options);
  },
  getNamespace: (name = '') => String(name).split('.').slice(0, -1).join('.'),
  getName: (name = '') => String(name).split('.').at(-1),
  toNamespace: (name = '') => String(name).replaceAll('/', '.'),
  documentThis: (html: unknown) => commentLines(commentOf(html)),
  breakpointer: (value: unknown) => value,
};
