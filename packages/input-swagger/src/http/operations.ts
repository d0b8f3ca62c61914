import {
  childPointer,
  type Operation,
  type Parameter,
  type PathItem,
  type SecurityRequirement,
  type SecurityScheme,
  type Server,
} from '@tapweave/core';
import { fieldsAt, type Place } from '../context.js';
import { describe } from '../docs.js';
import { type Fields, isFields, textOf, textsOf } from '../fields.js';
import { problems } from '../problems.js';
import { follow, followKey } from '../references.js';
import { readParameterBody, readRequestBody } from './bodies.js';
import {
  type DeclaredParameter,
  declareParameters,
  isBody,
  isNegotiated,
  readParameter,
  writtenOrder,
} from './parameters.js';
import { bindPath, keepPath, nameFromRoute } from './path-template.js';
import { readResponses, type SharedResponses } from './responses.js';
import { readSecurity } from './security.js';
import { readHost, readServers } from './servers.js';

const methods = /^(?:get|put|post|delete|options|head|patch|trace|query)$/i;
const callbackDepthLimit = 2;

/** What the operations of one description share. */
export interface Api extends SharedResponses {
  root: Place<Fields>;
  servers: Server[];
  schemes: SecurityScheme[];
  security: SecurityRequirement[][];
  parameters: Map<Fields, Parameter>;
  ids: Set<string>;
  names: Set<string>;
  /** The path items that have been read, if the layout is wanted. */
  items: Record<'path' | 'webhook', PathItem[]> | undefined;
}

/** How a path item is reached. */
interface Route {
  /** The path, the name of the webhook, or the URL expression of the callback. */
  key: string;
  kind: 'path' | 'webhook' | 'callback';
  /** What the ids of its operations start with. */
  prefix: string;
  /** The name of its operations that have none, where the path gives none. */
  name?: string;
  depth: number;
}

function uniqueId(wanted: string, { ids }: Api): string {
  let id = wanted;
  for (let count = 2; ids.has(id); count++) id = `${wanted} ${count}`;
  ids.add(id);
  return id;
}

export function readParameters(declared: DeclaredParameter[], api: Api): Parameter[] {
  const parameters: Parameter[] = [];
  for (const one of declared) {
    if (one.in === 'body' || one.in === 'formData' || (isNegotiated(one) && !one.scope.run.asWritten)) continue;
    let parameter = api.parameters.get(one.node);
    if (parameter?.in !== one.in) {
      parameter = readParameter(one, one.in);
      api.parameters.set(one.node, parameter);
    }
    parameters.push(parameter);
  }
  return parameters;
}

function consumedTypes(node: Fields, declared: DeclaredParameter[], { root }: Api): string[] {
  const header = declared.find(isNegotiated)?.node;
  return textsOf(node.consumes ?? header?.default ?? root.node.consumes);
}

function readCallbacks({ node, at, scope }: Place<Fields>, parent: Operation, depth: number, api: Api): Operation[] {
  return Object.entries(fieldsAt(node, 'callbacks', at, scope)).flatMap(([name, value]) => {
    const callback = follow({ node: value, at: childPointer(`${at}/callbacks`, name), scope }, 'The callback');
    if (!callback) return [];
    return pathItems(callback).flatMap(([key, item]) =>
      readPathItem(
        item,
        { key, kind: 'callback', prefix: `${parent.id} ${name} `, name: `${parent.name} ${name}`, depth },
        api,
      ),
    );
  });
}

