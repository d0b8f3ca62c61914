import { type Declaration, type Model, mapDeclarationTypes, mapModelTypes } from '@tapweave/core';
import { compareText, groupBy } from '../words.js';
import { givenName } from './type-names.js';

/** What a declaration means, whatever its prose and the order of its properties. */
function meaningOf(declaration: Declaration, classOf: (id: string) => string): string {
  const plain = mapDeclarationTypes(declaration, (type) => {
    if (type.kind === 'reference') return { ...type, id: classOf(type.id) };
    if (type.kind !== 'object') return type;
    return { ...type, properties: type.properties.toSorted((a, b) => compareText(a.name, b.name)) };
  });
  const { id: _id, name: _name, derived: _derived, listings: _listings, requestShapeOf, ...rest } = plain;
  return JSON.stringify([rest, requestShapeOf && classOf(requestShapeOf)], (key, value) => {
    if (key === 'source' || key === 'extensions') return undefined;
    if (key === 'docs') return value?.default === undefined ? undefined : JSON.stringify(value.default);
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => compareText(a, b)));
  });
}

/** Starts from all namesakes being equal, and splits them until none differ, so that recursive types merge too. */
function findEqual(declarations: Declaration[]): Declaration[][] {
  // What an input derives from a declaration has that one's title and extensions too.
  const nameOf = (one: Declaration): string => (one.derived ? undefined : givenName(one)) ?? one.name;
  const namesakes = [...groupBy(declarations, nameOf).values()].filter((group) => group.length > 1);
  const classes = new Map<string, { label: string; members: Declaration[] }>();
  const users = new Map<string, Set<string>>();
  let count = 0;
  const assign = (members: Declaration[]): void => {
    const one = { label: `=${count++}`, members };
    for (const { id } of members) classes.set(id, one);
  };
  namesakes.forEach(assign);
  const doubtful = new Set(classes.values());
  for (const one of doubtful) {
    doubtful.delete(one);
    const parts = groupBy(one.members, (member) =>
      meaningOf(member, (id) => {
        users.set(id, (users.get(id) ?? new Set<string>()).add(member.id));
        return classes.get(id)?.label ?? `#${id}`;
      }),
    );
    if (parts.size === 1) continue;
    for (const part of parts.values()) assign(part);
    for (const user of one.members.flatMap(({ id }) => [...(users.get(id) ?? [])])) {
      const affected = classes.get(user);
      if (affected && affected.members.length > 1) doubtful.add(affected);
    }
  }
  return [...new Set(classes.values())].map(({ members }) => members);
}

/** Makes one of the declarations that have the same name and meaning, as several inputs or files may. */
export function mergeEqualTypes(model: Model): Model {
  const survivors = new Map<string, string>();
  for (const members of findEqual(model.declarations.filter(({ scope }) => !scope))) {
    const [kept, ...others] = members.toSorted(
      (a, b) => Number(a.derived ?? 0) - Number(b.derived ?? 0) || compareText(a.id, b.id),
    );
    if (kept) for (const { id } of others) survivors.set(id, kept.id);
  }
  if (survivors.size === 0) return model;
  const declarations = model.declarations
    .filter(({ id }) => !survivors.has(id))
    .map((declaration) => {
      const requestShapeOf = survivors.get(declaration.requestShapeOf ?? '');
      return requestShapeOf === undefined ? declaration : { ...declaration, requestShapeOf };
    });
  return mapModelTypes({ ...model, declarations }, (type) => {
    const id = type.kind === 'reference' ? survivors.get(type.id) : undefined;
    return id === undefined ? type : { ...type, id };
  });
}
