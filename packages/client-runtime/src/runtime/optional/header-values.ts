import { type ByStatus, forStatus, own } from '../base/route.js';
import type { ApiReply } from '../base/types.js';

type Convert = (text: string) => unknown;

/** Makes the function that gives the listed headers of a reply, as values of their types. */
export function convertHeaders(table: ByStatus<Readonly<Record<string, Convert>>>): (reply: ApiReply) => object {
  return ({ status, headers }) =>
    Object.fromEntries(
      Object.entries(forStatus(table, status) ?? {}).flatMap(([name, convert]) => {
        const text = headers.get(name);
        return text === null ? [] : [[name, convert(text)]];
      }),
    );
}

export const toBoolean = (text: string): boolean => text.toLowerCase() === 'true';

/** Broken JSON in a header does not fail the call. */
export function fromJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Converts each item of a list. */
export function listOf(convert: Convert): (text: string) => unknown[] {
  return (text) => (text ? text.split(/\s*,\s*/).map((item) => convert(item)) : []);
}

/** Converts the entries of an object, whether it is exploded (`a=1,b=2`) or not (`a,1,b,2`). */
export function objectOf(converts: Readonly<Record<string, Convert>>): Convert {
  return (text) => {
    const entry = /^[^,]*=/.test(text) ? /\s*([^,=]+)=([^,]*)/g : /\s*([^,]+),\s*([^,]*)/g;
    return Object.fromEntries(
      Array.from(text.matchAll(entry), ([, key = '', value = '']) => [key, (own(converts, key) ?? String)(value)]),
    );
  };
}

/** Escapes what a header cannot hold, in a way that leaves JSON its meaning. */
export function asciiJson(text: string): string {
  return text.replace(/[^ -~]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
