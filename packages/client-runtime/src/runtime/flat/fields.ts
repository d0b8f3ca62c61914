import { own } from '../base/route.js';

/** The fields of a call's data, whether it is an object or a form. Those that are `undefined` are left out. */
export function fieldsOf(data: unknown): [string, unknown][] {
  if (!(data instanceof FormData || data instanceof URLSearchParams)) {
    return typeof data === 'object' ? Object.entries(data ?? {}).filter(([, value]) => value !== undefined) : [];
  }
  const fields: [string, unknown][] = [];
  data.forEach((value: unknown, name: string) => {
    fields.push([name, value]);
  });
  return fields;
}

/** One field of a call's data. A getter of its class counts, but not what every object inherits. */
export function fieldOf(data: unknown, name: string): unknown {
  if (data instanceof FormData || data instanceof URLSearchParams) return data.get(name) ?? undefined;
  if (typeof data !== 'object' || data === null) return undefined;
  return name in Object.prototype ? own(data as Record<string, unknown>, name) : Reflect.get(data, name);
}
