import type { Property, Type } from '@tapweave/core';
import type { DiscriminatorSite, NamedSchema, Run } from '../context.js';
import { isFields } from '../fields.js';
import { isNull } from '../schemas/combine.js';
import { literal } from '../schemas/values.js';
import { selectingTags, variantsOf } from './discriminators.js';
import { ancestry, findProperty, resolved, valuesOf } from './lookup.js';
import { admittedTags, collectMappings, implicitKeys, type Mappings, statedKeys, type Tag } from './tags.js';

/** The values that select one schema. They are `listed` if a union or mapping gives them, and not the schema's name alone. */
interface Pin {
  property: string;
  tags: Tag[];
  listed: boolean;
}

function tagProperty({ property: name, tags, listed }: Pin, replaced?: Property): Property {
  const enumeration = listed && { enumeration: tags.map((value) => ({ value })) };
  const type: Type = { kind: 'union', members: tags.map(literal), ...enumeration };
  return { ...(replaced?.docs && { docs: replaced.docs }), name, type, required: true, isTag: true };
}

const partsOf = (type: Type): Type[] => (type.kind === 'intersection' ? type.members.flatMap(partsOf) : [type]);

function ownProperty(type: Type, name: string): Property | undefined {
  const properties = partsOf(type).flatMap((part) => (part.kind === 'object' ? part.properties : []));
  return properties.findLast((property) => property.name === name);
}

function pinned(type: Type, pin: Pin): Type {
  if (type.kind === 'union' && type.members.length === 2 && type.members.some(isNull)) {
    return { ...type, members: type.members.map((member) => (isNull(member) ? member : pinned(member, pin))) };
  }
  const own = ownProperty(type, pin.property);
  const tag = tagProperty(pin, own);
  if (type.kind === 'object') {
    const properties = own ? type.properties.map((one) => (one === own ? tag : one)) : [...type.properties, tag];
    return { ...type, properties };
  }
  const others = partsOf(type).map((part) =>
    part.kind === 'object' ? { ...part, properties: part.properties.filter(({ name }) => name !== tag.name) } : part,
  );
  return { kind: 'intersection', members: [...others, { kind: 'object', properties: [tag] }] };
}

/** The first union that has a schema pins it. A later one that selects it by other values says so in its own member. */
function pinMembers(site: DiscriminatorSite, pins: Map<NamedSchema, Pin>, mappings: Mappings, run: Run): void {
  const { union, property } = site;
  if (!union?.exclusive) return;
  const variants = variantsOf(site, union, run);
  const values = selectingTags(site, variants, mappings, run);
  union.discriminator = { property, values };
  union.members = variants.map(({ type, schema }, index) => {
    const pin = { property, tags: values[index] ?? [], listed: true };
    if (!schema || pin.tags.length === 0) return type;
    const known = pins.get(schema);
    if (!known && type.kind === 'reference') pins.set(schema, pin);
    const isSaid = known
      ? known.property === property && known.tags.every((tag) => pin.tags.includes(tag))
      : pins.has(schema);
    return isSaid ? type : pinned(type, { ...pin, listed: false });
  });
}

/** A union's mapping may also name schemas that are not among its members. */
function pinOtherTargets({ union, property, mapping }: DiscriminatorSite, pins: Map<NamedSchema, Pin>, run: Run): void {
  for (const [id, keys] of union?.exclusive ? mapping : []) {
    const schema = run.schemas.get(id);
    if (!schema || pins.has(schema) || !partsOf(resolved(schema.type, run)).some(({ kind }) => kind === 'object'))
      continue;
    const tags = admittedTags(keys, findProperty(schema.type, property, run)?.type, run);
    if (tags.length > 0) pins.set(schema, { property, tags, listed: true });
  }
}

function inheritedPin(
  schema: NamedSchema,
  sites: Map<string, DiscriminatorSite>,
  mappings: Mappings,
  run: Run,
): Pin | undefined {
  const [site] = [...ancestry(schema.type, run)].flatMap(
    (part) => (part.kind === 'reference' && sites.get(part.id)) || [],
  );
  if (!site) return undefined;
  const { property } = site;
  const type = findProperty(schema.type, property, run)?.type;
  const stated = statedKeys(schema, property, mappings);
  const own = ownProperty(schema.type, property)?.type;
  const values = own && valuesOf(own, run);
  // A schema with a discriminator of its own is a parent, which stays open.
  const implicit = values?.map(String) ?? (sites.has(schema.id) ? [] : implicitKeys(schema));
  const tags = admittedTags(stated.length > 0 ? stated : implicit, type, run);
  return tags.length > 0 ? { property, tags, listed: stated.length > 0 || values !== undefined } : undefined;
}

/** For types as written: puts the values that select a named schema into that schema, in place of what it says or inherits. */
export function pinTags(run: Run): void {
  if (run.discriminators.length === 0) return;
  const mappings = collectMappings(run.discriminators);
  const pins = new Map<NamedSchema, Pin>();
  for (const site of run.discriminators) pinMembers(site, pins, mappings, run);
  const sites = new Map(run.discriminators.map((site) => [site.at, site]));
  for (const schema of run.schemas.values()) {
    const extendsOthers = isFields(schema.node) && schema.node.allOf !== undefined;
    const pin = extendsOthers && !pins.has(schema) ? inheritedPin(schema, sites, mappings, run) : undefined;
    if (pin) pins.set(schema, pin);
  }
  for (const site of run.discriminators) pinOtherTargets(site, pins, run);
  for (const [schema, pin] of pins) schema.type = pinned(schema.type, pin);
}
