import type { Declaration, EnumMember } from '@tapweave/core';
import type { Entity } from '../catalog/catalog.js';
import * as t from '../model-types.js';
import { headOf } from './context.js';

/** A member whose value is not documented has its own name as the value, unless it is a number. */
export function declareEnum(entity: Entity): Declaration[] {
  const members = t.uniqueByName(entity.symbol.properties).map((property) => {
    const isNumeric = /^(?:int|float|number)$/.test(property.type ?? '');
    const member: EnumMember = { name: property.name, value: property.value ?? (isNumeric ? null : property.name) };
    return t.documented(member, property);
  });
  return [{ kind: 'enum', ...headOf(entity), members }];
}
