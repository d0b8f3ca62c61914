/** The `code` of a system or library error, such as `ENOENT`. */
export function failureCode(failure: unknown): string | undefined {
  const code = (failure as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

/** What went wrong, in words. A system error loses its call and absolute path. */
export function failureText(failure: unknown): string {
  if (!(failure instanceof Error)) return String(failure);
  if (failureCode(failure) === 'ERR_INVALID_ARG_VALUE') return 'its path holds a character that no path can have';
  const system = /^(E[A-Z]+): ([^,]+),/.exec(failure.message);
  return system ? `${system[2]} (${system[1]})` : failure.message || (failureCode(failure) ?? failure.name);
}
