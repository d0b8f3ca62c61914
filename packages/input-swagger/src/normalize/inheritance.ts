import type { Type } from '@tapweave/core';
import { type DiscriminatorSite, type NamedSchema, type Run, referenceTo } from '../context.js';
import { intersectionOf } from '../schemas/combine.js';
import { ancestry, findProperty, valuesOf } from './lookup.js';
import { admittedTags, implicitKeys, type Mappings, statedKeys, taggedObject } from './tags.js';

function append<Item>(lists: Map<string, Item[]>, id: string, items: Item[]): void {
  const known = lists.get(id);
  if (known) known.push(...items);
  else lists.set(id, [...items]);
}

function tagFamily(family: NamedSchema[], site: DiscriminatorSite, mappings: Mappings, run: Run): void {
  const { property } = site;
  // Beside a mapping, a child that it leaves out is an ordinary use of its parent and no variant.
  const hasMapping = family.some(({ id }) => mappings.get(property)?.has(id));
  const keysById = new Map<string, string[]>();
  const variants: { schema: NamedSchema; type: Type | undefined }[] = [];
  for (const schema of family) {
    const type = findProperty(schema.type, property, run)?.type;
    const values = type && valuesOf(type, run);
    let keys = statedKeys(schema, property, mappings);
    if (keys.length === 0 && values?.length === 1) keys = values.map(String);
    if (keys.length === 0 && !hasMapping) keys = implicitKeys(schema);
    if (keys.length === 0) continue;
    if (schema.id !== site.fallback) variants.push({ schema, type });
    for (const ancestor of ancestry(referenceTo(schema), run)) {
      if (ancestor.kind === 'reference') append(keysById, ancestor.id, keys);
    }
  }

  for (const { schema, type } of variants) {
    const tags = admittedTags([...new Set(keysById.get(schema.id))], type, run);
    if (tags.length === 0 || (type && valuesOf(type, run)?.length === tags.length)) continue;
    const tagged: Type = { ...taggedObject(property, tags, false), implied: true };
    schema.type = intersectionOf([schema.type, tagged], schema.at, run);
  }
}

/**
 * Gives each schema that inherits a discriminator its own tag and those of its descendants.
 * The parent that states it stays open, since the specification lets it validate any value.
 */
export function tagDescendants(mappings: Mappings, run: Run): void {
  const children = new Map<string, NamedSchema[]>();
  for (const schema of run.schemas.values()) {
    if (schema.type.kind !== 'intersection') continue;
    for (const member of schema.type.members) if (member.kind === 'reference') append(children, member.id, [schema]);
  }

  const sites = new Map(run.discriminators.filter(({ union }) => !union).map((site) => [site.at, site]));
  for (const site of sites.values()) {
    const root = run.schemas.get(site.at);
    const statesIt = (type: Type): boolean =>
      type.kind === 'reference' && sites.get(type.id)?.property === site.property;
    if (!root || [...ancestry(root.type, run)].some(statesIt)) continue;
    const family = new Set(children.get(root.id));
    for (const schema of family) for (const child of children.get(schema.id) ?? []) family.add(child);
    tagFamily([...family], site, mappings, run);
  }
}
