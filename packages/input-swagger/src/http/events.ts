import { mediaKind, type SourcePointer, type Type } from '@tapweave/core';
import type { Place, Scope } from '../context.js';
import { type Fields, isFields } from '../fields.js';
import { follow } from '../references.js';
import { readDescribedSchema } from '../schemas/schema.js';

const depthLimit = 6;
const keywords = ['allOf', 'oneOf', 'anyOf'];
const textData = { properties: { data: { type: 'string' } }, required: ['data'] };
const anyJson = { type: ['object', 'array', 'string', 'number', 'boolean', 'null'] };

/** The schema at a place, if a copy can stand for it. A reference with keywords beside it becomes an `allOf`. */
function open(start: Place, depth: number): Place<Fields> | undefined {
  if (!isFields(start.node) || depth === depthLimit) return undefined;
  const { $ref, ...beside } = start.node;
  if ($ref !== undefined && ['properties', 'required', ...keywords].some((key) => key in beside)) {
    return { ...start, node: { ...beside, allOf: [...[beside.allOf ?? []].flat(), { $ref }] } };
  }
  const place = follow(start, 'The schema', false);
  // The references in a copy must still start from their own document.
  return place?.scope === start.scope ? place : undefined;
}

function membersOf({ node, at, scope }: Place<Fields>, keyword: string): Place[] {
  const members = node[keyword];
  return Array.isArray(members)
    ? members.map((member, index) => ({ node: member, at: `${at}/${keyword}/${index}`, scope }))
    : [];
}

/** The schema of what the event's own `data` holds, if that is JSON. */
function jsonData({ node: { properties }, at, scope }: Place<Fields>): unknown {
  if (!isFields(properties) || !isFields(properties.data)) return undefined;
  const data = follow({ node: properties.data, at: `${at}/properties/data`, scope }, 'The schema', false)?.node;
  const isJson = typeof data?.contentMediaType === 'string' && mediaKind(data.contentMediaType) === 'json';
  return data?.contentSchema ?? (isJson ? anyJson : undefined);
}

function hasJsonData(start: Place, depth: number): boolean {
  const place = open(start, depth);
  if (!place) return false;
  const members = keywords.flatMap((keyword) => membersOf(place, keyword));
  return jsonData(place) !== undefined || members.some((member) => hasJsonData(member, depth + 1));
}

/**
 * A copy of an event's schema in which `data` is what its JSON text holds. A shared `data: string` would contradict
 * that, so it moves into the alternatives that keep their text.
 */
function withParsedData(start: Place, depth: number): unknown {
  const place = open(start, depth);
  if (!place) return start.node;
  const copy = { ...place.node };
  if (isFields(copy.properties) && copy.properties.data !== undefined) {
    copy.properties = { ...copy.properties, data: jsonData(place) ?? {} };
    // An event without data never reaches the caller.
    copy.required = [...(Array.isArray(copy.required) ? copy.required : []), 'data'];
  }
  for (const keyword of keywords) {
    const members = membersOf(place, keyword);
    if (members.length === 0) continue;
    const areJson = members.map((member) => hasJsonData(member, depth + 1));
    const mayKeepText = keyword !== 'allOf' && areJson.includes(true);
    copy[keyword] = members.map((member, index) =>
      mayKeepText && !areJson[index] ? { allOf: [member.node, textData] } : withParsedData(member, depth + 1),
    );
  }
  return copy;
}

/** The type of a server-sent event as a caller gets it, with JSON in `data` parsed. */
export function readEventSchema(node: unknown, at: SourcePointer, scope: Scope): Type {
  const place = { node, at, scope };
  return readDescribedSchema(hasJsonData(place, 0) ? withParsedData(place, 0) : node, at, scope);
}
