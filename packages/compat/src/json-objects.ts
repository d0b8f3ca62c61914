/** An object from a parsed document. */
export type JsonObject = Record<string, unknown>;

/** Whether a value is an object other than a list. */
export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The entries of an object whose values are objects too. Anything else has none. */
export function objectEntries(value: unknown): [string, JsonObject][] {
  return isObject(value)
    ? Object.entries(value).filter((entry): entry is [string, JsonObject] => isObject(entry[1]))
    : [];
}

/** The value if it is text. */
export const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

/** The value as a list of texts, if it is a list or a single text. */
export function textsOf(value: unknown): string[] | undefined {
  return Array.isArray(value) ? value.map(String) : typeof value === 'string' ? [value] : undefined;
}

/** The objects of a list. Anything else has none. */
export const objectsOf = (value: unknown): JsonObject[] => (Array.isArray(value) ? value.filter(isObject) : []);

function decodeKey(key: string): string {
  const unescaped = key.replaceAll('~1', '/').replaceAll('~0', '~');
  try {
    return decodeURIComponent(unescaped);
  } catch {
    return unescaped;
  }
}

function valueAt(document: JsonObject, keys: string[]): unknown {
  return keys.reduce<unknown>((holder, key) => {
    if (typeof holder !== 'object' || holder === null) return undefined;
    const own = [decodeKey(key), key].find((spelling) => Object.hasOwn(holder, spelling));
    return own === undefined ? undefined : Reflect.get(holder, own);
  }, document);
}

/**
 * Follows `$ref`s within a document, keeping the keys that stand beside them. A bare name is looked for in `section`.
 * The result is undefined if one dangles, leaves the document or goes in a circle.
 */
export function dereference(node: JsonObject, document: JsonObject, section: string): JsonObject | undefined {
  const seen = new Set<string>();
  let found = node;
  while (typeof found.$ref === 'string') {
    const { $ref: reference, ...beside } = found;
    const keys = reference.startsWith('#/') ? reference.split('/').slice(1) : [section, reference];
    const target = seen.has(reference) ? undefined : valueAt(document, keys);
    if (!isObject(target)) return undefined;
    seen.add(reference);
    found = { ...target, ...beside };
  }
  return found;
}
