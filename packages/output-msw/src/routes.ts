import type { Model, Operation, Server } from '@tapweave/core';
import type { Resolve } from '@tapweave/typescript';

/** Which requests belong to an operation. */
export interface Route {
  operation: Operation;
  /** Without an origin or a query. */
  path: string;
  /** The paths of the operation's own servers, if it has any. */
  bases?: string[];
  /** The path parameters whose segment may be missing. */
  optional: string[];
  query: [name: string, value: string][];
  headers: [name: string, value: string][];
  /** The paths of other operations that match some of the same URLs more closely. */
  except: string[];
}

interface Node {
  literals: Map<string, Node>;
  /** By the segment with the names of its parameters taken out. */
  templates: Map<string, Node>;
  routes: Route[];
}

const placeholder = /\{[^{}]+\}/g;

/** The paths below which the servers have their operations, longest first. */
export function serverPaths(servers: Server[]): string[] {
  const paths = servers.map(({ url, variables }) => {
    const values = new Map(variables.map((variable) => [`{${variable.name}}`, variable.default]));
    const path = url.replace(placeholder, (whole) => values.get(whole) ?? whole).replace(/^(?:[^/]*:)?\/\/[^/]*/, '');
    return new URL(`http://localhost/${path.replace(/^\//, '')}`).pathname.replace(/\/$/, '');
  });
  return [...new Set(paths)].filter(Boolean).sort((a, b) => b.length - a.length);
}

function toRoute(operation: Operation, shared: Server | undefined): Route {
  // After the URL of a server, `//` is part of the path.
  const origin = (operation.servers?.[0] ?? shared)?.url
    ? /^[a-z][\w+.-]*:\/\/[^/?]*/i
    : /^(?:[a-z][\w+.-]*:)?\/\/[^/?]*/i;
  const [, path = '', query = ''] = /^((?:\{[^{}]+\}|[^?#])*)\??([^#]*)/.exec(operation.path.replace(origin, '')) ?? [];
  const own = operation.servers?.some(({ url }) => url === shared?.url) ? undefined : operation.servers;
  const bases = origin.test(operation.path) ? [] : own && serverPaths(own);
  const optional = operation.parameters.flatMap(({ name, wireName = name, required, in: place }) =>
    place === 'path' && !required ? wireName : [],
  );
  const fixed = (query ? [...new URLSearchParams(query)] : []).filter(
    ([name, value]) => !`${name}${value}`.includes('{'),
  );
  return {
    operation,
    path: path || '/',
    bases,
    optional,
    query: fixed,
    headers: [],
    except: [],
  };
}

/** Adds the parameters that have one value only, as `Action` has in APIs with all operations on one path. */
function addConstants(route: Route, resolve: Resolve): void {
  for (const { name: own, wireName: name = own, required, type, in: place } of route.operation.parameters) {
    const found = resolve(type);
    const only = found.kind === 'union' && found.members.length === 1 ? found.members[0] : found;
    if (!required || only?.kind !== 'literal') continue;
    if (place === 'query') route.query.push([name, String(only.value)]);
    if (place === 'header' && /^[\w-]+$/.test(name)) route.headers.push([name, String(only.value)]);
  }
}

const segmentsOf = ({ path }: Route): string[] => path.replace(placeholder, '{}').split('/');
const conditionsOf = ({ query, headers }: Route): number => query.length + headers.length;
const newNode = (): Node => ({ literals: new Map(), templates: new Map(), routes: [] });

/** A literal segment is a closer match than any template, and a longer template a closer one than a shorter. */
const closeness = (segment: string): number => (segment.includes('{}') ? segment.length : Number.MAX_SAFE_INTEGER);

/** Negative if `a` is the closer match. The first segment that differs decides. */
function compare(a: string[], b: string[]): number {
  for (let index = 0; index < Math.min(a.length, b.length); index++) {
    const difference = closeness(b[index] ?? '') - closeness(a[index] ?? '');
    if (difference !== 0) return difference;
  }
  return b.length - a.length;
}

/** Whether some text could fit both segments, judged by what stands before and after their parameters. */
function mayMeet(template: string, other: string): boolean {
  if (template === '{}') return other !== '';
  const [ours, theirs] = [template.split('{}'), other.split('{}')];
  const [start = '', end = '', otherStart = '', otherEnd = ''] = [ours[0], ours.at(-1), theirs[0], theirs.at(-1)];
  if (theirs.length === 1) return other !== '' && other.startsWith(start) && other.endsWith(end);
  return (
    (start.startsWith(otherStart) || otherStart.startsWith(start)) && (end.endsWith(otherEnd) || otherEnd.endsWith(end))
  );
}

function overlapping(root: Node, segments: string[]): Route[] {
  let nodes = [root];
  for (const segment of segments) {
    const met: Node[] = [];
    for (const { literals, templates } of nodes) {
      const same = literals.get(segment);
      if (same) met.push(same);
      for (const [key, node] of segment.includes('{}') ? literals : []) if (mayMeet(segment, key)) met.push(node);
      for (const [key, node] of templates) if (mayMeet(key, segment)) met.push(node);
    }
    nodes = met;
  }
  return nodes.flatMap(({ routes }) => routes);
}

/** The routes in the model's order, and again with the closer matches first, as a list of handlers needs them. */
export function findRoutes({ operations, servers }: Model, resolve: Resolve): { routes: Route[]; ranked: Route[] } {
  const roots = new Map<string, Node>();
  const placed = operations.map((operation) => {
    const route = toRoute(operation, servers[0]);
    const key = `${route.operation.method} ${route.bases ?? ''}`;
    const root = roots.get(key) ?? newNode();
    roots.set(key, root);
    const segments = segmentsOf(route);
    const leaf = segments.reduce((node, segment) => {
      const children = segment.includes('{}') ? node.templates : node.literals;
      const child = children.get(segment) ?? newNode();
      children.set(segment, child);
      return child;
    }, root);
    leaf.routes.push(route);
    return { route, root, leaf, segments };
  });
  for (const { route, leaf } of placed) if (leaf.routes.length > 1) addConstants(route, resolve);
  // Order alone would not do: `server.use()` puts a handler before all others.
  for (const { route, root, segments } of placed) {
    if (!route.path.includes('{')) continue;
    const closer = overlapping(root, segments).filter(
      (other) => conditionsOf(other) === 0 && compare(segmentsOf(other), segments) < 0,
    );
    route.except = [...new Set(closer.map(({ path }) => path))];
  }
  const ranked = placed.toSorted(
    (a, b) =>
      a.route.optional.length - b.route.optional.length ||
      compare(a.segments, b.segments) ||
      conditionsOf(b.route) - conditionsOf(a.route),
  );
  return { routes: placed.map(({ route }) => route), ranked: ranked.map(({ route }) => route) };
}
