import type { Model, ObjectType, Type } from '@tapweave/core';
import { camelCase, createNamer } from '../printing/identifiers.js';
import type { ModelNames } from '../printing/model-names.js';

/** The dates of a client. Most have none, so nothing looks for them until one has been printed. */
export interface Dates {
  /** Tells that a date has been printed. */
  note(): void;
  wasPrinted(): boolean;
  /** For each declaration that holds a date at any depth, the name of its shape. The declarations must be printed first. */
  shapes(): Map<string, string>;
}

/** Calls `visit` with each date and reference that a value of the type can hold. */
export function visitLeaves(type: Type, visit: (leaf: Type) => void): void {
  switch (type.kind) {
    case 'date':
    case 'reference':
      visit(type);
      break;
    case 'array':
      visitLeaves(type.items, visit);
      break;
    case 'map':
      visitLeaves(type.values, visit);
      break;
    case 'object':
      for (const property of type.properties) visitLeaves(property.type, visit);
      if (type.patterns || type.additional) for (const other of otherTypes(type)) visitLeaves(other, visit);
      break;
    case 'tuple':
      for (const item of type.items) visitLeaves(item, visit);
      if (type.rest) visitLeaves(type.rest, visit);
      break;
    case 'union':
    case 'intersection':
      for (const member of type.members) visitLeaves(member, visit);
  }
}

/** The types of the keys that an object does not list. */
export function otherTypes({ patterns = [], additional }: ObjectType): Type[] {
  const types = patterns.map(({ type }) => type);
  return additional ? [...types, additional] : types;
}

/** Finds the declarations that hold dates. */
function findShapes({ declarations }: Model, names: ModelNames): Map<string, string> {
  const dated = new Set<string>();
  const edges: [from: string, to: string][] = [];
  for (const declaration of declarations) {
    if (declaration.kind !== 'alias' || declaration.scope) continue;
    const { id } = declaration;
    visitLeaves(declaration.type, (leaf) => (leaf.kind === 'reference' ? edges.push([id, leaf.id]) : dated.add(id)));
  }
  if (dated.size === 0) return new Map();
  const users = new Map<string, string[]>(declarations.map(({ id }) => [id, []]));
  for (const [from, to] of edges) users.get(to)?.push(from);
  for (const id of dated) for (const user of users.get(id) ?? []) dated.add(user);
  const namer = createNamer();
  return new Map([...dated].map((id) => [id, namer.claim(`${camelCase(names.declarations.get(id) ?? '')}Dates`)]));
}

/** Starts the dates of a client. */
export function createDates(model: Model, names: ModelNames): Dates {
  let wasPrinted = false;
  let shapes: Map<string, string> | undefined;
  return {
    note() {
      wasPrinted = true;
    },
    wasPrinted: () => wasPrinted,
    shapes: () => (shapes ??= wasPrinted ? findShapes(model, names) : new Map()),
  };
}
