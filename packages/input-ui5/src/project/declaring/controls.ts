import { posix } from 'node:path';
import type { Member, Type } from '@tapweave/core';
import type { Entity } from '../../catalog/catalog.js';
import { hasSettings, settingsId } from '../../declarations/settings.js';
import * as t from '../../model-types.js';
import { capitalize, roots } from '../../names.js';
import { problems } from '../problems.js';
import { locate } from '../reading/location.js';
import type { MetadataMember } from '../reading/metadata.js';
import { type Accessors, aggregationAccessors, associationAccessors, propertyAccessors } from './accessors.js';
import { type Resolve, resolverFor } from './metadata-types.js';
import { eventAccessors } from './own-events.js';
import type { Ancestry, OwnNames, Placed } from './own-names.js';

const membersOf = ({ own }: Placed): MetadataMember[] => own.metadata?.members ?? [];
const libraryClass = ({ end }: Ancestry): Entity | undefined =>
  typeof end === 'object' && 'id' in end ? end : undefined;

/** SAP's generator adds `_1` where a class has the name of its base, and constructors that were written for it say so. */
function settingsName({ script, name }: Placed): string {
  return script.source.text.includes(`$${name}Settings_1`) ? `$${name}Settings_1` : `$${name}Settings`;
}

/** A class without metadata of its own gets settings only if its source uses them. */
function getsSettings(placed: Placed, names: OwnNames): boolean {
  const { script } = placed;
  const name = settingsName(placed);
  const isUsed = script.source.text.includes(name) && !script.imports.has(name);
  return names.exportOf(placed) !== undefined && (isUsed || membersOf(placed).length > 0);
}

function baseSettings(placed: Placed, ancestry: Ancestry, names: OwnNames): Type | undefined {
  const { context, report } = names.surroundings;
  const own = ancestry.own.find((base) => getsSettings(base, names));
  if (own) {
    const name = settingsName(own);
    const { script } = own;
    return script.types.has(name) ? names.refer({ script, name }) : t.reference(names.head(script, name).id);
  }
  const { end } = ancestry;
  if (typeof end === 'object' && 'from' in end) {
    const parameters = t.external('ConstructorParameters', names.typeOfImported(end));
    return t.external('NonNullable', t.indexed(parameters, t.literal(1)));
  }
  if (end === 'unknown') report(problems['unknown-base'](placed, locate(placed.script.source, placed.own.start)));
  const entity = libraryClass(ancestry) ?? context.catalog.find(roots.control);
  return hasSettings(entity) ? t.reference(settingsId(entity)) : undefined;
}

function accessorsOf(member: MetadataMember, placed: Placed, resolve: Resolve, names: OwnNames): Accessors {
  const { context } = names.surroundings;
  const { type, start, alternativeType } = member;
  switch (member.kind) {
    case 'property':
      return propertyAccessors(member, resolve(type ?? 'string', start), context);
    case 'aggregation': {
      const alternative = alternativeType === undefined ? undefined : resolve(alternativeType, start);
      return aggregationAccessors(member, resolve(type ?? roots.control, start), alternative, context);
    }
    case 'association':
      return associationAccessors(member, resolve(type ?? roots.control, start));
    case 'event':
      return eventAccessors(member, placed, resolve, names);
  }
}

/** The members that an interface cannot declare again: fields, and those that are not public. */
function closedMembers(placed: Placed, ancestry: Ancestry, { surroundings }: OwnNames): Set<string> {
  const own = [placed, ...ancestry.own].flatMap((each) => [...each.own.members].filter(([, isOpen]) => !isOpen));
  const inherited = (libraryClass(ancestry)?.lineage ?? []).flatMap(({ id }) => {
    const declaration = surroundings.libraries.get(id);
    return declaration?.kind === 'class' ? declaration.members.filter((member) => member.protected === 'enforced') : [];
  });
  return new Set([...own.map(([name]) => name), ...inherited.map(({ name }) => name)]);
}

function declareControl(placed: Placed, ancestry: Ancestry, names: OwnNames): void {
  const { script } = placed;
  const closed = closedMembers(placed, ancestry, names);
  const inherited = new Set([
    ...ancestry.own.flatMap(membersOf).map(({ name }) => name),
    ...(libraryClass(ancestry)?.lineage ?? []).flatMap(({ symbol }) => symbol.settings.map(({ name }) => name)),
  ]);
  const resolve = resolverFor(placed, names);
  const members = t.uniqueByName(membersOf(placed));
  const settings: Member[] = [];
  const methods: Member[] = [];
  for (const member of members) {
    const { name, docs } = member;
    const { setting, methods: accessors } = accessorsOf(member, placed, resolve, names);
    // As a method, a handler for a redeclared event leaves these settings assignable to those of the base.
    if (setting.kind === 'function' && inherited.has(name))
      settings.push({ kind: 'method', name, optional: true, signatures: [setting.signature], docs });
    else settings.push({ kind: 'field', name, optional: true, type: setting, docs });
    methods.push(...accessors.filter((accessor) => !closed.has(accessor.name)));
  }

  const base = baseSettings(placed, ancestry, names);
  const redeclared = members.filter(({ name }) => inherited.has(name)).map(({ name }) => t.literal(name));
  names.add(script, {
    kind: 'interface',
    ...names.head(script, settingsName(placed)),
    docs: { description: `The settings that the constructor of \`${placed.name}\` takes.` },
    extends:
      !base || base === t.any ? [] : [redeclared.length > 0 ? t.external('Omit', base, t.union(redeclared)) : base],
    members: settings,
  });
  names.augment(placed, t.uniqueByName(methods));
}

/** Gives each managed object of the projects its settings, accessors and events. */
export function declareControls(names: OwnNames): void {
  const { report } = names.surroundings;
  const files = new Set(names.projects.flatMap(({ resources }) => [...resources.values()]));
  for (const placed of names.classes) {
    const { script, own } = placed;
    const ancestry = names.ancestryOf(placed);
    const entity = libraryClass(ancestry);
    if (ancestry.end === undefined || (entity !== undefined && !hasSettings(entity))) continue;

    for (const { start, what, effect } of own.metadata?.gaps ?? []) {
      report(problems['not-literal']({ what: capitalize(what), effect }, locate(script.source, start)));
    }
    if (getsSettings(placed, names)) {
      declareControl(placed, ancestry, names);
      const file = posix.join(posix.dirname(script.source.name), `${placed.name}.gen.d.ts`);
      if (files.has(file)) report(problems['generated-twice'](placed, { file }));
    } else if (membersOf(placed).length > 0) {
      report(problems['not-exported'](placed, locate(script.source, own.start)));
    }
  }
}
