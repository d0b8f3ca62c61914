import { childPointer, type SourcePointer, type Type } from '@tapweave/core';
import { type NamedSchema, type Place, type Run, type Scope, scopeOf } from '../context.js';
import { type Fields, isFields } from '../fields.js';
import { childOf, keysOf } from '../pointers.js';
import { followKey, resolveReference, rootOf, schemaFolders } from '../references.js';
import { readNamedSchema } from './schema.js';

const structuralKeys =
  /^(?:paths|components|schemas?|definitions|\$defs|properties|content|allOf|anyOf|oneOf|responses|requestBodies|parameters|headers|\d{1,2}|[\w*]+\/.*)$/;
const keyWords = new Map([
  ['items', 'item'],
  ['additionalProperties', 'value'],
  ['requestBody', 'body'],
]);

export function fileStem({ name }: Scope): string {
  return name.replace(/[?#].*/s, '').replace(/^.*\/|\.[^./]*$/gs, '');
}

/** The name that a schema has where it stands, or one made up from the way to it. */
function nameAt(place: Place): { name: string; derived: boolean } {
  const keys = keysOf(place);
  const last = keys.at(-1);
  if (last === undefined) return { name: fileStem(place.scope), derived: true };
  if (keys.length === 1 || /^(?:schemas|definitions|\$defs)$/.test(keys.at(-2) ?? ''))
    return { name: last, derived: true };

  const words = keys
    .filter((key, index) => keys[index - 1] === 'properties' || !structuralKeys.test(key))
    .map((key) => keyWords.get(key) ?? key);
  if (keys[0] === 'paths') {
    const operation = keys
      .slice(0, 3)
      .reduce<Place | undefined>((at, key) => at && childOf(at, key), rootOf(place.scope));
    const id = isFields(operation?.node) ? operation.node.operationId : undefined;
    words.splice(0, 2, typeof id === 'string' ? id : `${keys[2]} ${keys[1]}`);
  }
  const name = (words.length > 3 ? [words[0], ...words.slice(-2)] : words).join(' ');
  return { name: name || fileStem(place.scope), derived: true };
}

function register(place: Place, name: string, derived: boolean): NamedSchema {
  const { node, at, scope } = place;
  const schema: NamedSchema = { node, at, scope, id: at, name, derived, type: { kind: 'unknown' }, uses: 0 };
  scope.run.schemas.set(at, schema);
  return schema;
}

/** The named schema at a place. A new one is only queued, so that chains of references cost no stack. */
export function nameSchema(place: Place): NamedSchema {
  const { schemas, schemasByNode } = place.scope.run;
  const known = schemas.get(place.at) ?? (isFields(place.node) ? schemasByNode.get(place.node) : undefined);
  if (known) return known;
  const { name, derived } = nameAt(place);
  return register(place, name, derived);
}

/** Adds a declaration that the description does not have, named after one that it has. */
export function deriveSchema(origin: NamedSchema, suffix: string, type: Type): NamedSchema {
  const id = `${origin.id}~${suffix}`;
  const schema: NamedSchema = {
    ...origin,
    id,
    name: `${origin.name}${suffix}`,
    derived: true,
    type,
    uses: 0,
    listings: undefined,
  };
  origin.scope.run.schemas.set(id, schema);
  return schema;
}

/** Makes a declaration of a type that arose from the schema at `at`. */
export function nameType(type: Type, at: SourcePointer, run: Run): NamedSchema {
  const scopes = [...run.scopes.values()];
  const scope = scopes.find(({ name }) => at.startsWith(`${name}#`)) ?? scopeOf({ name: '', data: undefined }, run);
  const place = { node: undefined, at, scope };
  const id = `${at}~${run.schemas.size}`;
  const schema: NamedSchema = { ...place, id, name: nameAt(place).name, derived: true, type, uses: Infinity };
  run.schemas.set(id, schema);
  return schema;
}

/** The target of a schema that says nothing but that it stands in another file. */
function movedTo({ node, at, scope }: Place): Place | undefined {
  if (!isFields(node) || typeof node.$ref !== 'string' || Object.keys(node).length > 1) return undefined;
  const target = node.$ref.startsWith('#') ? undefined : resolveReference(node.$ref, `${at}/$ref`, scope);
  return target && target.scope !== scope && !scope.run.schemas.has(target.at) ? target : undefined;
}

/** A schema that only points into another file lends its name to what it finds there. */
function nameComponent(start: Place, name: string): void {
  const nodes = new Set([start.node]);
  let place = start;
  for (let next = movedTo(place); next && !nodes.has(next.node); next = movedTo(place)) {
    place = next;
    nodes.add(place.node);
  }
  const schema = register(place, name, false);
  const { schemasByNode } = start.scope.run;
  for (const node of nodes) if (isFields(node) && !schemasByNode.has(node)) schemasByNode.set(node, schema);
}

/** Queues the schemas that the description itself names, in its order. */
export function nameComponents(root: Place<Fields>): void {
  for (const keys of schemaFolders(root.scope)) {
    const { node, at, scope } = keys.reduce(followKey, root);
    for (const name in node) nameComponent({ node: node[name], at: childPointer(at, name), scope }, name);
  }
}

/** Reads every queued schema, and those that they refer to. */
export function readNamedSchemas(run: Run): void {
  for (const schema of run.schemas.values()) schema.type = readNamedSchema(schema);
}
