import { childPointer, nearestName, type Problem, type SourcePointer } from '@tapweave/core';
import { fieldsAt, type Place, type Scope, scopeOf, type Target } from './context.js';
import { type Fields, isFields } from './fields.js';
import { findIdentified } from './identifiers.js';
import { childOf, keysOf, percentDecoded, pointerKey, pointerKeys } from './pointers.js';
import { problems } from './problems.js';

/** How many references one pointer may pass through on its way. */
const detourLimit = 16;
/** Each suggestion compares all the names of a section, so a description full of dangling references gets only a few. */
const suggestionLimit = 20;

export function rootOf(scope: Scope): Place {
  return { node: scope.data, at: `${scope.name}#`, scope };
}

/** The keys under which a document keeps its named schemas. */
export function schemaFolders({ run }: Scope): string[][] {
  const folders = [['components', 'schemas'], ['definitions']];
  return run.version === 2 ? folders.reverse() : folders;
}

function descend(start: Place, keys: string[], detours = 0): Place | undefined {
  let place: Place | undefined = start;
  for (const key of keys) {
    let child = childOf(place, key);
    // Split descriptions point through references, as if they were already bundled.
    while (!child && place && isFields(place.node) && typeof place.node.$ref === 'string' && detours++ < detourLimit) {
      const target = locate(place.node.$ref, place.at, place.scope, detourLimit);
      place = 'node' in target ? target : undefined;
      child = place && childOf(place, key);
    }
    if (!child) return;
    place = child;
  }
  return place;
}

function atFragment(start: Place, fragment: string, detours: number): Place | undefined {
  const decoded = percentDecoded(fragment);
  const place = descend(start, pointerKeys(decoded), detours);
  if (place || decoded === fragment) return place;
  return (
    descend(start, pointerKeys(fragment), detours) ?? descend(start, pointerKeys(fragment).map(percentDecoded), detours)
  );
}

/** The places that hold `at`, outermost first, and itself. */
function ancestorsOf(at: SourcePointer, scope: Scope): Place[] {
  let place: Place | undefined = rootOf(scope);
  const ancestors = [place];
  for (const key of keysOf({ at, scope })) {
    place = childOf(place, key);
    if (!place) break;
    ancestors.push(place);
  }
  return ancestors;
}

