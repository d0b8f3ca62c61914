import type { Fields } from '../fields.js';

/** The groups of keywords, as bits. One pass over a schema's keys tells which readers it needs. */
export const Group = {
  string: 1,
  number: 2,
  array: 4,
  object: 8,
  values: 16,
  composition: 32,
  checks: 64,
  reference: 128,
  nullable: 256,
  type: 512,
  format: 1024,
  /** What a list or object may say besides its items or named properties. */
  bounds: 2048,
  /** What a schema says about the property that has it. */
  property: 4096,
  /** All other keys: docs, extensions and unknown keywords. */
  notes: 8192,
} as const;

const keywords: [number, string[]][] = [
  [Group.string, ['minLength', 'maxLength', 'pattern', 'contentMediaType', 'contentEncoding']],
  [Group.number, ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf']],
  [Group.array, ['items']],
  [Group.array | Group.bounds, ['prefixItems', 'minItems', 'maxItems', 'uniqueItems', 'contains']],
  [Group.object, ['properties', 'required']],
  [
    Group.object | Group.bounds,
    ['additionalProperties', 'patternProperties', 'propertyNames', 'minProperties', 'maxProperties'],
  ],
  [Group.values, ['enum', 'const']],
  [Group.composition, ['allOf', 'anyOf', 'oneOf', 'discriminator']],
  [
    Group.checks,
    ['not', 'if', 'dependentRequired', 'dependentSchemas', 'dependencies', 'unevaluatedProperties', 'unevaluatedItems'],
  ],
  [Group.reference, ['$ref']],
  [Group.reference | Group.checks, ['$dynamicRef', '$recursiveRef']],
  [Group.nullable, ['nullable', 'x-nullable']],
  [Group.type, ['type']],
  [Group.format, ['format']],
  [Group.property, ['readOnly', 'writeOnly']],
];

const groupsByKeyword: ReadonlyMap<string, number> = new Map(
  keywords.flatMap(([groups, names]) => names.map((name) => [name, groups] as const)),
);

/** The groups whose keywords a schema has. */
export function groupsOf(node: Fields): number {
  let groups = 0;
  for (const key in node) {
    // `required: true` speaks of the property or parameter, and does not make its value an object.
    if (key === 'required' && !Array.isArray(node[key])) groups |= Group.property;
    else groups |= groupsByKeyword.get(key) ?? Group.notes;
  }
  return groups;
}
