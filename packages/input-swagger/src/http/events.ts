import { mediaKind, type SourcePointer, type Type } from '@tapweave/core';
import type { Scope } from '../context.js';
import { type Fields, isFields } from '../fields.js';
import { follow } from '../references.js';
import { readDescribedSchema } from '../schemas/schema.js';

const depthLimit = 4;

/** A copy of an event's schema in which `data` is what its JSON text holds, or nothing if no `data` is JSON. */
function withParsedData(start: unknown, at: SourcePointer, scope: Scope, depth: number): Fields | undefined {
  if (!isFields(start) || depth === depthLimit) return undefined;
  const place = follow({ node: start, at, scope }, 'The schema', false);
  // The references in a copy must still start from their own document.
  if (place?.scope !== scope) return undefined;
  const { node } = place;
  let changes: Fields | undefined;

  if (isFields(node.properties) && isFields(node.properties.data)) {
    const data = follow({ node: node.properties.data, at: `${place.at}/properties/data`, scope }, 'The schema')?.node;
    const isJson = typeof data?.contentMediaType === 'string' && mediaKind(data.contentMediaType) === 'json';
    if (data && (isJson || data.contentSchema !== undefined)) {
      changes = { properties: { ...node.properties, data: data.contentSchema ?? {} } };
    }
  }
  const shared = isFields(node.properties) && !changes ? node.properties : {};
  for (const keyword of ['allOf', 'oneOf', 'anyOf']) {
    const members = node[keyword];
    if (!Array.isArray(members)) continue;
    const parsed = members.map((member, index) =>
      withParsedData(member, `${place.at}/${keyword}/${index}`, scope, depth + 1),
    );
    if (!parsed.some(Boolean)) continue;
    // A shared `data: string` would contradict the parsed values, so it moves into the variants that keep their text.
    const withText = (member: unknown): unknown =>
      shared.data === undefined || keyword === 'allOf'
        ? member
        : { allOf: [member, { properties: { data: shared.data } }] };
    changes = { ...changes, [keyword]: parsed.map((member, index) => member ?? withText(members[index])) };
    if (shared.data !== undefined) changes.properties = { ...shared, data: {} };
  }
  return changes && { ...node, ...changes };
}

/** The type of a server-sent event as a caller gets it, with JSON in `data` parsed. */
export function readEventSchema(node: unknown, at: SourcePointer, scope: Scope): Type {
  return readDescribedSchema(withParsedData(node, at, scope, 0) ?? node, at, scope);
}
