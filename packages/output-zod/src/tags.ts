import type { Declaration, LiteralType, Type, UnionType } from '@tapweave/core';

type Value = LiteralType['value'];

/** Finds the property that tells the members of a union apart, whether or not the description names it. */
export interface Tags {
  /** The property, and for each member the values that it requires there. No value selects two members. */
  find(union: UnionType): { property: string; values: Value[][] } | undefined;
}

/** Past this many references a search gives up, which costs only the better error messages of a tagged union. */
const deepest = 50;

export function createTags(declarations: Map<string, Declaration>): Tags {
  const known = new Map<string, Value[] | undefined>();

  /** The values to which a type pins a property, or with no property, itself. */
  function pinned(type: Type, property: string | undefined, trusted: boolean, depth: number): Value[] | undefined {
    const inMembers = (members: Type[]): (Value[] | undefined)[] =>
      members.map((member) => pinned(member, property, trusted, depth + 1));
    switch (type.kind) {
      case 'literal':
        return property === undefined ? [type.value] : undefined;
      case 'object': {
        const found = type.properties.find(({ name }) => name === property);
        return found?.required && (trusted || !type.implied)
          ? pinned(found.type, undefined, trusted, depth + 1)
          : undefined;
      }
      case 'union': {
        const lists = inMembers(type.members);
        return lists.every((list) => list !== undefined) ? [...new Set(lists.flat())] : undefined;
      }
      case 'intersection': {
        const [first, ...others] = inMembers(type.members).filter((list) => list !== undefined);
        return first?.filter((value) => others.every((list) => list.includes(value)));
      }
      case 'reference': {
        const declaration = declarations.get(type.id);
        if (declaration?.kind === 'enum' && property === undefined)
          return declaration.members.map(({ value }) => value);
        if (declaration?.kind !== 'alias' || depth > deepest) return undefined;
        const key = JSON.stringify([type.id, property, trusted]);
        if (!known.has(key)) {
          known.set(key, undefined);
          known.set(key, pinned(declaration.type, property, trusted, depth + 1));
        }
        return known.get(key);
      }
      default:
        return undefined;
    }
  }

  function requiredNames(type: Type | undefined, depth: number): string[] {
    if (type?.kind === 'object') return type.properties.filter(({ required }) => required).map(({ name }) => name);
    if (depth > 3) return [];
    if (type?.kind === 'intersection') return type.members.flatMap((member) => requiredNames(member, depth + 1));
    const declaration = type?.kind === 'reference' ? declarations.get(type.id) : undefined;
    return declaration?.kind === 'alias' ? requiredNames(declaration.type, depth + 1) : [];
  }

  return {
    find({ members, discriminator }) {
      // A discriminator says that the members are objects, even where they state no type.
      const trusted = discriminator !== undefined;
      for (const property of discriminator ? [discriminator.property] : requiredNames(members[0], 0)) {
        const values: Value[][] = [];
        for (const member of members) {
          const list = pinned(member, property, trusted, 0);
          if (!list?.length) break;
          values.push(list);
        }
        const all = values.flat();
        if (values.length === members.length && new Set(all).size === all.length) return { property, values };
      }
      return undefined;
    },
  };
}
