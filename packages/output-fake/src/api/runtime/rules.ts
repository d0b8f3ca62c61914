// The declarations below are copied into `fake-api.ts` as text.

/** What a value must be like. A function lets rules refer to each other in any order. */
export type Rule = Kind | Limits | (() => Rule);

type Kind = 'any' | 'never' | 'string' | 'number' | 'integer' | 'boolean' | 'bigint' | 'date';

/** `min` and `max` bound a number, or else the length of a text or a list, or the count of keys. */
interface Limits {
  is?: Kind;
  min?: number;
  max?: number;
  above?: number;
  below?: number;
  step?: number;
  patterns?: readonly RegExp[];
  values?: readonly unknown[];
  items?: Rule;
  isUnique?: true;
  fields?: Record<string, Rule>;
  required?: readonly string[];
  others?: Rule;
  all?: readonly Rule[];
  any?: readonly Rule[];
  one?: readonly Rule[];
  not?: Rule;
}

export type Data = Record<string, unknown>;

export function isData(value: unknown): value is Data {
  return Object.prototype.toString.call(value) === '[object Object]';
}

export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

export function valueAt(value: unknown, path: string[]): unknown {
  const step = (holder: unknown, key: string): unknown =>
    isData(holder) ? Object.getOwnPropertyDescriptor(holder, key)?.value : undefined;
  return path.reduce(step, value);
}

/** A copy of the holder with a value at the end of the path. */
export function withValue(holder: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  if (!isData(holder) && value === undefined) return holder;
  return { ...(isData(holder) && holder), [key]: withValue(valueAt(holder, [key]), rest, value) };
}

function limitsOf(rule: Rule): Limits {
  return typeof rule === 'function' ? limitsOf(rule()) : typeof rule === 'string' ? { is: rule } : rule;
}

function ruleAt({ fields, others }: Limits, key: string): Rule | undefined {
  return (valueAt(fields, [key]) as Rule | undefined) ?? others;
}

function hasKind(value: unknown, kind: Kind): boolean {
  if (kind === 'date') return value instanceof Date;
  return kind === 'integer' ? Number.isInteger(value) : kind === 'any' || typeof value === kind;
}

function measureOf(value: unknown): number {
  if (typeof value === 'string' || isList(value)) return [...value].length;
  return isData(value) ? Object.values(value).filter((inner) => inner !== undefined).length : Number(value);
}

export function fits(value: unknown, rule: Rule): boolean {
  const limits = limitsOf(rule);
  const { is = 'any', min = -Infinity, max = Infinity, above = -Infinity, below = Infinity, step, items } = limits;
  if (value === undefined || !hasKind(value, is)) return false;
  const size = measureOf(value);
  const steps = step ? size / step : 0;
  const meets = (inner: Rule): boolean => fits(value, inner);
  const hasFields = (data: Data): boolean =>
    (limits.required ?? []).every((key) => valueAt(data, [key]) !== undefined) &&
    Object.entries(data).every(([key, inner]) => inner === undefined || fits(inner, ruleAt(limits, key) ?? 'any'));
  return (
    !(size < min || size > max || size <= above || size >= below || Math.abs(steps - Math.round(steps)) > 1e-9) &&
    (limits.patterns ?? []).every((pattern) => pattern.test(value as string)) &&
    (limits.values?.includes(value) ?? true) &&
    (!items || (isList(value) && value.every((item) => fits(item, items)))) &&
    (!limits.isUnique || !isList(value) || new Set(value).size === value.length) &&
    (!limits.fields || (isData(value) && hasFields(value))) &&
    (limits.all?.every(meets) ?? true) &&
    (limits.any?.some(meets) ?? true) &&
    (!limits.one || limits.one.filter(meets).length === 1) &&
    !(limits.not && meets(limits.not))
  );
}

/** A field that is there but `undefined` was cleared, so it is as empty as its rule allows. */
function fittedFields(value: Data, limits: Limits, fallback: unknown): Data {
  const { fields = {}, required = [] } = limits;
  const isOpen = limits.others !== undefined || Object.keys(fields).length === 0;
  const keys = new Set([...Object.keys(fields), ...(isOpen ? Object.keys(value) : [])]);
  const entries = [...keys].map((key): [string, unknown] => {
    const [given, standIn, rule] = [valueAt(value, [key]), valueAt(fallback, [key]), ruleAt(limits, key) ?? 'any'];
    if (given !== undefined && given !== null) return [key, fitted(given, rule, standIn)];
    if (!required.includes(key)) return [key, fits(given, rule) ? given : undefined];
    const blanks = key in value ? [null, [], false].filter((blank) => fits(blank, rule)) : [];
    return [key, [...blanks, standIn][0]];
  });
  return Object.fromEntries(entries);
}

function repaired(value: unknown, limits: Limits, fallback: unknown): unknown {
  const { items, all, any = limits.one } = limits;
  if (items && isList(value)) {
    const spares = isList(fallback) ? fallback : [];
    return value.map((item, index) => fitted(item, items, spares[index % spares.length]));
  }
  if (any) {
    const whole = any.filter((member) => fits(value, member));
    const members = whole.length > 0 ? whole : any.filter((member) => fits(fallback, member));
    const results = members.map((member) => fitted(value, member, fits(fallback, member) ? fallback : undefined));
    return results.sort((a, b) => measureOf(b) - measureOf(a)).find((result) => fits(result, limits));
  }
  if (!isData(value)) return all?.reduce((result, member) => fitted(result, member, fallback), value) ?? value;
  if (!all) return limits.fields ? fittedFields(value, limits, fallback) : value;
  const result: Data = {};
  for (const member of all) Object.assign(result, repaired({ ...value, ...result }, limitsOf(member), fallback));
  return result;
}

/** A number as text, or the other way round. Servers take a decimal in either form, and send it in one. */
function respelt(value: unknown): unknown {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' && /^-?\d+(?:\.\d+)?$/.test(value) ? Number(value) : undefined;
}

/** As much of a value as a rule describes and allows. The rest comes from `fallback`, which meets the rule. */
export function fitted(value: unknown, rule: Rule, fallback: unknown): unknown {
  const result = repaired(value, limitsOf(rule), fallback);
  if (fits(result, rule)) return result;
  return fits(respelt(value), rule) ? respelt(value) : fallback;
}
