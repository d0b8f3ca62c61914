import type { Server } from '@tapweave/core';

/** A server's URL with each variable at its default. */
export function serverUrl({ url, variables }: Server): string {
  return variables.reduce((text, variable) => text.replaceAll(`{${variable.name}}`, () => variable.default), url);
}
