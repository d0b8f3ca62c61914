import {
  type Content,
  type Declaration,
  type Model,
  type ModelNode,
  mediaKind,
  type Operation,
  type OperationResponse,
  type Parameter,
  type RequestBody,
  type SecurityScheme,
  type Type,
} from '@tapweave/core';
import { mainContent } from '../contents.js';
import { serverUrl } from '../servers.js';
import { isNode, type Outline, type OutlineNode, type OutlineOperation } from './outline.js';
import { annotations, type DefinitionName, defined, definitionOf, schemaOf } from './schemas.js';

interface Scope {
  nameOf: DefinitionName;
  /** The schema of a type, with a reference at its top replaced: only a body could hold one in the old format. */
  resolved(type: Type): OutlineNode;
  schemes: Map<string, SecurityScheme>;
  /** The names that the source gave to operations. One that it gave twice counts as derived the second time. */
  statedNames: Set<string>;
}

const collectionFormats: Partial<Record<Parameter['style'], string>> = {
  spaceDelimited: 'ssv',
  pipeDelimited: 'pipes',
  tabDelimited: 'tsv',
};

function externalDocs({ docs }: ModelNode): OutlineNode | undefined {
  const link = docs?.links?.[0];
  return link && defined({ description: link.title, url: link.url });
}

function outlineParameter(parameter: Parameter, scope: Scope): OutlineNode {
  const schema = scope.resolved(parameter.type);
  const repeated = parameter.explode && parameter.in === 'query';
  return defined({
    name: parameter.name,
    in: parameter.in === 'querystring' ? 'query' : parameter.in,
    ...schema,
    ...annotations(parameter),
    required: parameter.required,
    collectionFormat: schema.type !== 'array' ? undefined : repeated ? 'multi' : collectionFormats[parameter.style],
  });
}

function outlineBody(body: RequestBody, scope: Scope): OutlineNode[] {
  const content = mainContent(body.contents);
  if (!content) return [];
  const isForm = !body.name && ['form', 'multipart'].includes(mediaKind(content.mediaType));
  const form = isForm ? scope.resolved(content.type) : {};
  if (isNode(form.properties)) {
    const required = Array.isArray(form.required) ? form.required : [];
    return Object.entries(form.properties).map(([name, schema]) => ({
      name,
      in: 'formData',
      ...(isNode(schema) && schema),
      required: required.includes(name),
    }));
  }
  const schema = schemaOf(content.type, scope.nameOf);
  // Only a form field or a reply could be a `file`.
  if (schema.type === 'file') Object.assign(schema, { type: 'string', format: 'binary' });
  return [{ in: 'body', name: body.name ?? 'body', ...annotations(body), required: body.required, schema }];
}

function outlineResponse(response: OperationResponse, scope: Scope): OutlineNode {
  const { contents, headers } = response;
  const content = mainContent(contents);
  const examples = contents.flatMap(({ mediaType, docs }) => (docs?.examples ? [[mediaType, docs.examples[0]]] : []));
  const hasOnlyExamples = content?.type.kind === 'unknown' && examples.length > 0;
  const headerEntries = headers.map((header) => [
    header.name,
    { ...scope.resolved(header.type), ...annotations(header) },
  ]);
  return defined({
    description: '',
    ...annotations(response),
    schema: content && !hasOnlyExamples ? schemaOf(content.type, scope.nameOf) : undefined,
    examples: examples.length > 0 ? Object.fromEntries(examples) : undefined,
    headers: headers.length > 0 ? Object.fromEntries(headerEntries) : undefined,
  });
}

/** Bearer tokens count as `oauth2`, which is what sets `isSecureToken`. */
function schemeType(scheme: SecurityScheme | undefined): string[] {
  if (scheme?.kind === 'http') return [scheme.scheme === 'bearer' ? 'oauth2' : scheme.scheme];
  return scheme ? [scheme.kind === 'openIdConnect' ? 'oauth2' : scheme.kind] : [];
}

function outlineParameters({ parameters, body, parameterOrder = [] }: Operation, scope: Scope): OutlineNode[] {
  const ranks = new Map(parameterOrder.map((one, index) => [`${one.in} ${one.name}`, index]));
  const rank = (node: OutlineNode): number => ranks.get(`${node.in} ${node.name}`) ?? ranks.size;
  const nodes = [...parameters.map((one) => outlineParameter(one, scope)), ...(body ? outlineBody(body, scope) : [])];
  return nodes.sort((a, b) => rank(a) - rank(b));
}

function mediaTypes(listed: string[] | undefined, contents: Content[] = []): string[] | undefined {
  const found = listed ?? [...new Set(contents.map(({ mediaType }) => mediaType))];
  return found.length > 0 ? found : undefined;
}

