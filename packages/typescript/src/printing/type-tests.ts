import type { Type } from '@tapweave/core';

/** Tells whether every value of a resolved type is a string, number, boolean or `null`. */
export const isScalar = (type: Type): boolean => ['string', 'number', 'boolean', 'literal'].includes(type.kind);
