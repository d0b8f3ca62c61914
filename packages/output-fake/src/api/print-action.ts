import type { Json, Operation, Type } from '@tapweave/core';
import { isObject, type Sample, type SampleOf, type Samples, sampleBody } from '@tapweave/samples';
import { printBraces, type Resolve, repliesOf } from '@tapweave/typescript';
import { countParameters, type FoundCollection, type Use } from './collections.js';
import { endingFields, findFilters, findLinks, findTaken, findView } from './plan-action.js';
import { planPaging } from './plan-pages.js';
import type { RulePrinter } from './print-rules.js';
import { isFragile, mayBeEmpty } from './structure.js';

/** What the actions of one file share. */
export interface ActionScope {
  resolve: Resolve;
  samples: Samples;
  rules: RulePrinter;
  /** The constant of a collection, and the collection whose list has these segments. */
  nameOf(collection: FoundCollection): string;
  collectionAt(segments: string[]): FoundCollection | undefined;
  /** The function from an index to a value of a type. */
  maker(type: Type, name: string, operation: Operation, indent: string): string;
  helper(name: string): string;
  value(value: Sample, indent: string): string;
  /** A constant for code that many actions repeat. */
  shared(name: string, code: string): string;
  warn(problem: 'no-sample' | 'no-last-page' | 'no-short-list', operation: Operation): void;
}

const indent = '    ';
const inner = `${indent}  `;

/** An entry for plain data, unless that is empty. */
function entry(key: string, value: unknown, scope: ActionScope, at = indent): string[] {
  const text = JSON.stringify(value) ?? '{}';
  return text === '{}' || text === '[]' ? [] : [`${key}: ${scope.value(JSON.parse(text) as Json, at)}`];
}

/** The described 404, in which a field for the status says so too. */
function printMissing(operation: Operation, scope: ActionScope): string[] {
  const { samples, resolve } = scope;
  const replies = repliesOf(operation, resolve).filter(({ isSuccess }) => !isSuccess);
  const [reply] = ['404', '4XX', 'default'].flatMap((key) => replies.filter(({ response }) => response.status === key));
  const [body] = reply?.usual ?? [];
  if (!body || !/^(?:json|text)$/.test(body.form)) return [];
  const sampleOf: SampleOf = (type, examples, name) => {
    const value = samples.valid(type, examples, name);
    if (value === undefined) scope.warn('no-sample', operation);
    return value ?? samples.rough(type, examples, name);
  };
  const { value } = sampleBody(body, { name: 'not found' }, sampleOf);
  const said = Object.entries(isObject(value) ? value : {}).map(([key, old]): [string, Sample] => {
    if (/^(?:status|statusCode|status_code|code)$/.test(key) && typeof old === 'number') return [key, 404];
    if (key === 'status' && typeof old === 'string') return [key, '404'];
    return [key, /^(?:message|title|detail|error)$/.test(key) && typeof old === 'string' ? 'Not found' : old];
  });
  const keepsOwn = !isObject(value) || body.content.docs?.examples !== undefined;
  const chosen = keepsOwn ? value : (samples.valid(body.type, [Object.fromEntries(said), value], '') ?? value);
  const code = printBraces(['status: 404', `body: ${scope.value(samples.held(chosen, body.type), '  ')}`]);
  return [`missing: ${scope.shared('notFound', code)}`];
}

function printTakes({ does, endpoint }: Use, collection: FoundCollection, scope: ActionScope): string[] {
  const { at, into, fields } = findTaken(endpoint, collection, scope.resolve);
  const clears = does === 'change' ? [] : fields;
  const defaults = clears.flatMap(({ given, kept }): [string, Sample][] => {
    const { name, type } = given;
    const { docs } = given.docs?.default === undefined ? kept : given;
    const isValid = docs?.default !== undefined && scope.samples.valid(type, [docs.default], name) === docs.default;
    return isValid && name !== collection.key?.name ? [[name, scope.samples.held(docs.default ?? null, type)]] : [];
  });
  // A field that cannot be empty keeps its value, where it would otherwise get a made-up one.
  const emptied = clears.flatMap(({ kept }) => (mayBeEmpty(kept, scope.resolve) ? kept.name : []));
  const names = [...emptied, ...(does === 'create' ? endingFields(collection) : [])];
  const entries = [
    ...entry('at', at, scope, inner),
    ...entry('into', into, scope, inner),
    `fields: ${scope.value([...new Set(names)], inner)}`,
    ...(defaults.length > 0 ? [`defaults: ${scope.value(Object.fromEntries(defaults), inner)}`] : []),
  ];
  return [`takes: ${printBraces(entries, indent)}`];
}

