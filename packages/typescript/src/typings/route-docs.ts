import type { Docs, Operation } from '@tapweave/core';

/** The docs of an operation's function, whose prose ends in its method and path. */
export function withRoute({ docs, method, path }: Operation): Docs {
  const route = `\`${method} ${path}\``;
  const prose = docs?.description?.trimEnd();
  return { ...docs, description: prose ? `${prose}\n\n${route}` : route };
}
