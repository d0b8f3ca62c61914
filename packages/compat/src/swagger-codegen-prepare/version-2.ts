import type { Outline, OutlineOperation } from '@tapweave/output-template';
import { dereference, isObject, type JsonObject, objectEntries, objectsOf, textOf, textsOf } from '../json-objects.js';

const verbs = /^(?:get|post|put|delete|patch|copy|head|options|link|unlink|purge|lock|unlock|propfind)$/i;

/** Follows references for one place in a document, and notes those that dangle. */
type Follow = (node: JsonObject, section: string) => JsonObject;

function mergeParameters(operation: JsonObject, item: JsonObject, follow: Follow): JsonObject[] {
  const [own = [], shared = []] = [operation, item].map(({ parameters }) =>
    objectsOf(parameters).map((parameter) => follow(parameter, 'parameters')),
  );
  const key = (parameter: JsonObject): string => `${parameter.in} ${parameter.name}`;
  const overridden = new Set(own.map(key));
  return [...own, ...shared.filter((parameter) => !overridden.has(key(parameter)))];
}

function securityTypes(operation: JsonObject, document: JsonObject): string[] | undefined {
  const names = objectsOf(operation.security ?? document.security).flatMap(Object.keys);
  if (names.length === 0) return undefined;
  return objectEntries(document.securityDefinitions)
    .filter(([name]) => names.includes(name))
    .map(([, scheme]) => String(scheme.type));
}

function outlineOperation(
  { path, method, operation, item }: { path: string; method: string; operation: JsonObject; item: JsonObject },
  document: JsonObject,
  follow: Follow,
): OutlineOperation {
  const operationId = operation.operationId == null ? undefined : String(operation.operationId);
  const responses = objectEntries(operation.responses).filter(([status]) => !status.startsWith('x-'));
  return {
    path,
    method,
    name: textOf(operation['x-swagger-js-method-name']) || operationId,
    operationId,
    tags: textsOf(operation.tags),
    summary: textOf(operation.summary),
    description: textOf(operation.description),
    externalDocs: operation.externalDocs,
    security: securityTypes(operation, document),
    produces: textsOf(operation.produces ?? document.produces),
    consumes: textsOf(operation.consumes ?? document.consumes),
    parameters: mergeParameters(operation, item, follow),
    responses: isObject(operation.responses)
      ? responses.map(([status, response]) => [status, dereference(response, document, 'responses') ?? response])
      : undefined,
  };
}

/** Outlines a Swagger 2.0 document. Templates read its nodes as they were written, which the model could not give. */
export function outlineVersion2(document: JsonObject): Outline {
  const dangling = new Set<string>();
  const paths = objectEntries(document.paths).filter(([path]) => !path.startsWith('x-'));
  const operations = paths.flatMap(([path, written]) => {
    const follow: Follow = (node, section) => {
      const target = dereference(node, document, section);
      if (!target)
        dangling.add(`The $ref "${node.$ref}" in the ${section} of ${path} leads to nothing in the document.`);
      return target ?? node;
    };
    const item = dereference(written, document, 'paths') ?? written;
    return objectEntries(item)
      .filter(([method]) => verbs.test(method))
      .map(([method, operation]) => outlineOperation({ path, method, operation, item }, document, follow));
  });
  if (dangling.size > 0) {
    throw new Error([...dangling, 'Correct each $ref, or bundle the description into one document.'].join('\n'));
  }
  return {
    document,
    info: isObject(document.info) ? document.info : undefined,
    host: textOf(document.host),
    basePath: textOf(document.basePath),
    schemes: textsOf(document.schemes),
    tags: Array.isArray(document.tags) ? objectsOf(document.tags) : undefined,
    hasSecuritySchemes: document.securityDefinitions != null,
    operations,
    definitions: objectEntries(document.definitions),
  };
}
