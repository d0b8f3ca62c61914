import {
  type Declaration,
  type EnumDeclaration,
  type Member,
  type Model,
  mapModelTypes,
  type Property,
  type Type,
} from '@tapweave/core';

const any: Type = { kind: 'any' };

/** A union of the keys, as before, and a constant of the same name for the values that exist at run time. */
function enumAsUnion({ members, ...head }: EnumDeclaration): Declaration[] {
  const typeOf = (value: string | number | boolean | null): Type =>
    value === null ? { kind: 'number' } : { kind: 'literal', value };
  const choices = [...new Set(members.flatMap(({ name, value }) => [name ?? value, value]))].map(typeOf);
  const properties = members.map(
    ({ name, value, docs }): Property => ({
      name: name ?? String(value),
      type: typeOf(value),
      required: true,
      readOnly: true,
      ...(docs && { docs }),
    }),
  );
  const { id } = head;
  return [
    { ...head, kind: 'alias', type: choices.length > 0 ? { kind: 'union', members: choices } : any },
    { ...head, kind: 'variable', id: `${id}#value`, partOf: id, constant: true, type: { kind: 'object', properties } },
  ];
}

/** Turns enums into unions, so that a key is a value of the type. One that is also a namespace can be no constant. */
export function withEnumsAsUnions(model: Model): Model {
  const namespaces = new Set(model.declarations.map(({ scope }) => scope?.namespace?.join('.')));
  const converted = new Set<string>();
  const declarations = model.declarations.flatMap((declaration) => {
    const { id, name, scope } = declaration;
    if (declaration.kind !== 'enum' || namespaces.has([...(scope?.namespace ?? []), name].join('.')))
      return declaration;
    converted.add(id);
    return enumAsUnion(declaration);
  });
  const isRedundant = (type: Type): boolean => {
    const value = type.kind === 'operator' && type.operator === 'keyof' ? type.operand : undefined;
    return value?.kind === 'operator' && value.operand.kind === 'reference' && converted.has(value.operand.id);
  };
  return mapModelTypes({ ...model, declarations }, (type) => {
    if (type.kind !== 'union' || !type.members.some(isRedundant)) return type;
    const [first = type, ...others] = type.members.filter((member) => !isRedundant(member));
    return others.length === 0 ? first : { ...type, members: [first, ...others] };
  });
}

const isMarker = ({ name }: Member): boolean => name.startsWith('__implements__');

/**
 * Lets any object with the right members satisfy an interface. One whose members are all optional keeps its marker,
 * as an option too, since the compiler wants a class to share some member with it.
 */
function withoutMarkers(declarations: Declaration[]): Declaration[] {
  const kept = new Set<string>();
  for (const declaration of declarations) {
    if (declaration.kind !== 'interface') continue;
    const members = declaration.members.filter((member) => !isMarker(member));
    const isWeak = members.length > 0 && members.every(({ optional }) => optional);
    if (isWeak) for (const { name } of declaration.members.filter(isMarker)) kept.add(name);
  }
  const loosen = (member: Member): Member | Member[] => {
    if (!isMarker(member)) return member;
    return kept.has(member.name) ? { ...member, optional: true } : [];
  };
  return declarations.map((declaration) =>
    declaration.kind === 'class' || declaration.kind === 'interface'
      ? { ...declaration, members: declaration.members.flatMap(loosen) }
      : declaration,
  );
}

/** Old rules rewrite each word that is a class's name, so the types of its events must not hold that word. */
function withPlainEventTypes(declarations: Declaration[]): Declaration[] {
  const names = new Set(declarations.map(({ name }) => name));
  return declarations.map((declaration) => {
    if (!declaration.id.startsWith(`${declaration.partOf}#`)) return declaration;
    const joined = declaration.name.replaceAll('$', '');
    const name = names.has(joined) ? declaration.name : joined;
    if (declaration.kind !== 'alias' || !declaration.typeParameters) return { ...declaration, name };
    return {
      ...declaration,
      name,
      typeParameters: declaration.typeParameters.map((each) => ({ ...each, default: any })),
    };
  });
}

function concrete(declaration: Declaration): Declaration {
  if (declaration.kind !== 'class') return declaration;
  const { abstract: _, ...rest } = declaration;
  return rest;
}

/** Takes out what the old output did not have, where that would break its users' code or rules. */
export function withOldConventions(model: Model): Model {
  return { ...model, declarations: withPlainEventTypes(withoutMarkers(model.declarations)).map(concrete) };
}