/** A JSON Schema that was pasted into a description still points from its own root. */
function inEnclosingSchema(fragment: string, ancestors: Place[], detours: number): Place | undefined {
  if (fragment === '') {
    const resource = ancestors.findLast(({ node }) => isFields(node) && typeof node.$id === 'string');
    return resource ?? ancestors.find(({ at }) => /#\/(?:components\/schemas|definitions)\/[^/]+$|\/schema$/.test(at));
  }
  for (const ancestor of ancestors.toReversed()) {
    const place = atFragment(ancestor, fragment, detours);
    if (place) return place;
  }
  return undefined;
}

/** Finds the named schema that a bare name, the other version's folder or an unescaped slash stands for. */
function bySchemaName(reference: string, scope: Scope): Place | undefined {
  const name = percentDecoded(reference.replace(/^#\/?(?:components\/schemas|definitions)\//, ''));
  for (const folder of schemaFolders(scope)) {
    const place = descend(rootOf(scope), [...folder, name], detourLimit);
    if (place) return place;
  }
  return undefined;
}

function nearestReference(reference: string, scope: Scope): string | undefined {
  const cut = reference.lastIndexOf('/') + 1;
  if (!reference.startsWith('#/') || scope.run.suggestions++ >= suggestionLimit) return undefined;
  const folder = atFragment(rootOf(scope), reference.slice(1, cut - 1), detourLimit)?.node;
  const name = isFields(folder) ? nearestName(percentDecoded(reference.slice(cut)), Object.keys(folder)) : undefined;
  return name === undefined ? undefined : reference.slice(0, cut) + pointerKey(name);
}

function isDescription({ data }: Scope): boolean {
  return isFields(data) && ('openapi' in data || 'swagger' in data);
}

function locate(reference: string, at: SourcePointer, scope: Scope, detours = 0): Place | Problem {
  const hash = reference.indexOf('#');
  const address = hash < 0 ? reference : reference.slice(0, hash);
  const fragment = hash < 0 ? '' : reference.slice(hash + 1);
  const { run } = scope;
  let failure: Problem | undefined;
  let place: Place | undefined;

  if (address === '') {
    place = fragment === '' && isDescription(scope) ? undefined : atFragment(rootOf(scope), fragment, detours);
    if (place) {
      scope.targets.set(reference, place);
      return place;
    }
    const ancestors = ancestorsOf(at, scope);
    if (/^[^/]/.test(fragment)) place = findIdentified(reference, ancestors, scope);
    place ??= inEnclosingSchema(fragment, ancestors, detours);
  } else {
    const ancestors = run.version === 3.1 ? ancestorsOf(at, scope) : undefined;
    const resource = ancestors && findIdentified(address, ancestors, scope);
    if (ancestors && resource) {
      place = atFragment(resource, fragment, detours) ?? findIdentified(reference, ancestors, scope);
    } else {
      const found = run.resolve(address, scope.name);
      if (found && 'document' in found) {
        const root = rootOf(scopeOf(found.document, run));
        place = atFragment(root, fragment, detours) ?? findIdentified(`#${fragment}`, [root], root.scope);
      } else failure = found?.problem;
    }
  }
  if (place) return place;

  place = bySchemaName(reference, scope);
  if (detours > 0) return place ?? problems['dangling-ref']({ reference });
  if (!place) return failure ?? problems['dangling-ref']({ reference, nearest: nearestReference(reference, scope) });
  const meant = keysOf(place).reduce<string>(childPointer, '#');
  run.report(problems['short-ref']({ reference, meant }, at));
  return place;
}

function reportFailure(problem: Problem, at: SourcePointer, { run }: Scope, essential: boolean): void {
  // A problem inside the other document, such as a syntax error, keeps its own place.
  const placed = { ...problem, at: typeof problem.at === 'object' && problem.at.line !== undefined ? problem.at : at };
  if (essential && !run.lenient) run.report(placed);
  else run.report({ ...placed, severity: 'warning', fix: problem.fix.replace(/, or use --lenient.*/, '.') });
}

/**
 * The target of the reference that stands at `at`. A failure is reported: as an error if the target is `essential`
 * to the types and calls, else as a warning.
 */
export function resolveReference(
  reference: string,
  at: SourcePointer,
  scope: Scope,
  essential = true,
): Target | undefined {
  const target = scope.targets.get(reference) ?? locate(reference, at, scope);
  if ('node' in target) return target;
  reportFailure(target, at, scope, essential);
  return undefined;
}

/** The target of a discriminator's mapping, which is a schema's name or a reference. */
export function resolveMapping(target: string, at: SourcePointer, scope: Scope): Place | undefined {
  if (!target.includes('#')) {
    for (const candidate of [scope, ...scope.run.scopes.values()].slice(0, 2)) {
      const place = bySchemaName(target, candidate);
      if (place) return place;
    }
  }
  return resolveReference(target, at, scope, false);
}

function followChain(start: Place, essential: boolean): Place | undefined {
  let place: Place | undefined = start;
  let visited: Set<unknown> | undefined;
  while (place && isFields(place.node) && typeof place.node.$ref === 'string') {
    const { node, at, scope }: Place = place;
    const reference: string = place.node.$ref;
    if (place !== start) {
      visited ??= new Set();
      if (visited.has(node)) {
        reportFailure(problems['circular-ref']({ reference }), `${at}/$ref`, scope, essential);
        return undefined;
      }
      visited.add(node);
    }
    place = scope.targets.get(reference) ?? resolveReference(reference, `${at}/$ref`, scope, essential);
  }
  return place;
}

/** The object at a place, or at the end of the references that start there. `what` names it in a problem. */
export function follow(start: Place, what: string, essential = true): Place<Fields> | undefined {
  const place = followChain(start, essential);
  if (!place || isFields(place.node)) return place as Place<Fields> | undefined;
  place.scope.run.report(problems['wrong-shape']({ what, expected: 'an object' }, place.at));
  return undefined;
}

/** Like `follow`, with the summary and description that stand beside the reference in place of the target's. */
export function followDescribed(start: Place, what: string): Place<Fields> | undefined {
  const place = follow(start, what);
  if (!place || place === start) return place;
  const { summary, description } = start.node as Fields;
  if (summary === undefined && description === undefined) return place;
  const { node } = place;
  return {
    ...place,
    node: { ...node, summary: summary ?? node.summary, description: description ?? node.description },
  };
}

/** The object under a key, through references. If there is none, it is an empty one. */
export function followKey({ node, at, scope }: Place<Fields>, key: string): Place<Fields> {
  const start = { node: fieldsAt(node, key, at, scope), at: `${at}/${key}`, scope };
  return follow(start, key) ?? { ...start, node: {} };
}

/** The items of the list under a key, which may itself be a reference. */
export function followList({ node, at, scope }: Place<Fields>, key: string): Place[] {
  if (node[key] == null) return [];
  const list = followChain({ node: node[key], at: `${at}/${key}`, scope }, true);
  if (!list) return [];
  if (Array.isArray(list.node))
    return list.node.map((item, index) => ({ node: item, at: `${list.at}/${index}`, scope: list.scope }));
  scope.run.report(problems['wrong-shape']({ what: `"${key}"`, expected: 'a list' }, list.at));
  return [];
}
