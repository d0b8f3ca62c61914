import { type Check, childPointer, type ObjectType, type SourcePointer, type Type } from '@tapweave/core';
import { fieldsAt, type Scope } from '../context.js';
import { type Fields, isFields, textsOf } from '../fields.js';
import { unstated } from './combine.js';
import { readSchema } from './schema.js';

function having(names: string[]): ObjectType {
  return { kind: 'object', properties: names.map((name) => ({ name, type: unstated(), required: true })) };
}

/** An object with the properties that only a schema's conditions describe, if any, so that code can use them. */
export function conditionalProperties(node: Fields): ObjectType[] {
  const namesIn = (schema: unknown): string[] =>
    isFields(schema) && isFields(schema.properties) ? Object.keys(schema.properties) : [];
  const dependents = [node.dependentSchemas, node.dependencies].filter(isFields).flatMap(Object.values);
  const names = new Set([node.if, node.then, node.else, ...dependents].flatMap(namesIn));
  for (const name of namesIn(node)) names.delete(name);
  const properties = Array.from(names, (name) => ({ name, type: unstated(), required: false }));
  return properties.length > 0 ? [{ kind: 'object', properties, implied: true }] : [];
}

/** The keywords of a schema that no static type expresses. */
export function readChecks(node: Fields, at: SourcePointer, scope: Scope): Check[] {
  const read = (keyword: string): Type => readSchema(node[keyword], `${at}/${keyword}`, scope);
  const checks: Check[] = [];
  if (node.not != null) checks.push({ kind: 'not', type: read('not') });
  if (node.if != null) {
    checks.push({
      kind: 'if',
      condition: read('if'),
      ...(node.then != null && { whenTrue: read('then') }),
      ...(node.else != null && { whenFalse: read('else') }),
    });
  }
  for (const keyword of ['dependentRequired', 'dependentSchemas', 'dependencies']) {
    for (const [name, rule] of Object.entries(fieldsAt(node, keyword, at, scope))) {
      const whenTrue = Array.isArray(rule)
        ? having(textsOf(rule))
        : readSchema(rule, childPointer(`${at}/${keyword}`, name), scope);
      checks.push({ kind: 'if', condition: having([name]), whenTrue });
    }
  }
  for (const kind of ['unevaluatedProperties', 'unevaluatedItems'] as const) {
    if (node[kind] != null) checks.push({ kind, type: read(kind) });
  }
  // These are followed like `$ref`, which is right unless an outer schema redirects them.
  for (const keyword of ['$dynamicRef', '$recursiveRef']) {
    if (node[keyword] !== undefined) checks.push({ kind: 'unsupported', keyword });
  }
  return checks;
}
