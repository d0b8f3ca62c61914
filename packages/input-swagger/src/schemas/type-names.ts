import type { SourcePointer } from '@tapweave/core';
import type { Run } from '../context.js';
import { problems } from '../problems.js';

const typeNames = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null', 'file'] as const;

export type TypeName = (typeof typeNames)[number];

/** What authors write when they think in their own language. */
const synonyms: [RegExp, TypeName][] = [
  [/^(?:str|text|char|date|time|date-?time|uuid|guid|url|uri|email|byte|password)$/, 'string'],
  [/^(?:u?int(?:8|16|32|64)?|long|short|bigint)$/, 'integer'],
  [/^(?:float(?:32|64)?|double|decimal|bigdecimal|numeric)$/, 'number'],
  [/^bool$/, 'boolean'],
  [/^(?:list|set|.*\[\])$/, 'array'],
  [/^(?:map|dict|dictionary|hash)$/, 'object'],
  [/^(?:binary|blob)$/, 'file'],
];

export function isTypeName(value: unknown): value is TypeName {
  return typeNames.includes(value as TypeName);
}

function readTypeName(value: unknown, at: SourcePointer, { report }: Run): TypeName | undefined {
  if (isTypeName(value)) return value;
  // YAML reads an unquoted `null` as the value.
  if (value === null) return 'null';
  const name = typeof value === 'string' ? value : typeof value;
  const word = typeof value === 'string' ? value.trim().toLowerCase() : '';
  const meant = typeNames.find((known) => known === word) ?? synonyms.find(([pattern]) => pattern.test(word))?.[1];
  if (meant) report(problems['misspelt-type']({ name, meant }, `${at}/type`));
  else report(problems['unknown-value']({ field: 'type', value: name, allowed: typeNames.slice(0, -1) }, `${at}/type`));
  return meant;
}

/** The types that the `type` keyword of the schema at `at` names. */
export function readTypeNames(type: unknown, at: SourcePointer, run: Run): TypeName[] {
  if (isTypeName(type)) return [type];
  const names: TypeName[] = [];
  if (type === undefined || type === null) return names;
  for (const value of Array.isArray(type) ? type : [type]) {
    const name = readTypeName(value, at, run);
    if (name && !names.includes(name)) names.push(name);
  }
  return names;
}
