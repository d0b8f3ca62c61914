import { childPointer, type Model, type Operation, type Type } from '@tapweave/core';
import { type NamedSchema, type Place, type Run, referenceTo } from '../context.js';
import type { Fields } from '../fields.js';
import { forEachChild } from '../normalize/lookup.js';
import { followKey } from '../references.js';
import { borrowedName, hasOwnName } from './names.js';

function typesOf({ parameters, body, responses }: Operation): Type[] {
  const replies = responses.flatMap(({ headers, contents }) => [...headers, ...contents]);
  return [...parameters, ...(body?.contents ?? []), ...replies].map(({ type }) => type);
}

/** The named schemas as a bundler is done with them, going depth first from the operations. The first keeps a contested name. */
function inBundlingOrder({ operations, webhooks }: Model, { schemas }: Run): NamedSchema[] {
  const roots = [...[...operations, ...webhooks].flatMap(typesOf), ...Array.from(schemas.values(), referenceTo)];
  const stack: (Type | NamedSchema)[] = roots.reverse();
  const entered = new Set<NamedSchema>();
  const done: NamedSchema[] = [];
  for (let next = stack.pop(); next; next = stack.pop()) {
    if (!('kind' in next)) {
      done.push(next);
      continue;
    }
    const children: Type[] = [];
    forEachChild(next, (child) => children.push(child));
    for (const child of children.reverse()) stack.push(child);
    const schema = next.kind === 'reference' ? schemas.get(next.id) : undefined;
    if (schema && !entered.has(schema)) {
      entered.add(schema);
      stack.push(schema, schema.type);
    }
  }
  return done;
}

/** Tells each named schema under which names the description lists it, as it would if it were bundled into one file. */
export function listSchemas(model: Model, root: Place<Fields>): void {
  const { run } = root.scope;
  const { schemas } = run;
  const definitions = followKey(root, '$defs');
  for (const name in definitions.node) {
    const schema = schemas.get(childPointer(definitions.at, name));
    if (schema) schema.listings = [{ list: 'definitions', name }];
  }

  const taken = new Set<string>();
  for (const { name, derived } of schemas.values()) if (!derived) taken.add(name);
  for (const schema of run.scopes.size > 1 ? inBundlingOrder(model, run) : schemas.values()) {
    const names = schema.derived ? [] : [schema.name];
    const isBorrowed = schema.scope !== root.scope && (schema.derived || !hasOwnName(schema, schema.name));
    if (isBorrowed) names.unshift(borrowedName(schema, taken));
    if (names.length > 0) schema.listings ??= names.map((name) => ({ list: 'schemas', name }));
  }
}
