import {
  childPointer,
  type MapType,
  type ObjectType,
  type Property,
  type SourcePointer,
  type Type,
} from '@tapweave/core';
import { fieldsAt, type Run, type Scope } from '../context.js';
import { describe } from '../docs.js';
import { type Fields, isFields, isTrue, textsOf } from '../fields.js';
import { problems } from '../problems.js';
import { copyNumbers } from './scalars.js';
import { readDescribedSchema, readSchema } from './schema.js';

function markAccess(property: Property, node: unknown, run: Run): void {
  if (!isFields(node)) return;
  if (isTrue(node.readOnly)) property.readOnly = run.seen.readOnly = true;
  else if (isTrue(node.writeOnly)) property.writeOnly = run.seen.writeOnly = true;
}

function readProperty(name: string, node: unknown, required: boolean, at: SourcePointer, scope: Scope): Property {
  const { run } = scope;
  const type = readSchema(node, at, scope);
  const property: Property = { name, type, required, source: at };
  if (!isFields(node)) return property;
  if (node.required === true) {
    property.required = true;
    run.report(problems['required-flag']({ name }, `${at}/required`));
  }
  markAccess(property, node, run);
  if (type.kind === 'reference' && node.readOnly === undefined)
    markAccess(property, run.schemas.get(type.id)?.node, run);
  // Before 3.1, `allOf` is the only valid way to say something beside a reference.
  if (type.kind === 'intersection' && Array.isArray(node.allOf)) {
    for (const member of node.allOf) {
      markAccess(property, member, run);
      if (isFields(member) && !member.properties) describe(property, member);
    }
  }
  return describe(property, node);
}

export function readObject(node: Fields, at: SourcePointer, scope: Scope): ObjectType | MapType {
  const required = new Set(Array.isArray(node.required) ? textsOf(node.required) : undefined);
  const declared = fieldsAt(node, 'properties', at, scope);
  const properties: Property[] = [];
  const propertiesAt = `${at}/properties`;
  for (const name in declared) {
    properties.push(readProperty(name, declared[name], required.delete(name), childPointer(propertiesAt, name), scope));
  }

  const patterns = Object.entries(fieldsAt(node, 'patternProperties', at, scope)).map(([pattern, schema]) => ({
    pattern,
    type: readDescribedSchema(schema, childPointer(`${at}/patternProperties`, pattern), scope),
  }));
  const additional =
    node.additionalProperties == null
      ? undefined
      : readDescribedSchema(node.additionalProperties, `${at}/additionalProperties`, scope);
  const open = additional?.kind === 'never' ? undefined : additional;
  for (const name of required) {
    const type: Type = open && patterns.length === 0 && !node.allOf ? open : { kind: 'unknown' };
    properties.push({ name, type, required: true });
  }

  let type: ObjectType | MapType;
  if (open && properties.length === 0 && patterns.length === 0) type = { kind: 'map', values: open };
  else {
    type = { kind: 'object', properties };
    if (patterns.length > 0) type.patterns = patterns;
    if (additional) type.additional = additional;
  }
  if (node.propertyNames !== undefined) type.keys = readSchema(node.propertyNames, `${at}/propertyNames`, scope);
  copyNumbers(type, node, ['minProperties', 'maxProperties']);
  return type;
}
