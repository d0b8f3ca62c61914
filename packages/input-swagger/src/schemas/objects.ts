import { childPointer, type MapType, type ObjectType, type Property, type SourcePointer } from '@tapweave/core';
import { fieldsAt, type Run, type Scope } from '../context.js';
import { describe } from '../docs.js';
import { type Fields, isFields, isTrue, textsOf } from '../fields.js';
import { pointerKey } from '../pointers.js';
import { problems } from '../problems.js';
import { followKey } from '../references.js';
import { unstated } from './combine.js';
import { Group, groupsOf } from './keywords.js';
import { copyNumbers } from './scalars.js';
import { readDescribedSchema, readGroups, readSchema } from './schema.js';

function markAccess(property: Property, node: unknown, run: Run): void {
  if (!isFields(node)) return;
  if (isTrue(node.readOnly)) property.readOnly = run.seen.readOnly = true;
  else if (isTrue(node.writeOnly)) property.writeOnly = run.seen.writeOnly = true;
}

/** What a schema says about the property that has it, itself or in the only way that is valid beside a reference. */
function markProperty(property: Property, node: Fields, at: SourcePointer, run: Run): void {
  if (node.required === true) {
    property.required = true;
    run.report(problems['required-flag']({ name: property.name }, `${at}/required`));
  }
  markAccess(property, node, run);
  for (const member of Array.isArray(node.allOf) ? node.allOf : []) {
    markAccess(property, member, run);
    if (isFields(member) && !member.properties) describe(property, member);
  }
}

function readProperty(name: string, node: unknown, required: boolean, at: SourcePointer, scope: Scope): Property {
  if (!isFields(node)) return { name, type: readSchema(node, at, scope), required, source: at };
  const groups = groupsOf(node);
  const type = readGroups(node, groups, at, scope);
  const property: Property = { name, type, required, source: at };
  const { asWritten } = scope.run;
  if (asWritten) markAccess(property, node, scope.run);
  else if (groups & (Group.property | Group.composition)) markProperty(property, node, at, scope.run);
  if (groups & (Group.reference | Group.composition) && !(groups & Group.property) && !asWritten) {
    for (const part of type.kind === 'intersection' ? type.members : [type]) {
      if (part.kind === 'reference') markAccess(property, scope.run.schemas.get(part.id)?.node, scope.run);
    }
  }
  return groups & Group.notes ? describe(property, node) : property;
}

function readProperties(node: Fields, at: SourcePointer, scope: Scope): Property[] {
  const required = Array.isArray(node.required) ? new Set(textsOf(node.required)) : undefined;
  // Split descriptions put a reference here, although the specification does not allow one.
  const folder = followKey({ node, at, scope }, 'properties');
  const declared = folder.node;
  const prefix = `${folder.at}/`;
  let undescribed = required?.size ?? 0;
  const properties = Object.keys(declared).map((name) => {
    const isRequired = required?.has(name) ?? false;
    if (isRequired) undescribed--;
    return readProperty(name, declared[name], isRequired, prefix + pointerKey(name), folder.scope);
  });
  if (!required || undescribed === 0 || scope.run.asWritten) return properties;
  for (const name of required) {
    if (!Object.hasOwn(declared, name)) properties.push({ name, type: unstated(), required: true });
  }
  return properties;
}

export function readObject(node: Fields, groups: number, at: SourcePointer, scope: Scope): ObjectType | MapType {
  const properties = readProperties(node, at, scope);
  let type: ObjectType | MapType = { kind: 'object', properties };
  if (scope.run.asWritten && Array.isArray(node.required)) type.requires = textsOf(node.required);
  if (!(groups & Group.bounds)) return type;

  const patterns = Object.entries(fieldsAt(node, 'patternProperties', at, scope)).map(([pattern, schema]) => ({
    pattern,
    type: readDescribedSchema(schema, childPointer(`${at}/patternProperties`, pattern), scope),
  }));
  if (patterns.length > 0) Object.assign(type, { patterns, source: at });
  if (node.additionalProperties != null) {
    const additional = readDescribedSchema(node.additionalProperties, `${at}/additionalProperties`, scope);
    type.additional = additional;
    if (additional.kind !== 'never' && patterns.length === 0) {
      if (properties.length === 0 && !type.requires?.length) type = { kind: 'map', values: additional };
      // A key that is required and not described is one of the others, unless a parent describes it.
      for (const property of node.allOf ? [] : properties)
        if (property.source === undefined) property.type = additional;
    }
  }
  if (node.propertyNames !== undefined) type.keys = readSchema(node.propertyNames, `${at}/propertyNames`, scope);
  copyNumbers(type, node, ['minProperties', 'maxProperties']);
  return type;
}
