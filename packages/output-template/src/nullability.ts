import type { Type } from '@tapweave/core';

/** Whether the type is the literal `null`. */
export const isNull = (type: Type): boolean => type.kind === 'literal' && type.value === null;

/** The members of a union other than `null`. */
export const withoutNull = (members: Type[]): Type[] => members.filter((member) => !isNull(member));
