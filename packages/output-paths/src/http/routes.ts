import type { EnumMember, FileBuilder, Operation, PathItem } from '@tapweave/core';
import { templateText } from '@tapweave/typescript';
import { keyOf, ordered, printMember } from '../members.js';
import { problems } from '../problems.js';
import type { Scope } from '../scope.js';
import { streamRoot } from '../streams.js';
import { printOperation, printPathItem, statedName } from './operations.js';

/** A path or webhook with the operations that the model still has for it. */
export interface Route extends PathItem {
  operations: Operation[];
  /** Those whose method and path an earlier one has. */
  repeats: Operation[];
}

const placeholder = /\{([^{}]+)\}/;

export function routesOf(items: PathItem[], operations: Operation[], scope: Scope): Route[] {
  const routes = new Map<string, Route>();
  const add = (item: PathItem): Route => {
    const route = routes.get(item.route) ?? { ...item, operations: [], repeats: [] };
    routes.set(item.route, route);
    return route;
  };
  for (const item of items) add(item);
  for (const operation of operations) {
    const { method, name, source } = operation;
    const route = add({ route: operation.route ?? (operation.path || name), methods: [], parameters: [] });
    const isRepeat = route.operations.some((other) => other.method === method);
    if (isRepeat) scope.report(problems['repeated-route']({ method, route: route.route, name }, source));
    (isRepeat ? route.repeats : route.operations).push(operation);
  }
  // A path whose operations were all filtered out goes with them.
  return [...routes.values()].filter(({ methods, operations: left }) => left.length > 0 || methods.length === 0);
}

/** The pieces of a path, with the type of its value in the place of each placeholder, which is every other piece. */
function piecesOf({ route, parameters, operations }: Route, scope: Scope): string[] {
  const all = [...parameters, ...operations.flatMap((operation) => operation.parameters)];
  return route.split(placeholder).map((piece, index) => {
    if (index % 2 === 0) return piece;
    const written = all.findLast((one) => one.in === 'path' && (one.wireName ?? one.name) === piece)?.type;
    const type = written && scope.resolve(written);
    const first = type?.kind === 'union' ? type.members[0] : type;
    const kind = first?.kind === 'literal' ? typeof first.value : first?.kind;
    return kind === 'number' || kind === 'boolean' ? kind : 'string';
  });
}

/** The compiler refuses a key that a template in the same object type also matches, so these are kept apart. */
function overlap(routes: Route[]): boolean {
  const patternOf = (route: string): RegExp => {
    const pieces = route.split(/\{[^{}]+\}/).map((piece) => piece.replace(/\W/g, '\\$&'));
    return new RegExp(`^${pieces.join('.*')}$`, 's');
  };
  return routes.some(({ route }) => {
    const pattern = placeholder.test(route) && patternOf(route);
    return pattern && routes.some((other) => other.route !== route && pattern.test(other.route));
  });
}

/** Writes `paths` or `webhooks`. */
export function writeRoutes(file: FileBuilder, root: 'paths' | 'webhooks', routes: Route[], scope: Scope): void {
  const hasTemplates = root === 'paths' && scope.options.pathParamsAsTypes === true;
  const isSplit = hasTemplates && overlap(routes);
  const stream = streamRoot(file, root, scope, isSplit || scope.options.exportType);
  const templates: string[] = [];
  for (const item of ordered(routes, ({ route }) => route, scope)) {
    const { route, parameters, operations, methods, repeats, source } = item;
    const spot = { trail: `${root}/${route}`, indent: '  ' };
    const shared = operations.length === methods.length ? scope.shared.get(`pathItems ${source}`) : undefined;
    const type = shared ?? printPathItem(parameters, operations, spot, scope);
    for (const repeat of repeats) printOperation(repeat, { ...spot, trail: `${spot.trail}/${repeat.name}` }, scope);
    if (hasTemplates && placeholder.test(route)) {
      const pieces = piecesOf(item, scope).map((piece, index) => (index % 2 ? `\${${piece}}` : templateText(piece)));
      templates.push(printMember(`[path: \`${pieces.join('')}\`]`, type, spot.indent, scope));
    } else stream.append(printMember(keyOf(route), type, spot.indent, scope));
  }
  for (const template of templates) stream.append(isSplit ? `} & {\n${template}` : template);
  stream.end();
}

/** `GET /pets/{id}/toys` is `GetPetsToys`. Of each segment, only the first stretch that is no word is dropped. */
function nameFromRoute(method: string, route: string): string {
  const segments = (method.toLowerCase() + route).split('/');
  const word = (segment: string): string => segment.charAt(0).toUpperCase() + segment.slice(1);
  return segments.map((segment) => word(segment).replace(/\{.*\}|:.*|\W+/, '')).join('');
}

/** The members of `ApiPaths`: the path of each operation, under its name. */
export function pathMembers(routes: Route[]): EnumMember[] {
  return routes.flatMap(({ route, operations }) =>
    operations.map((one) => ({ name: statedName(one) ?? nameFromRoute(one.method, route), value: route })),
  );
}
