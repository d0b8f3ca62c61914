import type { Check, SourcePointer, Type } from '@tapweave/core';
import { type NamedSchema, referenceTo, type Scope } from '../context.js';
import { describe } from '../docs.js';
import { type Fields, isFields, isTrue } from '../fields.js';
import { problems } from '../problems.js';
import { resolveReference } from '../references.js';
import { readArray } from './arrays.js';
import { conditionalProperties, readChecks } from './checks.js';
import { intersectionOf, orNull, unionOf, unstated } from './combine.js';
import { readComposition } from './composition.js';
import { Group, groupsOf } from './keywords.js';
import { nameSchema } from './named-schemas.js';
import { readObject } from './objects.js';
import { readNumber, readString } from './scalars.js';
import { isTypeName, readTypeNames, type TypeName } from './type-names.js';
import { literal, readValues, readWrittenValues } from './values.js';

const nestingLimit = 128;
/** The keywords that make a schema more than one JSON type with its constraints. */
const compoundGroups = Group.values | Group.composition | Group.checks | Group.reference;
const containerGroups = Group.array | Group.object;
const remarkGroups = Group.nullable | Group.property | Group.notes;
const impliedNames = ['object', 'array', 'string', 'number'] as const;

function readAs(name: TypeName, node: Fields, groups: number, at: SourcePointer, scope: Scope): Type {
  switch (name) {
    case 'string':
      return readString(node, groups, at, scope.run);
    case 'file':
      scope.run.seen.binary = true;
      return { kind: 'string', format: 'binary' };
    case 'number':
    case 'integer':
      return readNumber(node, groups, name === 'integer');
    case 'boolean':
      return { kind: 'boolean' };
    case 'null':
      return literal(null);
    case 'array':
      return readArray(node, groups, at, scope);
    case 'object':
      return readObject(node, groups, at, scope);
  }
}

/** The types that a schema's keywords speak of, where it names none. */
function readImplied(node: Fields, groups: number, at: SourcePointer, scope: Scope): Type[] {
  if (groups & containerGroups) scope.run.seen.untyped = true;
  let names: TypeName[] = impliedNames.filter((name) => groups & Group[name]);
  if (names.length === 0 && typeof node.format === 'string' && !(groups & (Group.composition | Group.reference))) {
    names = [/^(?:u?int\d*|float|double|decimal)$/.test(node.format) ? 'number' : 'string'];
  }
  const types: Type[] = names.map((name) =>
    Object.assign(readAs(name, node, groups, at, scope), { implied: true, source: at }),
  );
  scope.run.doubtful.push(...types);
  return types;
}

function useSchema(schema: NamedSchema): Type {
  schema.uses++;
  return referenceTo(schema);
}

function readReference(node: Fields, at: SourcePointer, scope: Scope): Type {
  const keyword = node.$ref !== undefined ? '$ref' : node.$dynamicRef !== undefined ? '$dynamicRef' : '$recursiveRef';
  const reference = node[keyword];
  if (typeof reference !== 'string') {
    scope.run.report(problems['wrong-shape']({ what: `"${keyword}"`, expected: 'a string' }, `${at}/${keyword}`));
    return { kind: 'unknown' };
  }
  const target = scope.targets.get(reference) ?? resolveReference(reference, `${at}/${keyword}`, scope);
  if (!target) return { kind: 'unknown' };
  const known = target.schema ?? scope.run.schemas.get(target.at);
  target.schema = known;
  if (known) return useSchema(known);
  // A plain string or number in the middle of another schema reads better in place than under a made-up name.
  const isPlain = isFields(target.node) && !(groupsOf(target.node) & (compoundGroups | containerGroups));
  return isPlain &&
    !(scope.run.asWritten && target.scope !== scope) &&
    /\/(?:properties\/[^/]*|schema|items)$/.test(target.at)
    ? readSchema(target.node, target.at, target.scope)
    : useSchema(nameSchema(target));
}

function isNullable(node: Fields, groups: number): boolean {
  return (groups & Group.nullable) !== 0 && (isTrue(node.nullable) || isTrue(node['x-nullable']));
}

/** What a schema says by itself: its listed values, or else its types with their constraints. */
function readOwn(node: Fields, groups: number, names: TypeName[], at: SourcePointer, scope: Scope): Type[] {
  const values = groups & Group.values ? readValues(node, names, at, scope.run) : undefined;
  if (values) return [values];
  if (names.length === 0) return readImplied(node, groups, at, scope);
  const present = names.length > 1 ? names.filter((name) => name !== 'null') : names;
  return [unionOf(present.map((name) => readAs(name, node, groups, at, scope)))];
}

