import { importGenerated, typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';

/** The value, and each copy of it with one part left out or of another type. */
function variants(value) {
  const others = [null, 1, 'a', true, [], {}];
  if (typeof value !== 'object' || value === null) return [value, ...others];
  const entries = Object.entries(value);
  const rebuild = (list) => (Array.isArray(value) ? list.map(([, inner]) => inner) : Object.fromEntries(list));
  const changed = entries.flatMap(([key, inner], index) => [
    entries.toSpliced(index, 1),
    ...variants(inner).map((other) => entries.with(index, [key, other])),
  ]);
  return [value, ...others, ...changed.map(rebuild)];
}

/**
 * Unknown keys are kept, and the compiler is wary of an object that shares no key with an all-optional type.
 * So each object is also said to lack the optional keys that it lacks.
 */
function printHead(types) {
  const keys = types.matchAll(/^ +(?:([\w$]+)|('.*'|".*"))\?:/gm);
  const optional = new Set(Array.from(keys, ([, bare, quoted]) => quoted ?? `'${bare}'`));
  return `import type * as types from './types.js';
type Lacking<Value> = { [Key in Exclude<${['never', ...optional].join(' | ')}, keyof Value | keyof Object>]?: never };
type Mutable<Value> = { -readonly [Key in keyof Value]: Plain<Value[Key]> };
type Plain<Value> = Value extends readonly unknown[] ? Mutable<Value> : Value extends object ? Mutable<Value> & Lacking<Value> : Value;
declare function exact<const Value>(value: Value): NoInfer<Plain<Value>>;
`;
}

/**
 * Parses the values listed for each type, and variants of them, and compiles each result as that type.
 * A schema gets its type by a cast, so only the values can show that the two agree.
 */
export async function compileParsed(files, valuesByType) {
  const schemas = await importGenerated(scratch(files), 'zod.ts');
  const lines = valuesByType.flatMap(([name, values]) => {
    const results = values.flatMap(variants).map((value) => schemas[`${name}Schema`].safeParse(value));
    const texts = new Set(results.flatMap(({ success, data }) => (success ? JSON.stringify(data) : [])));
    return Array.from(texts, (text) => `exact(${text}) satisfies types.${name};`);
  });
  const types = files.find(({ path }) => path === 'types.ts');
  const text = printHead(types.text) + lines.join('\n');
  const errors = await typeErrors(scratch([types, { path: 'parsed.ts', text }]));
  const lineOf = (error) => text.split('\n')[Number(/\((\d+),/.exec(error)?.[1]) - 1];
  return { count: lines.length, refused: errors.map((error) => `${lineOf(error)} ${error}`) };
}
