import type { Type } from '@tapweave/core';
import type { Resolve } from '@tapweave/typescript';

/** A place in a body. */
export interface Field {
  path: string[];
  /** Without its references, its `null` and its `undefined`. */
  type: Type;
}

const isAbsence = (type: Type): boolean =>
  type.kind === 'undefined' || (type.kind === 'literal' && type.value === null);

/** The type that is left when references are followed, and `null` and `undefined` are set aside. */
export function essence(type: Type, resolve: Resolve): Type {
  let found = resolve(type);
  for (let depth = 0; depth < 4 && found.kind === 'union'; depth++) {
    const [only, other] = found.members.filter((member) => !isAbsence(member));
    if (!only || other) break;
    found = resolve(only);
  }
  return found;
}

/** The properties that values of a type may have. */
export function propertiesOf(type: Type, resolve: Resolve): Field[] {
  const parts = new Set([essence(type, resolve)]);
  const fields: Field[] = [];
  for (const part of parts) {
    if ('members' in part) for (const member of part.members) parts.add(essence(member, resolve));
    if (part.kind !== 'object') continue;
    for (const { name, type } of part.properties) fields.push({ path: [name], type: essence(type, resolve) });
  }
  return fields;
}

/** A name without what differs between naming conventions. */
export const plainName = (name = ''): string => name.toLowerCase().replace(/[^a-z]/g, '');

/** The objects in which APIs wrap a page, or the facts about it. */
const wrappers =
  /^(data|results?|response|embedded|links|cursors?|next|(response)?meta(data)?|pag(e|es|ing|ination|einfo))$/;

/** The body itself, then its properties, then those of its wrappers, outermost first. */
export function fieldsOf(type: Type, resolve: Resolve): Field[] {
  const fields: Field[] = [{ path: [], type: essence(type, resolve) }];
  for (const { path, type } of fields) {
    if (path.length > 2 || (path.length > 0 && !wrappers.test(plainName(path.at(-1))))) continue;
    for (const inner of propertiesOf(type, resolve)) fields.push({ path: [...path, ...inner.path], type: inner.type });
  }
  return fields;
}
