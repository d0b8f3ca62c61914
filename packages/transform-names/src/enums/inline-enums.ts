import type { Declaration, EnumDeclaration, EnumMember, LiteralType, Model, Type, UnionType } from '@tapweave/core';
import { nameModel, pascalCase } from '@tapweave/typescript';
import { settle, type Wish } from '../settle.js';
import { compareText, groupBy, statedName } from '../words.js';
import { mapUnions, type Place } from './places.js';

/** One place where an inline enum stands. */
interface Use {
  key: string;
  name: string;
  place: Place;
  members: EnumMember[];
}

const clientTypes =
  /^Api(?:Client|ClientOptions|CallOptions|Data|Failure|Middleware|Operation|Reply|Request|Result|Retry)$/;

const isValue = (type: Type): type is LiteralType =>
  type.kind === 'literal' && !type.checks && (typeof type.value === 'string' || typeof type.value === 'number');

const valuesOf = (members: EnumMember[]): string => JSON.stringify(members.map(({ value }) => String(value)).sort());

/** The members of the enum in a union, beside which `null` or any other type may stand. */
function membersOf(union: UnionType, { holder }: Place): EnumMember[] | undefined {
  const literals = union.members.filter(isValue);
  if (literals.length < 2 || union.discriminator) return undefined;
  const extensions = { ...holder.extensions, ...union.extensions };
  const listed = extensions['x-enum-varnames'] ?? extensions['x-enumNames'] ?? extensions['x-enum-names'];
  const names = Array.isArray(listed) && listed.length === literals.length ? listed : [];
  return literals.map(({ value, docs }, index) => {
    const name = names[index];
    return { ...(typeof name === 'string' && name && { name }), value, ...(docs && { docs }) };
  });
}

/** What is written once is one enum, wherever references and inheritance have copied it to. */
function keyOf(members: EnumMember[], { holder, owner, words }: Place): string {
  return `${holder.source ?? `${owner.id} ${words}`} ${JSON.stringify(members.map(({ value }) => value))}`;
}

const isAtHome = ({ holder, owner }: Place): boolean =>
  holder.source === undefined || `${holder.source}/`.startsWith(`${owner.source}/`);

function nameAt(union: UnionType, place: Place): string {
  const { holder, words } = place;
  const azure = (union.extensions ?? holder.extensions)?.['x-ms-enum'];
  const azureName = typeof azure === 'object' && azure !== null && 'name' in azure ? azure.name : undefined;
  const stated = statedName(union, ['x-fern-type-name']) ?? azureName;
  if (typeof stated === 'string' && pascalCase(stated)) return pascalCase(stated);
  // A parameter or reply that operations share is named after itself, and not after whichever uses it first.
  const shared = isAtHome(place)
    ? undefined
    : /#(?:\/components)?\/(?:parameters|responses|requestBodies|headers)\/([^/]+)/.exec(holder.source ?? '')?.[1];
  return pascalCase((shared ? [shared, ...words.slice(2)] : words).join(' '));
}

/** The use that names an enum: the one where it is written, and then the first by the alphabet. */
function chooseUse(uses: Use[]): Use {
  const rank = ({ place, name, key }: Use): string =>
    `${isAtHome(place) ? 0 : 1}${place.owner.derived ? 1 : 0}${name} ${key}`;
  return uses.reduce((best, use) => (compareText(rank(use), rank(best)) < 0 ? use : best));
}

function wishOf(namesakes: Use[]): Wish<Use[]> {
  const { name, place, members, key } = chooseUse(namesakes);
  const values = members.map(({ value }) => String(value)).sort();
  const alternatives = (): (string | undefined)[] =>
    ['enum', place.hints[0], place.hints.join(' '), values[0], values.slice(0, 4).join(' or ')].map(
      (suffix) => suffix && pascalCase(`${name} ${suffix}`),
    );
  return { node: namesakes, name: name || 'Enum', claim: 0, alternatives, key };
}

/** A named union of constants is an enum, whichever keywords the source wrote it with. */
function asEnum(declaration: Declaration): Declaration {
  if (declaration.kind !== 'alias' || declaration.scope) return declaration;
  const { type, typeParameters: _, ...rest } = declaration;
  if (type.kind !== 'union' || type.checks || type.members.filter(isValue).length < 2) return declaration;
  const literals = type.members.filter((member): member is LiteralType => member.kind === 'literal' && !member.checks);
  if (literals.length < type.members.length) return declaration;
  return { ...rest, kind: 'enum', members: literals.map(({ value, docs }) => ({ value, ...(docs && { docs }) })) };
}

/** Makes a declaration of each enum that stands inline. No name that the model already gives changes. */
export function nameInlineEnums(given: Model): Model {
  const model = { ...given, declarations: given.declarations.map(asEnum) };
  const uses: Use[] = [];
  mapUnions(model, (union, place) => {
    const members = membersOf(union, place);
    if (members) uses.push({ key: keyOf(members, place), name: nameAt(union, place), place, members });
    return union;
  });
  const written = [...groupBy(uses, ({ key }) => key).values()].map(chooseUse);
  const wishes = [
    ...groupBy(written, ({ name, members }) => name + valuesOf(members) + typeof members[0]?.value).values(),
  ].map(wishOf);

  const { namer, operations } = nameModel(model);
  const stems = new Set([...operations.values()].map(({ responses }) => responses.replace(/Responses\d*$/, '')));
  const isTaken = (name: string): boolean =>
    namer.has(name) || clientTypes.test(name) || stems.has(/^(.*)(?:Headers|Alternatives)$/.exec(name)?.[1] ?? '');
  const ids = new Map<string, string>();
  const enums: EnumDeclaration[] = [];
  for (const [namesakes, name] of settle(wishes, isTaken)) {
    const { members, place } = chooseUse(namesakes);
    const id = `enum ${name}`;
    for (const { key } of namesakes) ids.set(key, id);
    const { description } = place.holder.docs ?? {};
    const { source } = place.holder;
    enums.push({
      kind: 'enum',
      id,
      name,
      derived: true,
      members,
      ...(description && { docs: { description } }),
      ...(source && { source }),
    });
  }

  const result = mapUnions(model, (union, place) => {
    const members = membersOf(union, place);
    const id = members && ids.get(keyOf(members, place));
    if (id === undefined) return union;
    const { members: all, kind: _kind, exclusive: _exclusive, ...notes } = union;
    const others = all.filter((member) => !isValue(member));
    const reference: Type = { kind: 'reference', id };
    return others.length === 0 ? { ...notes, ...reference } : { ...union, members: [reference, ...others] };
  });
  return { ...result, declarations: [...result.declarations, ...enums.sort((a, b) => compareText(a.name, b.name))] };
}
