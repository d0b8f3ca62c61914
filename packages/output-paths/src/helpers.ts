import { claim, type Scope } from './scope.js';

// Mapped types keep the members of a union apart and the named keys beside an index signature, unlike `Pick` and `Omit`.
const bodies = {
  WithRequired: '<T, Keys> = T & { [Key in keyof T as Key extends Keys ? Key : never]-?: T[Key] };\n',
  Without: '<T, Keys> = { [Key in keyof T as Key extends Keys ? never : Key]: T[Key] };\n',
};

/** The name of a helper type, which the file gains when it is first used. */
export function useHelper(helper: keyof typeof bodies, scope: Scope): string {
  let name = scope.helpers.get(helper);
  if (name === undefined) {
    name = claim(helper, scope);
    scope.helpers.set(helper, name);
    scope.footer.push(`type ${name}${bodies[helper]}`);
  }
  return name;
}

export const markerNames = ['$Read', '$Write', 'Readable', 'Writable'];

/** openapi-fetch knows the two markers by their keys. */
export const markerTypes = `/** A property that only the server sends. */
export type $Read<Value> = { readonly $read: Value };

/** A property that only the client sends. */
export type $Write<Value> = { readonly $write: Value };

/** A type as it is received. */
export type Readable<T> = T extends $Write<unknown>
  ? never
  : T extends $Read<infer Value>
    ? Readable<Value>
    : T extends (infer Item)[]
      ? Readable<Item>[]
      : T extends object
        ? { [Key in keyof T as T[Key] & {} extends $Write<unknown> ? never : Key]: Readable<T[Key]> }
        : T;

/** A type as it is sent. */
export type Writable<T> = T extends $Read<unknown>
  ? never
  : T extends $Write<infer Value>
    ? Writable<Value>
    : T extends (infer Item)[]
      ? Writable<Item>[]
      : T extends object
        ? { [Key in keyof T as T[Key] & {} extends $Read<unknown> ? never : Key]: Writable<T[Key]> } & {
            [Key in keyof T as T[Key] & {} extends $Read<unknown> ? Key : never]?: never;
          }
        : T;
`;
