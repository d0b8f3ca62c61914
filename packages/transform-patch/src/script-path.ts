import { JSONPath } from 'jsonpath-plus';
import type { Location } from './tree.js';

/** What jsonpath-plus turns `@`, `@parent` and the rest into, and `$` for the root. */
const variables = '{ _$_v, _$_parent, _$_parentProperty, _$_property, _$_root, _$_path, _$_root: $ }';

/** A filter, compiled once. The library's own evaluators lack regular expressions or start a context for each value. */
class Filter {
  readonly #test: (context: object) => unknown;

  constructor(code: string) {
    // The library misses an `@` that stands last or right before a comparison.
    const expression = code.replace(/@(?=[=!<>]=|$)/g, () => '_$_v');
    this.#test = new Function(variables, `return (${expression});`) as (context: object) => unknown;
  }

  runInNewContext(context: object): unknown {
    try {
      return this.#test(context);
    } catch (error) {
      // `@.module.startsWith(…)` on a value without a module is no match, whereas an unknown name is a mistake.
      if (error instanceof TypeError) return false;
      throw error;
    }
  }
}

function select(path: string, data: unknown): Location[] {
  const pointers: string[] | undefined = JSONPath({ path, json: data as object, resultType: 'pointer', eval: Filter });
  return (Array.isArray(pointers) ? pointers : []).map((pointer) =>
    pointer
      .split('/')
      .slice(1)
      .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~')),
  );
}

/** A bracket with a filter or expression, or else with keys and indexes. */
const bracket = /\[\s*(\??\(.*?\))\s*\](?=[.[^~]|$)|\[((?:'[^']*'|"[^"]*"|[^\]'"])*)\]/gs;

/** Spells out what is usual JSONPath but matches nothing in the library: spaces, lists of quoted keys and `[-1]`. */
function normalize(path: string): string {
  return path.trim().replace(bracket, (whole, code: string | undefined, keys = '') => {
    if (code !== undefined) return `[${code.replace(/\s*\n\s*/g, ' ')}]`;
    if (keys.trim().startsWith('?')) return whole;
    const list: string[] = keys.match(/'[^']*'|"[^"]*"|[^\s,][^,]*?(?=\s*(?:,|$))/g) ?? [];
    const steps = list.map((key) => (/^-\d+$/.test(key) ? `${key}:${Number(key) + 1 || ''}` : key));
    return `[${steps.length > 1 ? steps.map((key) => key.replace(/^(['"])(.*)\1$/, '$2')).join() : steps.join()}]`;
  });
}

/** Compiles a JSONPath whose filters are JavaScript, so it must come from the user's config. Throws on bad syntax. */
export function compileScriptPath(written: string): (data: unknown) => Location[] {
  const path = normalize(written);
  if (!path.startsWith('$')) throw new Error('a path starts with $');
  // The library parses a filter only when a value reaches it, and reads a malformed one as a key.
  for (const step of JSONPath.toPathArray(path)) {
    if (!step.startsWith('?')) continue;
    if (!/^\?\(.*\)$/s.test(step)) throw new Error(`a filter is written [?(…)], not [${step}]`);
    select(`$[${step}]`, [{}]);
  }
  return (data) => select(path, data);
}