function outlineOperation(operation: Operation, scope: Scope): OutlineOperation {
  const { body, docs, responses, tags } = operation;
  const operationId = scope.statedNames.has(operation.name) ? operation.name : undefined;
  const ownName = operation.extensions?.['x-swagger-js-method-name'];
  const requirements = operation.security.flat();
  const replies = responses.flatMap(({ contents }) => contents);
  return {
    path: operation.path,
    method: operation.method,
    name: typeof ownName === 'string' && !operation.originalName ? ownName : operationId,
    operationId,
    tags: tags.length > 0 ? tags : undefined,
    summary: docs?.summary,
    description: docs?.description,
    externalDocs: externalDocs(operation),
    security: requirements[0] && requirements.flatMap(({ scheme }) => schemeType(scope.schemes.get(scheme))),
    produces: mediaTypes(operation.produces, replies),
    consumes: mediaTypes(operation.consumes, body?.contents),
    parameters: outlineParameters(operation, scope),
    responses: responses[0] && responses.map((response) => [response.status, outlineResponse(response, scope)]),
  };
}

function outlineServers(model: Model): Pick<Outline, 'host' | 'basePath' | 'schemes'> {
  const [first, ...others] = model.servers.map((server) =>
    /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/]*))?(.*)$/is.exec(serverUrl(server)),
  );
  if (!first) return {};
  const [, , host, basePath] = first;
  const schemes = [first, ...others].flatMap((parts) => (parts?.[1] && parts[2] === host ? [parts[1]] : []));
  return { host, basePath: basePath || '/', schemes: schemes.length > 0 ? [...new Set(schemes)] : undefined };
}

/** Templates know one shape for each schema, so the shapes for requests give way to their originals. */
function nameDefinitions(declarations: Declaration[]): Map<string, string> {
  const names = new Map<string, string>();
  const taken = new Set<string>();
  for (const { id, name: wanted, requestShapeOf } of declarations) {
    if (requestShapeOf) continue;
    let name = wanted;
    for (let suffix = 2; taken.has(name); suffix++) name = `${wanted}${suffix}`;
    taken.add(name);
    names.set(id, name);
  }
  return names;
}

/** The declarations, each with the write-only properties that only its shape for requests has. */
function withBothDirections(declarations: Declaration[]): Declaration[] {
  const requestShapes = new Map(declarations.map((declaration) => [declaration.requestShapeOf, declaration]));
  return declarations.map((declaration) => {
    const shape = requestShapes.get(declaration.id);
    if (declaration.kind !== 'alias' || shape?.kind !== 'alias') return declaration;
    const { type } = declaration;
    if (type.kind !== 'object' || shape.type.kind !== 'object') return declaration;
    const own = new Set(type.properties.map(({ name }) => name));
    const properties = [...type.properties, ...shape.type.properties.filter(({ name }) => !own.has(name))];
    return { ...declaration, type: { ...type, properties } };
  });
}

/** Outlines a model of any HTTP input, for `prepareContext`. */
export function outlineModel(model: Model): Outline {
  const declarations = new Map(model.declarations.map((declaration) => [declaration.id, declaration]));
  const names = nameDefinitions(model.declarations);
  const nameOf: DefinitionName = (id) => {
    const declaration = declarations.get(id);
    return names.get(declaration?.requestShapeOf ?? id) ?? declaration?.name ?? id;
  };
  const resolved = (type: Type, depth = 0): OutlineNode => {
    const target = type.kind === 'reference' && depth < 32 ? declarations.get(type.id) : undefined;
    if (!target) return schemaOf(type, nameOf);
    const isAliasOfAlias = target.kind === 'alias' && target.type.kind === 'reference';
    return isAliasOfAlias ? resolved(target.type, depth + 1) : definitionOf(target, nameOf);
  };
  const schemes = new Map(model.securitySchemes.map((scheme) => [scheme.name, scheme]));
  const statedNames = new Set(model.operations.flatMap(({ name, derived }) => (derived ? [] : [name])));
  const scope = { nameOf, resolved, schemes, statedNames };

  const definitions = withBothDirections(model.declarations)
    .filter(({ requestShapeOf }) => !requestShapeOf || !declarations.has(requestShapeOf))
    .map((declaration): [string, OutlineNode] => [nameOf(declaration.id), definitionOf(declaration, nameOf)]);
  const { title, version, termsOfService, contact, license } = model;
  const info = defined({ description: model.docs?.description, version, title, termsOfService, contact, license });
  const tags = model.tags.map((tag) =>
    defined({ name: tag.name, description: tag.docs?.description, externalDocs: externalDocs(tag), ...tag.extensions }),
  );
  const head = { info, ...outlineServers(model), tags: tags.length > 0 ? tags : undefined };
  return {
    ...head,
    document: { ...head, definitions: Object.fromEntries(definitions) },
    hasSecuritySchemes: model.securitySchemes.length > 0,
    operations: model.operations
      .filter(({ method }) => method !== 'TRACE')
      .map((operation) => outlineOperation(operation, scope)),
    definitions,
  };
}
