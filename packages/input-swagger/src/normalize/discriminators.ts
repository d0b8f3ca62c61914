import type { Type, UnionType } from '@tapweave/core';
import { type DiscriminatorSite, type NamedSchema, type Run, referenceTo } from '../context.js';
import { isFields, numberOf, textsOf } from '../fields.js';
import { intersectionOf, unionOf } from '../schemas/combine.js';
import { literal } from '../schemas/values.js';
import { ancestry, findProperty, resolved, type Value, valuesOf } from './lookup.js';

type Tag = Exclude<Value, null>;

/** The values that the description's mappings give each schema, by property and then by id. */
type Mapped = Map<string, Map<string, Set<string>>>;

function collectMappings(sites: DiscriminatorSite[]): Mapped {
  const mapped: Mapped = new Map();
  for (const { property, mapping } of sites) {
    const byId = mapped.get(property) ?? new Map<string, Set<string>>();
    mapped.set(property, byId);
    for (const [id, values] of mapping) byId.set(id, new Set([...(byId.get(id) ?? []), ...values]));
  }
  return mapped;
}

function statedTags({ node }: NamedSchema): string[] {
  return isFields(node) ? textsOf(node['x-ms-discriminator-value'] ?? node['x-discriminator-value']) : [];
}

/** A mapping's keys are always text. These are the ones that the property can hold, in its own type. */
function admittedTags(keys: string[], property: Type | undefined, run: Run): Tag[] {
  const values = property && valuesOf(property, run);
  if (values) return values.filter((value): value is Tag => value !== null && keys.includes(String(value)));
  const kind = property && resolved(property, run).kind;
  if (kind === 'number') return keys.flatMap((key) => numberOf(key) ?? []);
  if (kind === 'boolean') return keys.flatMap((key) => (/^(?:true|false)$/.test(key) ? key === 'true' : []));
  return kind === 'object' || kind === 'array' || kind === 'map' ? [] : keys;
}

function pin(name: string, tags: Tag[], required: boolean): Type {
  return { kind: 'object', properties: [{ name, type: unionOf(tags.map(literal)), required }] };
}

/** Gives each schema that inherits a discriminator its own tag and those of its descendants. */
function pinDescendants(
  root: NamedSchema,
  site: DiscriminatorSite,
  children: Map<string, NamedSchema[]>,
  mapped: Mapped,
  run: Run,
): void {
  const byId = mapped.get(site.property);
  const family = new Set(children.get(root.id));
  for (const member of family) for (const child of children.get(member.id) ?? []) family.add(child);
  const hasMapping = [...family].some(({ id }) => byId?.has(id));

  const keysById = new Map<string, string[]>();
  const tagged: NamedSchema[] = [];
  for (const member of family) {
    let keys = [...(byId?.get(member.id) ?? statedTags(member))];
    const own = findProperty(member.type, site.property, run);
    const values = own && valuesOf(own.type, run);
    if (keys.length === 0 && values?.length === 1 && family.size > 1) keys = values.map(String);
    if (keys.length === 0 && !hasMapping && !isMadeUp(member)) keys = [member.name];
    if (keys.length === 0) continue;
    if (member.id !== site.fallback) tagged.push(member);
    for (const ancestor of ancestry(referenceTo(member), run)) {
      if (ancestor.kind !== 'reference') continue;
      const known = keysById.get(ancestor.id);
      if (known) known.push(...keys);
      else keysById.set(ancestor.id, [...keys]);
    }
  }

  // All are looked up before any is changed, so that a child sees what its parent was given and not its tags.
  const pins = tagged.flatMap((member) => {
    const property = findProperty(member.type, site.property, run)?.type;
    const tags = admittedTags([...new Set(keysById.get(member.id))], property, run);
    const isPinned = property && valuesOf(property, run)?.length === tags.length;
    return tags.length === 0 || isPinned ? [] : { member, tags };
  });
  for (const { member, tags } of pins) {
    member.type = intersectionOf([member.type, { ...pin(site.property, tags, false), implied: true }], member.at, run);
  }
}

function isMadeUp({ derived, at }: NamedSchema): boolean {
  return derived && !/#(?:.*\/(?:schemas|definitions))?(?:\/[^/]*)?$/.test(at);
}

function isObjectLike(type: Type, run: Run): boolean {
  const ancestors = [...ancestry(type, run)];
  const isNested = ancestors.some(
    (ancestor) => ancestor.kind === 'union' && ancestor.members.filter(({ kind }) => kind !== 'literal').length > 1,
  );
  return !isNested && ancestors.some(({ kind }) => kind === 'object' || kind === 'map');
}

