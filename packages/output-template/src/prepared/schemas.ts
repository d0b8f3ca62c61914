import type { Declaration, LiteralType, ModelNode, ObjectType, Type, UnionType } from '@tapweave/core';
import { withoutNull } from '../nullability.js';
import type { OutlineNode } from './outline.js';

/** The name of the definition that stands for a declaration's id. */
export type DefinitionName = (id: string) => string;

/** Leaves out the keys whose value is undefined, as they would be absent from a parsed description. */
export function defined(node: OutlineNode): OutlineNode {
  return Object.fromEntries(Object.entries(node).filter(([, value]) => value !== undefined));
}

/** The keys of a schema or parameter that come from a node's docs and extensions. */
export function annotations({ docs, extensions }: ModelNode): OutlineNode {
  return defined({
    title: docs?.summary,
    description: docs?.description,
    default: docs?.default,
    example: docs?.examples?.[0],
    deprecated: docs?.deprecated && true,
    ...extensions,
  });
}

function enumSchema(values: LiteralType['value'][]): OutlineNode {
  const kinds = new Set(values.filter((value) => value !== null).map((value) => typeof value));
  const [kind] = kinds;
  const isInteger = kind === 'number' && values.every((value) => value === null || Number.isInteger(value));
  return { type: kinds.size !== 1 ? undefined : isInteger ? 'integer' : kind, enum: values };
}

function objectSchema(type: ObjectType, nameOf: DefinitionName): OutlineNode {
  const required = type.properties.filter((property) => property.required).map(({ name }) => name);
  const properties = type.properties.map((property) => [
    property.name,
    defined({ ...schemaOf(property.type, nameOf), ...annotations(property), readOnly: property.readOnly }),
  ]);
  return {
    type: 'object',
    required: required.length > 0 ? required : undefined,
    properties: properties.length > 0 ? Object.fromEntries(properties) : undefined,
    additionalProperties: type.additional && type.additional.kind !== 'never' && schemaOf(type.additional, nameOf),
  };
}

function unionSchema(type: UnionType, nameOf: DefinitionName): OutlineNode {
  const members = withoutNull(type.members);
  const nullable = members.length < type.members.length ? { 'x-nullable': true } : {};
  if (members.every((member) => member.kind === 'literal')) {
    return { ...enumSchema(members.map(({ value }) => value)), ...nullable };
  }
  const schemas = members.map((member) => schemaOf(member, nameOf));
  return { ...(schemas.length === 1 ? schemas[0] : { [type.exclusive ? 'oneOf' : 'anyOf']: schemas }), ...nullable };
}

function shapeOf(type: Type, nameOf: DefinitionName): OutlineNode {
  switch (type.kind) {
    case 'boolean':
      return { type: 'boolean' };
    case 'binary':
      return { type: 'file' };
    case 'date':
      return { type: 'string', format: 'date-time' };
    case 'string': {
      const { format, minLength, maxLength, pattern } = type;
      return { type: 'string', format, minLength, maxLength, pattern };
    }
    case 'number':
      return {
        type: type.integer ? 'integer' : 'number',
        format: type.format,
        minimum: type.exclusiveMinimum ?? type.minimum,
        maximum: type.exclusiveMaximum ?? type.maximum,
        exclusiveMinimum: type.exclusiveMinimum === undefined ? undefined : true,
        exclusiveMaximum: type.exclusiveMaximum === undefined ? undefined : true,
        multipleOf: type.multipleOf,
      };
    case 'literal':
      return type.value === null ? { type: 'null' } : enumSchema([type.value]);
    case 'array': {
      const { minItems, maxItems, uniqueItems } = type;
      return { type: 'array', items: schemaOf(type.items, nameOf), minItems, maxItems, uniqueItems };
    }
    case 'tuple':
      return { type: 'array', items: {} };
    case 'object':
      return objectSchema(type, nameOf);
    case 'map':
      return { type: 'object', additionalProperties: schemaOf(type.values, nameOf) };
    case 'union':
      return unionSchema(type, nameOf);
    case 'intersection':
      return { allOf: type.members.map((member) => schemaOf(member, nameOf)) };
    case 'reference':
      return { $ref: `#/definitions/${nameOf(type.id)}` };
    case 'raw':
      return type.replaces ? shapeOf(type.replaces, nameOf) : {};
    default:
      return {};
  }
}

/** Writes a type as the kind of JSON Schema that existing `convertType` functions read. */
export function schemaOf(type: Type, nameOf: DefinitionName): OutlineNode {
  return defined({ ...shapeOf(type, nameOf), ...annotations(type) });
}

/** Like `schemaOf`, for a declaration. */
export function definitionOf(declaration: Declaration, nameOf: DefinitionName): OutlineNode {
  const shape =
    declaration.kind === 'enum'
      ? enumSchema(declaration.members.map(({ value }) => value))
      : declaration.kind === 'alias' && schemaOf(declaration.type, nameOf);
  return defined({ ...shape, ...annotations(declaration) });
}
