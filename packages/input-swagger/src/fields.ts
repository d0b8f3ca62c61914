/** An object of a description, whose values are still unchecked. */
export type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Text, also where YAML made a number or boolean of it. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : undefined;
}

function isString(value: unknown): value is string {
  return typeof value === 'string';
}

/** The texts of a list. A lone text counts as a list of one. */
export function textsOf(value: unknown): string[] {
  if (Array.isArray(value) && value.every(isString)) return value;
  const texts: string[] = [];
  for (const item of Array.isArray(value) ? value : [value]) {
    const text = textOf(item);
    if (text !== undefined) texts.push(text);
  }
  return texts;
}

/** A finite number, also where it was quoted. */
export function numberOf(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

/** Whether a flag is set, also where it was quoted or written as a number. */
export function isTrue(value: unknown): boolean {
  return value === true || value === 'true' || value === 1 || value === '1';
}
