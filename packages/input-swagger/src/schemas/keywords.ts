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
} as const;

const keywords: Record<keyof typeof Group, string[]> = {
  string: ['minLength', 'maxLength', 'pattern', 'contentMediaType', 'contentEncoding'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  array: ['items', 'prefixItems', 'minItems', 'maxItems', 'uniqueItems', 'contains'],
  object: [
    'properties',
    'required',
    'additionalProperties',
    'patternProperties',
    'propertyNames',
    'minProperties',
    'maxProperties',
  ],
  values: ['enum', 'const'],
  composition: ['allOf', 'anyOf', 'oneOf', 'discriminator'],
  checks: [
    'not',
    'if',
    'dependentRequired',
    'dependentSchemas',
    'dependencies',
    'unevaluatedProperties',
    'unevaluatedItems',
    '$dynamicRef',
    '$recursiveRef',
  ],
  reference: ['$ref', '$dynamicRef', '$recursiveRef'],
  nullable: ['nullable', 'x-nullable'],
  type: ['type'],
  format: ['format'],
};

const groupsByKeyword = new Map<string, number>();
for (const [group, names] of Object.entries(keywords)) {
  for (const name of names) {
    groupsByKeyword.set(name, (groupsByKeyword.get(name) ?? 0) | Group[group as keyof typeof Group]);
  }
}

/** The groups whose keywords a schema has. */
export function groupsOf(node: Fields): number {
  let groups = 0;
  for (const key in node) {
    // `required: true` speaks of the property or parameter, and does not make its value an object.
    if (key !== 'required' || Array.isArray(node.required)) groups |= groupsByKeyword.get(key) ?? 0;
  }
  return groups;
}
