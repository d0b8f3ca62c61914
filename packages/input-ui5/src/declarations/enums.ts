import type { Declaration, EnumMember } from '@tapweave/core';
import type { Entity } from '../catalog/catalog.js';
import * as t from '../model-types.js';
import { enumValue } from '../reading/api.js';
import { headOf } from './context.js';

export function declareEnum(entity: Entity): Declaration[] {
  const members = t.uniqueByName(entity.symbol.properties).map((property) => {
    const member: EnumMember = { name: property.name, value: enumValue(property) };
    return t.documented(member, property);
  });
  return [{ kind: 'enum', ...headOf(entity), members }];
}
