import {
  mapType,
  mediaKind,
  type Operation,
  type Parameter,
  type Property,
  type Report,
  type Type,
} from '@tapweave/core';
import { problems } from './problems.js';
import type { Header, Settings } from './settings.js';

const mediaTypes: Record<Settings['dataType'], string> = {
  JSON: 'application/json;charset=UTF-8',
  URLSearchParams: 'application/x-www-form-urlencoded;charset=UTF-8',
  FormData: 'multipart/form-data',
  Origin: 'application/json;charset=UTF-8',
};

const unknown: Type = { kind: 'unknown' };
const anyObject: Type[] = [
  { kind: 'map', values: unknown },
  { kind: 'array', items: unknown },
];

export function hasBody({ method }: Settings): boolean {
  return method !== 'GET' && method !== 'HEAD';
}

function isContentType({ name }: Header): boolean {
  return name.toLowerCase() === 'content-type';
}

/**
 * The endpoint's headers over the shared ones. A shared Content-Type gives way to that of the `dataType`,
 * because lists rely on that; the endpoint's own does not.
 */
export function mergeHeaders(shared: Header[], own: Header[], settings: Settings, report: Report): Header[] {
  const dataType = hasBody(settings) ? settings.dataType : 'Origin';
  const merged = new Map<string, Header>();
  for (const header of shared) {
    if (dataType === 'Origin' || !isContentType(header)) merged.set(header.name.toLowerCase(), header);
  }
  for (const header of own) {
    if (dataType === 'FormData' && isContentType(header)) report(problems['multipart-content-type']({}, header.at));
    else merged.set(header.name.toLowerCase(), header);
  }
  // What fetch sends by itself. Stating it keeps clients from deriving one from the reply's media type.
  if (!merged.has('accept')) merged.set('accept', { name: 'Accept', value: '*/*' });
  return [...merged.values()];
}

/** The type of a key as it travels, where there are only JSON's kinds of object. */
function wireType(type: Type): Type {
  return mapType(type, (inner) => (inner.kind === 'nonPrimitive' ? { kind: 'union', members: anyObject } : inner));
}

/** Under `Origin`, an object is written in the form that the configured Content-Type announces. */
function bodyMediaType({ dataType, headers }: Settings): string {
  const announced = dataType === 'Origin' ? headers.find(isContentType)?.value : undefined;
  const kind = announced === undefined ? undefined : mediaKind(announced);
  if (kind === 'form') return mediaTypes.URLSearchParams;
  return kind === 'multipart' ? mediaTypes.FormData : mediaTypes[dataType];
}

/** Says where each key of the data travels. A path value also stays in the query or body. */
export function describeRequest(settings: Settings, inPath: string[]): Pick<Operation, 'parameters' | 'body'> {
  const properties = settings.needs.map((need): Property => ({ ...need, type: wireType(need.type) }));
  const parameters = inPath.map((name): Parameter => {
    const { type = unknown, required = false } = properties.find((property) => property.name === name) ?? {};
    return { name, in: 'path', required, type, style: 'simple', explode: false };
  });
  if (hasBody(settings)) {
    const type: Type = properties.length > 0 ? { kind: 'object', properties, additional: unknown } : unknown;
    const required = properties.some((property) => property.required);
    return { parameters, body: { required, contents: [{ mediaType: bodyMediaType(settings), type }] } };
  }
  for (const property of properties) {
    const required = property.required && !inPath.includes(property.name);
    parameters.push({ ...property, in: 'query', required, style: 'form', explode: false });
  }
  return { parameters };
}