function printParents({ does, endpoint }: Use, scope: ActionScope): string[] {
  const { segments, parameters } = endpoint;
  const parents = segments.slice(0, does === 'list' ? undefined : -1).flatMap((segment, index) => {
    const parent = segment === '{}' ? scope.collectionAt(segments.slice(0, index)) : undefined;
    if (!parent?.uses.some((use) => use.does === 'delete')) return [];
    const own = parameters.slice(0, countParameters(parent.segments) + 1).map((name) => scope.value(name, ''));
    return `[${[scope.nameOf(parent), ...own].join(', ')}]`;
  });
  return parents.length > 0 ? [`parents: [${parents.join(', ')}]`] : [];
}

/** A `PUT` creates what is not there if it describes a 201, or if nothing else could and it describes no 404. */
function statusOnCreation({ does, endpoint }: Use, { uses }: FoundCollection): number | undefined {
  const statuses = endpoint.operation.responses.map(({ status }) => status);
  if (does !== 'replace') return undefined;
  const [usual, own] = [String(endpoint.status), '201'].map((status) => {
    const found = endpoint.operation.responses.find((response) => response.status === status);
    return JSON.stringify(found?.contents.map(({ type }) => (type.kind === 'reference' ? type.id : type.kind)));
  });
  if (statuses.includes('201')) return usual === own ? 201 : endpoint.status;
  return statuses.includes('404') || uses.some((use) => use.does === 'create') ? undefined : endpoint.status;
}

/** The code of an `Action`, or nothing for a read whose reply is no item, such as a file. */
export function printAction(use: Use, collection: FoundCollection, scope: ActionScope): string | undefined {
  const { does, endpoint } = use;
  const { operation, parameters, segments, status } = endpoint;
  const { resolve } = scope;
  const found = findView(use, collection, resolve);
  const view = found && endpoint.reply && !isFragile(endpoint.reply.type, found.at, resolve) ? found : undefined;
  if (!view && (does === 'read' || does === 'list')) return undefined;
  const depth = countParameters(collection.segments);
  const hasKey = does !== 'list' && does !== 'create' && segments.length > collection.segments.length;
  const outer = hasKey ? parameters.slice(0, -1) : parameters;
  const parents = printParents(use, scope);
  const entries = [
    `does: '${does}'`,
    `on: ${scope.nameOf(collection)}`,
    `status: ${status}`,
    ...entry('scope', outer.slice(0, depth), scope),
    ...entry('under', outer.slice(depth), scope),
    ...entry('key', hasKey ? parameters.at(-1) : undefined, scope),
    ...entry('links', findLinks(endpoint, outer.length, collection, resolve), scope),
    ...parents,
  ];
  if (view) {
    const parts = [
      `rule: ${scope.rules.print(view.type, inner)}`,
      `make: ${scope.maker(view.type, collection.topic, operation, inner)}`,
      ...entry('at', view.at, scope),
      ...entry('isKey', view.isKey, scope),
    ];
    entries.push(`view: ${printBraces(parts, indent)}`);
  }
  if (does === 'list') {
    const { paging, isValid } = planPaging(endpoint, resolve);
    if (!isValid) scope.warn('no-last-page', operation);
    const filters = entry('filters', findFilters(endpoint, collection, paging, resolve), scope);
    const mayShrink = filters.length > 0 || paging.kind || collection.uses.some((other) => other.does === 'delete');
    if (paging.least && mayShrink) scope.warn('no-short-list', operation);
    entries.push(...filters, ...entry('paging', paging, scope));
  } else if (does !== 'read' && does !== 'delete') entries.push(...printTakes(use, collection, scope));
  if ((does !== 'list' && does !== 'create') || parents.length > 0) entries.push(...printMissing(operation, scope));
  entries.push(...entry('creates', statusOnCreation(use, collection), scope));
  const headers = operation.responses.find((response) => response.status === String(status))?.headers ?? [];
  if (does === 'create' && headers.some(({ name }) => /^location$/i.test(name))) entries.push('hasLocation: true');
  return printBraces(entries, '  ');
}
