import { childPointer } from '@tapweave/core';
import type { Place } from '../context.js';
import type { Fields } from '../fields.js';
import { followKey } from '../references.js';
import { borrowedName, hasOwnName } from './names.js';

/** Tells each named schema under which names the description lists it, as it would if it were bundled into one file. */
export function listSchemas(root: Place<Fields>): void {
  const { schemas } = root.scope.run;
  const definitions = followKey(root, '$defs');
  for (const name in definitions.node) {
    const schema = schemas.get(childPointer(definitions.at, name));
    if (schema) schema.listings = [{ list: 'definitions', name }];
  }

  const taken = new Set<string>();
  for (const { name, derived } of schemas.values()) if (!derived) taken.add(name);
  for (const schema of schemas.values()) {
    const names = schema.derived ? [] : [schema.name];
    const isBorrowed = schema.scope !== root.scope && (schema.derived || !hasOwnName(schema, schema.name));
    if (isBorrowed) names.unshift(borrowedName(schema, taken));
    if (names.length > 0) schema.listings ??= names.map((name) => ({ list: 'schemas', name }));
  }
}
