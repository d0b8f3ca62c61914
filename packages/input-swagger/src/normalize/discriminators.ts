import type { Type, UnionType } from '@tapweave/core';
import type { DiscriminatorSite, NamedSchema, Run } from '../context.js';
import { intersectionOf } from '../schemas/combine.js';
import { tagDescendants } from './inheritance.js';
import { ancestry, findProperty, resolved, valuesOf } from './lookup.js';
import {
  admittedTags,
  collectMappings,
  implicitKeys,
  type Mappings,
  statedKeys,
  type Tag,
  taggedObject,
} from './tags.js';

/** A member of a discriminated union. */
interface Variant {
  type: Type;
  schema: NamedSchema | undefined;
  /** The keys of the union's mapping that lead to it. */
  keys: string[];
  /** The type that it gives the discriminating property, and that type's values if it lists them. */
  property: Type | undefined;
  listed: Tag[] | undefined;
}

/** The keys of a mapping by the id of the member that they lead to, directly or by way of a schema that extends it. */
function keysByMember({ mapping }: DiscriminatorSite, union: UnionType, run: Run): Map<string, string[]> {
  const members = new Map<string, string>();
  for (const member of union.members) {
    if (member.kind !== 'reference') continue;
    for (let type: Type | undefined = member; type?.kind === 'reference'; type = run.schemas.get(type.id)?.type) {
      if (type === member || !members.has(type.id)) members.set(type.id, member.id);
    }
  }
  const memberFor = (id: string): string => {
    for (const ancestor of ancestry({ kind: 'reference', id }, run)) {
      if (ancestor.kind === 'reference' && members.has(ancestor.id)) return members.get(ancestor.id) ?? id;
    }
    return id;
  };
  const keys = new Map<string, string[]>();
  for (const [id, own] of mapping) {
    const member = memberFor(id);
    keys.set(member, [...(keys.get(member) ?? []), ...own]);
  }
  return keys;
}

export function variantsOf(site: DiscriminatorSite, union: UnionType, run: Run): Variant[] {
  const keys = keysByMember(site, union, run);
  return union.members.map((type) => {
    const named =
      type.kind === 'intersection' ? type.members.find((part) => part.kind === 'reference' && keys.has(part.id)) : type;
    const schema = named?.kind === 'reference' ? run.schemas.get(named.id) : undefined;
    const property = findProperty(type, site.property, run)?.type;
    const listed = property && valuesOf(property, run)?.filter((value) => value !== null);
    return { type, schema, keys: (schema && keys.get(schema.id)) ?? [], property, listed };
  });
}

/** Whether a type is one kind of object, and not a further choice whose members have names of their own. */
function isSingleObject(type: Type, run: Run): boolean {
  const ancestors = [...ancestry(type, run)];
  const isChoice = (part: Type): boolean =>
    part.kind === 'union' && part.members.filter(({ kind }) => kind !== 'literal').length > 1;
  return !ancestors.some(isChoice) && ancestors.some(({ kind }) => kind === 'object' || kind === 'map');
}

function isRequired(types: Type[], name: string, run: Run): boolean {
  return [...ancestry({ kind: 'intersection', members: types }, run)].some(
    (part) => part.kind === 'object' && part.properties.some((property) => property.name === name && property.required),
  );
}

/** For each member of a site's union, the values that select it. */
export function selectingTags(site: DiscriminatorSite, variants: Variant[], mappings: Mappings, run: Run): Tag[][] {
  const mappedKeys = new Set([...site.mapping.values()].flat());
  const shared = findProperty({ kind: 'intersection', members: site.beside }, site.property, run)?.type;

  /** The mapping decides, then the values that the member lists itself, then its name. */
  function tagsOf(variant: Variant): Tag[] {
    const { type, schema, keys, property, listed } = variant;
    const canBeObject = /^(?:object|map|union|intersection|unknown)$/.test(resolved(type, run).kind);
    if (!canBeObject || (schema && schema.id === site.fallback)) return [];
    const strictest = listed || !(shared && valuesOf(shared, run)) ? (property ?? shared) : shared;
    const mapped = admittedTags(keys, strictest, run);
    if (mapped.length > 0) return mapped;
    if (listed) {
      const inheritsList = (): boolean => variants.some((other) => other !== variant && other.property === property);
      if (schema && listed.length > 1 && listed.includes(schema.name) && inheritsList()) return [schema.name];
      const free = listed.filter((value) => !mappedKeys.has(String(value)));
      return free.length > 0 ? free : listed;
    }
    if (!schema || !isSingleObject(type, run)) return [];
    const stated = statedKeys(schema, site.property, mappings);
    // Another union's mapping hints at the values in use, but does not take away the name.
    const isNamed = stated.length === 0 || mappings.get(site.property)?.has(schema.id);
    return admittedTags([...new Set([...stated, ...(isNamed ? implicitKeys(schema) : [])])], strictest, run);
  }

  return variants.map(tagsOf);
}

function tagUnion(site: DiscriminatorSite, union: UnionType, mappings: Mappings, run: Run): void {
  const variants = variantsOf(site, union, run);
  const values = selectingTags(site, variants, mappings, run);
  union.discriminator = { property: site.property, values };
  union.members = variants.map(({ type, listed }, index) => {
    const tags = values[index] ?? [];
    const saysSo = listed?.length === tags.length && isRequired([type, ...site.beside], site.property, run);
    return tags.length === 0 || saysSo
      ? type
      : intersectionOf([type, taggedObject(site.property, tags, true)], site.at, run);
  });
}

/** Makes the types of the schemas that a discriminator chooses between say which values choose them. */
export function applyDiscriminators(run: Run): void {
  if (run.discriminators.length === 0) return;
  const mappings = collectMappings(run.discriminators);
  tagDescendants(mappings, run);
  for (const site of run.discriminators) if (site.union) tagUnion(site, site.union, mappings, run);
}
