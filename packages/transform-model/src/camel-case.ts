import {
  type Check,
  type Model,
  mapModelTypes,
  type Operation,
  type Parameter,
  type Property,
  type Report,
  type Type,
  type UnionType,
} from '@tapweave/core';
import { camelCase, createResolver, type Resolve } from '@tapweave/typescript';
import { problems } from './problems.js';

type Named = Property | Parameter;

/** Names that can meet in one object. With `isTagged`, a tag tells which of them a value has, so they never do. */
interface Group {
  members: Named[];
  isTagged?: boolean;
}

const wireOf = ({ name, wireName = name }: Named): string => wireName;

function checkedTypes(check: Check): (Type | undefined)[] {
  if (check.kind === 'if') return [check.condition, check.whenTrue, check.whenFalse];
  return check.kind === 'matches' || check.kind === 'not' ? [check.type] : [];
}

/** The properties that a type names for a value itself, in any of its parts or rules. */
function propertiesIn(type: Type | undefined, resolve: Resolve, seen = new Set<Type>()): Property[] {
  if (!type || seen.has(type)) return [];
  seen.add(type);
  const parts = (type.checks ?? []).flatMap(checkedTypes);
  if (type.kind === 'reference') parts.push(resolve(type));
  if (type.kind === 'union' || type.kind === 'intersection') parts.push(...type.members);
  const inParts = parts.flatMap((part) => propertiesIn(part, resolve, seen));
  return type.kind === 'object' ? [...type.properties, ...inParts] : inParts;
}

/** Tells whether each member that is an object requires its own value of one property. */
function isTagged({ members, discriminator }: UnionType, resolve: Resolve): boolean {
  if (discriminator) return true;
  const objects = members.map((member) => propertiesIn(member, resolve)).filter(({ length }) => length > 0);
  const tagOf = (properties: Property[], key: string): unknown => {
    const types = properties.filter(({ name, required }) => name === key && required).map(({ type }) => resolve(type));
    return types.find((type) => type.kind === 'literal')?.value;
  };
  return (objects[0] ?? []).some(({ name }) => {
    const tags = new Set(objects.map((properties) => tagOf(properties, name)));
    return !tags.has(undefined) && tags.size === objects.length;
  });
}

const withCallbacks = (operation: Operation): Operation[] => [
  operation,
  ...(operation.callbacks ?? []).flatMap(withCallbacks),
];

/** The groups that hold a contested name. */
function findGroups(model: Model, isContested: (named: Named) => boolean): Group[] {
  const resolve = createResolver(model);
  const groups: Group[] = [];
  const add = (all: Named[], union?: UnionType): void => {
    const members = all.filter(isContested);
    if (members.length > 1) groups.push({ members, isTagged: union && isTagged(union, resolve) });
  };
  mapModelTypes(model, (type) => {
    if (type.kind !== 'reference' || type.checks) {
      add(propertiesIn(type, resolve), type.kind === 'union' ? type : undefined);
    }
    return type;
  });
  for (const { parameters, flat } of [...model.operations, ...model.webhooks].flatMap(withCallbacks)) {
    const inPath = parameters.filter((parameter) => parameter.in === 'path');
    add(parameters.filter((parameter) => parameter.in === 'query'));
    add([...inPath, ...propertiesIn(flat?.type, resolve)]);
  }
  return groups;
}

/** Gives the names that collide their wire spelling back. It changes only copies that `useCamelCase` has made. */
function settleCollisions(groups: Group[], report: Report): void {
  const kept = new Set<Named>();
  for (const { members } of groups.filter((group) => !group.isTagged)) {
    for (const named of members) {
      const other = members.find((rival) => rival.name === named.name && wireOf(rival) !== wireOf(named));
      if (!other || named.wireName === undefined || kept.has(named)) continue;
      kept.add(named);
      report(problems['case-clash']({ name: named.wireName, other: wireOf(other), wanted: named.name }, named.source));
    }
  }
  // Each part that describes the same key has to spell it alike.
  for (const named of kept) {
    for (const { members } of groups.filter((group) => group.members.includes(named))) {
      for (const other of members) if (other.wireName === named.wireName) kept.add(other);
    }
  }
  for (const named of kept) {
    named.name = wireOf(named);
    delete named.wireName;
  }
}

function withRenamedTag(type: Type, resolve: Resolve): Type {
  if (type.kind !== 'union' || !type.discriminator) return type;
  const tag = propertiesIn(type, resolve).find(({ wireName }) => wireName === type.discriminator?.property);
  return tag ? { ...type, discriminator: { ...type.discriminator, property: tag.name } } : type;
}

/** Gives declared properties, and path and query parameters, names in camelCase. The wire keeps its own. */
export function useCamelCase(model: Model, report: Report): Model {
  // A library's declarations describe code that exists, and nothing travels on a wire.
  if (model.declarations.some(({ scope }) => scope)) return model;
  const spellings = new Map<string, Set<string>>();

  function rename<Own extends Named>(named: Own): Own {
    const wire = wireOf(named);
    let name = camelCase(wire);
    if (!/\p{L}/u.test(name)) name = wire;
    if (name !== wire && name in Object.prototype) {
      report(problems['case-clash']({ name: wire, other: name, wanted: name }, named.source));
      name = wire;
    }
    spellings.set(name, (spellings.get(name) ?? new Set<string>()).add(wire));
    return name === wire ? named : { ...named, name, wireName: wire };
  }

  const inOperation = (operation: Operation): Operation => ({
    ...operation,
    parameters: operation.parameters.map((parameter) =>
      parameter.in === 'path' || parameter.in === 'query' ? rename(parameter) : parameter,
    ),
    ...(operation.callbacks && { callbacks: operation.callbacks.map(inOperation) }),
  });

  const { operations, webhooks, ...rest } = mapModelTypes(model, (type) =>
    type.kind === 'object' ? { ...type, properties: type.properties.map(rename) } : type,
  );
  const renamed = { ...rest, operations: operations.map(inOperation), webhooks: webhooks.map(inOperation) };
  const contested = new Set([...spellings].flatMap(([name, wires]) => (wires.size > 1 ? name : [])));
  if (contested.size > 0) {
    const groups = findGroups(renamed, ({ name }) => contested.has(name));
    settleCollisions(groups, report);
  }
  const resolve = createResolver(renamed);
  return mapModelTypes(renamed, (type) => withRenamedTag(type, resolve));
}
