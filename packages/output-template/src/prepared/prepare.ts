import type {
  AddType,
  PreparedContext,
  PreparedDefinition,
  PreparedGroup,
  PreparedMethod,
  PrepareOptions,
} from './context.js';
import { createMethodNamer } from './method-names.js';
import { isNode, type Outline, type OutlineNode, type OutlineOperation } from './outline.js';
import { prepareParameters } from './parameters.js';

function prepareDefinitions(outline: Outline, addType: AddType): PreparedDefinition[] {
  let withProperties = 0;
  return outline.definitions.map(([name, schema], index) => {
    const prepared: PreparedDefinition = { name, description: schema.description };
    if (isNode(schema.properties)) {
      prepared.properties = Object.entries(schema.properties).map(([name, definition], position) => {
        const property = addType({ name, definition }, isNode(definition) ? definition : {});
        if (position > 0) return { ...property, notFirst: true };
        // Present, so that Mustache does not take the definition's flag; hidden, so that the data is as it was.
        return Object.defineProperty(property, 'notFirst', { writable: true, configurable: true });
      });
      prepared.hasProperties = true;
      if (withProperties++ > 0) prepared.notFirstWithProperites = true;
    }
    if (index > 0) prepared.notFirst = true;
    return addType(prepared, schema);
  });
}

function mediaFields({
  produces,
  consumes,
}: OutlineOperation): Partial<PreparedMethod> & Pick<PreparedMethod, 'headers'> {
  return {
    headers: [
      ...(produces ? [{ name: 'Accept', value: `'${produces.join(', ')}'` }] : []),
      ...(consumes ? [{ name: 'Content-Type', value: `'${consumes.join(',')}'` }] : []),
    ],
    ...(produces && { produces, hasProduces: true }),
    ...(consumes && { consumes, hasConsumes: true }),
  };
}

/** Orders `404` before `4XX`, and `default` last. */
function statusRank(status: string): number {
  return /^\d[\dX]*$/i.test(status) ? Number(status.replace(/XX$/i, '99.5')) : Number.MAX_SAFE_INTEGER;
}

function responseFields(
  operation: OutlineOperation,
  options: PrepareOptions,
  addType: AddType,
): Partial<PreparedMethod> {
  if (!operation.responses) return {};
  let returned: unknown;
  const responses = operation.responses
    .toSorted(([a], [b]) => statusRank(a) - statusRank(b))
    .map(([responseCode, source]) => {
      const response: OutlineNode = { ...source, responseCode };
      if (options.convertType && statusRank(responseCode) < 400 && isNode(source.schema)) {
        const schema = { ...source.schema };
        response.schema = addType(schema, schema);
        returned ??= schema;
      }
      return response;
    });
  returned ??= options.defaultType;
  return { responses, hasResponses: true, ...(returned === undefined ? {} : { return: returned }) };
}

function prepareMethods(outline: Outline, options: PrepareOptions, addType: AddType): PreparedMethod[] {
  const nameMethod = createMethodNamer();
  const seenPaths = new Set<string>();
  return outline.operations.map((operation, index) => {
    const { path, operationId, tags, description, externalDocs, security } = operation;
    const method = operation.method.toUpperCase();
    const isFirstPath = !seenPaths.has(path);
    seenPaths.add(path);
    return {
      path,
      className: options.className,
      methodName: nameMethod(operation),
      operationId,
      tags,
      tagGroup: tags?.join(',') ?? 'none',
      method,
      isGET: method === 'GET',
      isPOST: method === 'POST',
      summary: description || operation.summary,
      description,
      externalDocs,
      isSecure: security !== undefined,
      isSecureToken: security?.includes('oauth2') ?? false,
      isSecureApiKey: security?.includes('apiKey') ?? false,
      isSecureBasic: security?.includes('basic') ?? false,
      ...prepareParameters(operation.parameters, addType),
      ...mediaFields(operation),
      ...responseFields(operation, options, addType),
      ...(isFirstPath && { isFirstPath }),
      ...(index > 0 && { notFirstMethod: true }),
    };
  });
}

function groupByTags(methods: PreparedMethod[], tags: OutlineNode[]): PreparedGroup[] {
  const declared = new Map(tags.map((tag) => [tag.name, tag]));
  const groups = new Map<string, PreparedGroup>();
  for (const method of methods) {
    const group = groups.get(method.tagGroup);
    if (group) {
      group.methods.push(Object.assign(method, { notFirstByTag: true }));
      continue;
    }
    const ownTags = (method.tags ?? []).map((name) => declared.get(name)).filter((tag) => tag !== undefined);
    groups.set(method.tagGroup, { name: method.tagGroup, tags: ownTags, methods: [method] });
  }
  return [...groups.values()];
}

/** Reshapes an outline into the data of swagger-codegen-prepare. Neither argument is changed. */
export function prepareContext(outline: Outline, givenOptions: PrepareOptions): PreparedContext {
  const options = { ...givenOptions, typePropertyName: givenOptions.typePropertyName || '__type' };
  const addType: AddType = (holder, node) =>
    options.convertType
      ? Object.assign(holder, { [options.typePropertyName]: options.convertType(node, outline.document, options) })
      : holder;
  const { info, host, basePath, schemes, tags } = outline;
  const definitions = prepareDefinitions(outline, addType);
  const methods = prepareMethods(outline, options, addType);
  const scheme = schemes?.[0];
  return {
    description: info?.description,
    info,
    host,
    basePath,
    hasTags: tags !== undefined,
    tags,
    schemes,
    isSecure: outline.hasSecuritySchemes,
    moduleName: options.moduleName,
    className: options.className,
    imports: options.imports,
    domain: scheme && host && basePath ? `${scheme}://${host}${basePath.replace(/(?<!\/)\/+$/, '')}` : '',
    methods,
    definitions,
    byTags: tags ? groupByTags(methods, tags) : null,
    ...(methods.some((method) => method.isSecureToken) && { isSecureToken: true }),
    ...(methods.some((method) => method.isSecureApiKey) && { isSecureApiKey: true }),
    ...(methods.some((method) => method.isSecureBasic) && { isSecureBasic: true }),
  };
}
