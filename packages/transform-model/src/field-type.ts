import type { Envelope, Model, Type } from '@tapweave/core';

/** A top-level field of the values of some type. */
export interface Field {
  type: Type;
  required: boolean;
}

/** Finds a field that a type declares, through references, intersections and unions. */
export type FieldFinder = (type: Type, name: string) => Field | undefined;

/** A placeholder that a generic envelope has for its payload, and that says nothing beside a real type. */
function isVague(type: Type): boolean {
  if (type.kind === 'union') return type.members.some(isVague);
  if (type.kind === 'map') return type.values.kind === 'unknown';
  return type.kind === 'unknown' || (type.kind === 'object' && type.properties.length === 0 && !type.additional);
}

function combine(kind: 'union' | 'intersection', members: Type[]): Type {
  const distinct = [...new Set(members)];
  return distinct.length === 1 && distinct[0] ? distinct[0] : { kind, members: distinct };
}

/** Makes a finder that passes over those members of a union which can never hold the `success` values. */
export function createFieldFinder(model: Model, success: Envelope['success'] = {}): FieldFinder {
  const aliases = new Map(model.declarations.flatMap((d) => (d.kind === 'alias' ? [[d.id, d.type] as const] : [])));
  const known = new Map<string, Field | undefined>();

  const refuses = (type: Type, value: unknown): boolean =>
    type.kind === 'literal'
      ? type.value !== value
      : type.kind === 'union' && type.members.every((member) => refuses(member, value));
  const isFailure = (member: Type): boolean =>
    Object.entries(success).some(([name, value]) => {
      const field = find(member, name);
      return field !== undefined && refuses(field.type, value);
    });

  function find(type: Type, name: string): Field | undefined {
    switch (type.kind) {
      case 'object':
        return type.properties.find((property) => property.name === name);
      case 'reference': {
        const key = JSON.stringify([type.id, name]);
        const target = aliases.get(type.id);
        // The entry is made first, so that a cycle ends here.
        if (target && !known.has(key)) known.set(key, undefined).set(key, find(target, name));
        return known.get(key);
      }
      case 'intersection': {
        const fields = type.members.flatMap((member) => find(member, name) ?? []);
        if (fields.length === 0) return undefined;
        const types = fields.map((field) => field.type);
        const stated = types.filter((member) => !isVague(member));
        const required = fields.some((field) => field.required);
        return { type: combine('intersection', stated.length > 0 ? stated : types), required };
      }
      case 'union': {
        const fields = type.members.filter((member) => !isFailure(member)).map((member) => find(member, name));
        const types = fields.flatMap((field) => field?.type ?? []);
        if (types.length === 0) return undefined;
        return { type: combine('union', types), required: fields.every((field) => field?.required) };
      }
      default:
        return undefined;
    }
  }
  return find;
}
