/** An object from a config or an api.json, whose values are not yet checked. */
export type Data = Record<string, unknown>;

/** Whether a value is an object other than a list. */
export function isRecord(value: unknown): value is Data {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The objects in a list, or none if the value is no list. */
export function records(value: unknown): Data[] {
  return Array.isArray(value) ? value.filter(isRecord) : [];
}

/** The value if it is a string. */
export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}