function canHaveProperties(type: Type, run: Run): boolean {
  return /^(?:object|map|union|intersection|unknown)$/.test(resolved(type, run).kind);
}

/** The keys of a mapping that lead to each member, directly or by way of a schema that extends it. */
function keysByMember({ mapping }: DiscriminatorSite, union: UnionType, run: Run): Map<string, string[]> {
  const keys = new Map<string, string[]>();
  const targets = new Map<string, string>();
  for (const member of union.members) {
    if (member.kind !== 'reference') continue;
    for (let type: Type | undefined = member; type?.kind === 'reference'; type = run.schemas.get(type.id)?.type) {
      if (type === member || !targets.has(type.id)) targets.set(type.id, member.id);
    }
  }
  for (const [id, values] of mapping) {
    let owner = id;
    for (const ancestor of ancestry({ kind: 'reference', id }, run)) {
      const member = ancestor.kind === 'reference' ? targets.get(ancestor.id) : undefined;
      if (member === undefined) continue;
      owner = member;
      break;
    }
    keys.set(owner, [...(keys.get(owner) ?? []), ...values]);
  }
  return keys;
}

function pinMembers(site: DiscriminatorSite, union: UnionType, mapped: Mapped, run: Run): void {
  const name = site.property;
  const keys = keysByMember(site, union, run);
  const claimed = new Set([...site.mapping.values()].flat());
  const shared = findProperty({ kind: 'intersection', members: site.beside }, name, run);
  const values: Tag[][] = [];
  union.members = union.members.map((member) => {
    const own = findProperty(member, name, run);
    const property = (
      own && valuesOf(own.type, run) ? own : shared && valuesOf(shared.type, run) ? shared : (own ?? shared)
    )?.type;
    const listed = (own && valuesOf(own.type, run))?.filter((value) => value !== null);
    const nearest =
      member.kind === 'intersection'
        ? member.members.find((part) => part.kind === 'reference' && keys.has(part.id))
        : member;
    const schema = nearest?.kind === 'reference' ? run.schemas.get(nearest.id) : undefined;

    let tags = admittedTags((schema && keys.get(schema.id)) ?? [], property, run);
    if (tags.length === 0 && listed) {
      const free = listed.filter((value) => !claimed.has(String(value)));
      const isShared =
        listed.length > 1 &&
        schema &&
        listed.includes(schema.name) &&
        union.members.some((other) => other !== member && findProperty(other, name, run)?.type === own?.type);
      tags = isShared ? [schema.name] : free.length > 0 ? free : listed;
    } else if (tags.length === 0 && schema && !isMadeUp(schema) && isObjectLike(member, run)) {
      const elsewhere = [...(mapped.get(name)?.get(schema.id) ?? statedTags(schema))];
      tags = admittedTags(elsewhere.length > 0 ? elsewhere : [schema.name], property, run);
    }
    if ((schema && schema.id === site.fallback) || !canHaveProperties(member, run)) tags = [];
    values.push(tags);
    const isPinned =
      listed?.length === tags.length && (own?.required || shared?.required || isRequired(member, name, run));
    return tags.length === 0 || isPinned ? member : intersectionOf([member, pin(name, tags, true)], site.at, run);
  });
  union.discriminator = { property: name, values };
}

function isRequired(type: Type, name: string, run: Run): boolean {
  return [...ancestry(type, run)].some(
    (ancestor) =>
      ancestor.kind === 'object' && ancestor.properties.some((property) => property.name === name && property.required),
  );
}

/** Makes the types of the schemas that a discriminator chooses between say which values choose them. */
export function pinDiscriminators(run: Run): void {
  if (run.discriminators.length === 0) return;
  const mapped = collectMappings(run.discriminators);
  const children = new Map<string, NamedSchema[]>();
  for (const schema of run.schemas.values()) {
    for (const member of schema.type.kind === 'intersection' ? schema.type.members : []) {
      if (member.kind !== 'reference') continue;
      const known = children.get(member.id);
      if (known) known.push(schema);
      else children.set(member.id, [schema]);
    }
  }

  const roots = new Map(run.discriminators.filter(({ union }) => !union).map((site) => [site.at, site]));
  for (const site of roots.values()) {
    const root = run.schemas.get(site.at);
    const isInherited = (type: Type): boolean =>
      type.kind === 'reference' && roots.get(type.id)?.property === site.property;
    if (root && ![...ancestry(root.type, run)].some(isInherited)) pinDescendants(root, site, children, mapped, run);
  }
  for (const site of run.discriminators) if (site.union) pinMembers(site, site.union, mapped, run);
}