function readOperation(
  method: string,
  place: Place<Fields>,
  item: { parameters: Map<string, DeclaredParameter>; servers: Server[] },
  route: Route,
  api: Api,
): Operation {
  const { node, at, scope } = place;
  const { report, version, asWritten } = scope.run;
  const byKey = declareParameters(place, route.key, item.parameters);
  const declared = [...byKey.values()];
  const all = readParameters(declared, api);
  const { path, parameters } =
    route.kind === 'path'
      ? (asWritten ? keepPath : bindPath)(route.key, all, at, report)
      : { path: '', parameters: all.filter((one) => one.in !== 'path' || asWritten) };
  const inheritedSecurity = route.kind === 'path' ? api.security : [];
  const produces = textsOf(node.produces ?? api.root.node.produces);
  const stated = asWritten ? textOf(node.operationId) : textOf(node.operationId)?.trim();
  const operation: Operation = {
    id: uniqueId(`${route.prefix}${method} ${route.key}`, api),
    name: stated || (route.name ?? nameFromRoute(method, route.key)),
    method,
    path,
    tags: [...new Set(textsOf(node.tags))],
    parameters,
    responses: readResponses(place, produces, api),
    security: node.security == null ? inheritedSecurity : readSecurity(place, api.schemes),
    source: at,
  };
  if (api.items && route.kind !== 'callback') operation.route = route.key;
  if (node.responses == null && version !== 3.1)
    report(problems.incomplete({ owner: 'operation', field: 'responses' }, at));
  if (!stated || api.names.has(stated)) operation.derived = true;
  // One callback may serve many operations.
  if (stated && route.kind !== 'callback') {
    if (operation.derived) report(problems['repeated-operation-id']({ name: stated }, `${at}/operationId`));
    api.names.add(stated);
  }

  const hasBodyParameter = declared.some(isBody);
  const body =
    node.requestBody == null
      ? hasBodyParameter && readParameterBody(declared, consumedTypes(node, declared, api))
      : readRequestBody({ node: node.requestBody, at: `${at}/requestBody`, scope });
  if (body) operation.body = body;
  if (version === 2) {
    operation.produces = produces;
    operation.consumes = textsOf(node.consumes ?? api.root.node.consumes);
  }
  const order =
    (hasBodyParameter || item.parameters.size > 0) && writtenOrder(place, route.key, item.parameters, byKey);
  if (order) operation.parameterOrder = order;

  let servers = version === 2 && node.schemes !== undefined ? readHost(api.root, node.schemes) : readServers(place);
  if (servers.length === 0) servers = item.servers;
  if (servers.length > 0 && serverKey(servers) !== serverKey(api.servers)) operation.servers = servers;

  if (node.callbacks !== undefined && route.depth < callbackDepthLimit) {
    const callbacks = readCallbacks(place, operation, route.depth + 1, api);
    if (callbacks.length > 0) operation.callbacks = callbacks;
  }
  return describe(operation, node);
}

function serverKey(servers: Server[]): string {
  return JSON.stringify(servers.map(({ url, variables }) => [url, variables]));
}

export function readPathItem(start: Place, route: Route, api: Api): Operation[] {
  const target = follow(start, 'The path item');
  // What stands beside a reference adds to its target, and wins where both have it.
  const layers = target ? [target] : [];
  if (isFields(start.node) && start.node !== target?.node) layers.push({ ...start, node: start.node });

  const item = { parameters: new Map<string, DeclaredParameter>(), servers: [] as Server[] };
  const places = new Map<string, Place>();
  for (const layer of layers) {
    const { node, at, scope } = layer;
    item.parameters = declareParameters(layer, route.key, item.parameters);
    if (node.servers !== undefined) item.servers = readServers(layer);
    for (const key in node) {
      if (methods.test(key)) places.set(key.toUpperCase(), { node: node[key], at: `${at}/${key}`, scope });
    }
    if (node.additionalOperations === undefined) continue;
    for (const [method, value] of Object.entries(fieldsAt(node, 'additionalOperations', at, scope))) {
      places.set(method.toUpperCase(), { node: value, at: childPointer(`${at}/additionalOperations`, method), scope });
    }
  }

  const operations: Operation[] = [];
  for (const [method, place] of places) {
    const operation = follow(place, 'The operation');
    if (!operation) continue;
    const read = readOperation(method, operation, item, route, api);
    if (read.docs?.summary === undefined && read.docs?.description === undefined) {
      describe(read, { summary: target?.node.summary, description: target?.node.description });
    }
    operations.push(read);
  }
  if (api.items && target && route.kind !== 'callback') {
    const parameters = readParameters([...item.parameters.values()], api);
    // With anything of its own beside a reference, it is no mere use of the target.
    const isExtended =
      layers.length > 1 && Object.keys(start.node as Fields).some((key) => methods.test(key) || key === 'parameters');
    const source = isExtended ? start.at : target.at;
    api.items[route.kind].push({ route: route.key, methods: [...places.keys()], parameters, source });
  }
  return operations;
}

function pathItems({ node, at, scope }: Place<Fields>): [string, Place][] {
  return Object.keys(node)
    .filter((key) => !key.startsWith('x-') && node[key] !== null)
    .map((key) => [key, { node: node[key], at: childPointer(at, key), scope }]);
}

/** The operations under some keys of the description's root. */
export function readOperations(keys: string[], kind: 'path' | 'webhook', api: Api): Operation[] {
  return keys
    .flatMap((key) => pathItems(followKey(api.root, key)))
    .flatMap(([key, item]) => {
      const route: Route =
        kind === 'path' ? { key, kind, prefix: '', depth: 0 } : { key, kind, prefix: 'webhook ', name: key, depth: 0 };
      return readPathItem(item, route, api);
    });
}
