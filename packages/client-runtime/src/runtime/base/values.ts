/** Tells whether a value holds bytes, of which JSON would keep nothing. Names also hold across realms, as under Jest. */
export function isFile(value: unknown): boolean {
  return (
    typeof value === 'object' &&
    (value instanceof Blob ||
      /Blob|File|\wArray|Buffer|View|Stream|FormData/.test(Object.prototype.toString.call(value)) ||
      typeof (value as { pipe?: unknown } | null)?.pipe === 'function')
  );
}

/** Throws if a file stands anywhere in a value. */
function refuseFiles(value: unknown): void {
  if (isFile(value)) throw new TypeError('A file cannot be sent as text or JSON');
  if (typeof value === 'object' && value && !('toJSON' in value)) Object.values(value).forEach(refuseFiles);
}

/** A value as JSON. */
export function toJson(value: unknown): string {
  // First, because it reports a cycle.
  const text = JSON.stringify(value);
  refuseFiles(value);
  return text;
}

/** A single value as text. */
export function toText(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'object' ? toJson(value) : `${value as string}`;
}

/** Tells whether a value has parts that a style arranges. */
export function isCompound(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Date || isFile(value));
}
