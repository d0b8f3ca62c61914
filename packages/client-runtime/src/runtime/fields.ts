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

/** One field of a call's data. */
export function fieldOf(data: unknown, name: string): unknown {
  return fieldsOf(data).find(([key]) => key === name)?.[1];
}