function readCompound(node: Fields, groups: number, at: SourcePointer, scope: Scope): Type {
  // Before 3.1, this is how a schema says `false`.
  if (node.not === true || (isFields(node.not) && Object.keys(node.not).length === 0)) return { kind: 'never' };
  const names = readTypeNames(node.type, at, scope.run);
  let parts = readOwn(node, groups, names, at, scope);
  if (groups & Group.reference) parts.unshift(readReference(node, at, scope));
  if (groups & Group.composition) parts = readComposition(node, parts, at, scope);

  const checks: Check[] = groups & Group.checks ? readChecks(node, at, scope) : [];
  const isOpenObject = (groups & Group.object || names.includes('object')) && node.additionalProperties == null;
  if (checks.length > 0 && isOpenObject && !scope.run.asWritten) {
    parts.push(...conditionalProperties(node));
  }
  // As an intersection, it keeps these checks apart from those of its part, and is looked at again once all is read.
  if (checks.length > 0 && parts.length === 1) parts.push({ kind: 'unknown' });
  const type = intersectionOf(parts, at, scope.run);
  if (checks.length > 0) scope.run.doubtful.push(Object.assign(type, { checks, source: at }));
  return names.length > 1 && names.includes('null') && !(groups & Group.values) ? orNull(type) : type;
}

/** Unlike `readKeywords`, it heeds nothing beside a reference or a list of values that their version does not define. */
function readAsWritten(node: Fields, groups: number, at: SourcePointer, scope: Scope): Type {
  const { version } = scope.run;
  if (groups & Group.reference && (version !== 3.1 || !node.properties)) return readReference(node, at, scope);
  const type =
    (groups & Group.values ? readWrittenValues(node, at) : undefined) ??
    (!(groups & compoundGroups) && isTypeName(node.type)
      ? readAs(node.type, node, groups, at, scope)
      : readCompound(node, groups, at, scope));
  return isTrue(node.nullable) || (version === 2 && isTrue(node['x-nullable'])) ? orNull(type) : type;
}

function readKeywords(node: Fields, groups: number, at: SourcePointer, scope: Scope): Type {
  if (scope.run.asWritten) return readAsWritten(node, groups, at, scope);
  let type: Type;
  if (!(groups & compoundGroups) && isTypeName(node.type)) type = readAs(node.type, node, groups, at, scope);
  // Before 3.1 the keywords beside a reference are ignored, but authors mean `nullable` all the same.
  else if (groups & Group.reference && (scope.run.version !== 3.1 || (groups & ~remarkGroups) === Group.reference)) {
    type = readReference(node, at, scope);
  } else type = readCompound(node, groups, at, scope);
  return isNullable(node, groups) ? orNull(type) : type;
}

function readNonObject(node: unknown, at: SourcePointer, scope: Scope): Type {
  if (node === undefined) return unstated();
  if (node === false) return { kind: 'never' };
  if (typeof node === 'string' && /^(?:string|number|integer|boolean|array|object)$/i.test(node)) {
    scope.run.report(problems['misspelt-type']({ name: node, meant: `{ type: ${node.toLowerCase()} }` }, at));
    return readKeywords({ type: node.toLowerCase() }, Group.type, at, scope);
  }
  if (node !== true && !(Array.isArray(node) && node.length === 0)) {
    scope.run.report(problems['wrong-shape']({ what: 'The schema', expected: 'an object' }, at));
  }
  return { kind: 'unknown' };
}

function readNested(node: Fields, groups: number, at: SourcePointer, scope: Scope): Type {
  const { nesting, report } = scope.run;
  if (nesting.length === nestingLimit) {
    report(problems['too-deep']({ limit: nestingLimit }, at));
    return { kind: 'unknown' };
  }
  nesting.push(node);
  const type = readKeywords(node, groups, at, scope);
  nesting.pop();
  return type;
}

/** Like `readSchema`, for a caller that already knows the groups of the schema's keywords. */
export function readGroups(node: Fields, groups: number, at: SourcePointer, scope: Scope): Type {
  if (!(groups & (containerGroups | Group.composition | Group.checks | Group.values))) {
    return readKeywords(node, groups, at, scope);
  }
  const { schemasByNode, nesting } = scope.run;
  let named = schemasByNode.get(node);
  if (!named && nesting.includes(node)) {
    named = nameSchema({ node, at, scope });
    schemasByNode.set(node, named);
  }
  return named ? useSchema(named) : readNested(node, groups, at, scope);
}

/** The type of a schema, without its docs. A missing schema allows anything. */
export function readSchema(node: unknown, at: SourcePointer, scope: Scope): Type {
  return isFields(node) ? readGroups(node, groupsOf(node), at, scope) : readNonObject(node, at, scope);
}

/** The type of a schema with its docs, for where no property, parameter or declaration holds them. */
export function readDescribedSchema(node: unknown, at: SourcePointer, scope: Scope): Type {
  if (!isFields(node)) return readNonObject(node, at, scope);
  const groups = groupsOf(node);
  const type = readGroups(node, groups, at, scope);
  return groups & Group.notes ? describe(type, node) : type;
}

/** The type that a named schema stands for. */
export function readNamedSchema(schema: NamedSchema): Type {
  const { node, at, scope } = schema;
  const isOwner = isFields(node) && scope.run.schemasByNode.get(node) === schema;
  return isOwner ? readNested(node, groupsOf(node), at, scope) : readSchema(node, at, scope);
}
