import { isDeepStrictEqual } from 'node:util';
import { mediaKind } from '@tapweave/core';
import { dereference, isObject, type JsonObject, objectEntries, objectsOf } from '../json-objects.js';
import type { Option, Schema } from './options.js';

/** The extension under which each operation takes into the model what only its document shows. */
export const noteKey = 'x-parrot';

/** What stands under `noteKey`. */
export interface Note {
  /** The key of the path item, exactly as written. */
  path: string;
  hasFormData: boolean;
  /** The declared path parameters. One that the path does not use still gives the function its `path` argument. */
  pathParameters: { name: string; required: boolean }[];
}

type Interceptor = NonNullable<Option['responseInterceptor']>;

const methods = /^(?:get|post|put|patch|delete)$/i;
const compositions = ['allOf', 'anyOf', 'oneOf', '$ref'];
const deepestComposition = 32;

/** The status whose reply a function resolves to: 200, or the lowest other success where there is no 200. */
export function successStatus(statuses: string[]): string | undefined {
  return statuses.filter((status) => /^2(?:\d\d|XX)$/i.test(status)).sort()[0];
}

/** Interceptors were written for inline schemas, so a `$ref` or `allOf` at the top is spelt out for them. */
function spellOut(schema: JsonObject, document: JsonObject, open = new Set<unknown>()): JsonObject {
  if (open.has(schema.$ref) || open.size > deepestComposition) return schema;
  const { allOf, ...own } = dereference(schema, document, 'definitions') ?? schema;
  if (!Array.isArray(allOf)) return own;
  if (schema.$ref) open.add(schema.$ref);
  const parts = [...allOf.filter(isObject).map((part) => spellOut(part, document, open)), own];
  if (!parts.some((part) => isObject(part.properties)) || parts.some((part) => part.$ref)) return { ...own, allOf };
  return {
    ...Object.fromEntries(parts.flatMap(Object.entries)),
    properties: Object.fromEntries(parts.flatMap((part) => objectEntries(part.properties))),
    required: parts.flatMap((part) => (Array.isArray(part.required) ? part.required : [])),
  };
}

/** A holder of a schema, such as a response, with what the interceptor makes of that schema. */
function intercepted(holder: JsonObject, document: JsonObject, intercept?: Interceptor): JsonObject {
  if (!intercept || !isObject(holder.schema)) return holder;
  const given = spellOut(holder.schema, document);
  const schema = intercept(structuredClone(given) as Schema);
  return isDeepStrictEqual(schema, given) ? holder : { ...holder, schema: structuredClone(schema) };
}

/** Examples go, because the input would take them for the sign of a body where there is no schema. */
function prepareResponses(responses: JsonObject, document: JsonObject, intercept?: Interceptor): JsonObject {
  const status = successStatus(Object.keys(responses)) ?? '';
  const written = responses[status];
  const response = isObject(written) && dereference(written, document, 'responses');
  if (!response) return responses;
  const contents = objectEntries(response.content);
  const json = contents.find(([mediaType]) => mediaKind(mediaType) === 'json') ?? contents[0];
  const changed =
    json && intercept
      ? { ...response, content: { [json[0]]: intercepted(json[1], document, intercept) } }
      : intercepted(response, document, intercept);
  return { ...responses, [status]: { ...changed, examples: undefined } };
}

function prepareItem(path: string, item: JsonObject, document: JsonObject, intercept?: Interceptor): JsonObject {
  const target = (parameter: JsonObject): JsonObject => dereference(parameter, document, 'parameters') ?? {};
  const shared = objectsOf(item.parameters);
  const operations = objectEntries(item)
    .filter(([method]) => methods.test(method))
    .map(([method, operation]) => {
      const own = objectsOf(operation.parameters);
      const bodies = own.filter((parameter) => target(parameter).in === 'body');
      const body = bodies.find((parameter) => target(parameter).schema ?? target(parameter).type);
      const all = [...shared, ...own].map(target);
      const note: Note = {
        path,
        hasFormData: all.some((parameter) => parameter.in === 'formData'),
        pathParameters: all
          .filter((parameter) => parameter.in === 'path' && typeof parameter.name === 'string')
          .map(({ name, required }) => ({ name: String(name), required: required === true })),
      };
      const { responses } = operation;
      const prepared = {
        ...operation,
        parameters: own.filter((parameter) => parameter === body || !bodies.includes(parameter)),
        responses: isObject(responses) ? prepareResponses(responses, document, intercept) : responses,
        [noteKey]: note,
      };
      return [method, prepared];
    });
  return { parameters: shared, ...Object.fromEntries(operations) };
}

/**
 * Takes out what would break callers that compile against parrot's types: `readOnly`, and the names of deleted
 * properties that YApi leaves in `required`. In a composition such a name may be another member's, and stays.
 */
function loosenSchemas(node: unknown, isMember = false): void {
  if (Array.isArray(node)) for (const item of node) loosenSchemas(item, isMember);
  if (!isObject(node)) return;
  if (node.readOnly === true) delete node.readOnly;
  const { properties, required } = node;
  const isComposed = isMember || compositions.some((keyword) => keyword in node);
  if (Array.isArray(required) && !isComposed) {
    node.required = required.filter((name) => isObject(properties) && Object.hasOwn(properties, name));
  }
  for (const [key, value] of Object.entries(node)) loosenSchemas(value, compositions.includes(key));
}

/** The document with only the operations that get a function, noted and intercepted. It changes its argument. */
export function prepareDocument(document: JsonObject, intercept?: Interceptor): JsonObject {
  const items = objectEntries(document.paths)
    .filter(([path]) => !path.startsWith('x-'))
    .map(([path, item]) => [
      path,
      prepareItem(path, dereference(item, document, 'paths') ?? item, document, intercept),
    ]);
  const prepared = { ...document, paths: Object.fromEntries(items) };
  loosenSchemas(prepared);
  return prepared;
}
