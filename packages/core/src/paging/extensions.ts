import type { Model } from '../model/model.js';
import type { Json } from '../model/node.js';
import type { Operation } from '../model/operations.js';
import type { PagingInput } from '../model/paging.js';
import type { Fields } from './fields.js';
import { PageShape } from './page-shape.js';
import type { Facts } from './recognise.js';
import { findField, findInput } from './stated.js';
import { inputNames } from './vocabulary.js';

type Entries = Record<string, Json | undefined>;

const entriesOf = (value: Json | undefined): Entries | undefined =>
  typeof value === 'object' && value !== null && !Array.isArray(value) ? value : undefined;

/** Reads the places that extensions name: `$.a.b`, `$['a']`, `$response.a.b` or `$request.a`. */
function placesOf(operation: Operation, fields: Fields) {
  const dotted = (text: string): string =>
    text
      .replace(/^\$(?:response|request)?/, '')
      .replace(/\[['"](.*?)['"]\]/g, '.$1')
      .replace(/\[\*\]$/, '')
      .replace(/^\./, '');
  return {
    field(text: Json | undefined): string[] | undefined {
      return typeof text === 'string' && !/[[\]*]/.test(dotted(text))
        ? findField(dotted(text), operation, fields).path
        : undefined;
    },
    input(text: Json | undefined, where?: Json): PagingInput | undefined {
      const inputs = fields
        .topInputs(operation)
        .filter((input) => !where || (input.in === 'body') === (where === 'requestBody'));
      if (typeof text !== 'string') return undefined;
      const nested = fields.inputs(operation).find(({ path }) => path.length > 1 && path.at(-1) === text);
      return findInput(dotted(text), inputs, fields) ?? (nested && { in: nested.in, path: nested.path });
    },
  };
}

function fromAzure(pageable: Entries, operation: Operation, fields: Fields): Facts | undefined {
  const { nextLinkName, itemName = 'value', operationName } = pageable;
  const reply = new PageShape(operation, fields);
  const list = typeof itemName === 'string' ? findField(itemName, operation, fields) : undefined;
  const items = list?.isDescribed ? list.path : (reply.list?.path ?? list?.path);
  // With no name for the link, all items are in one page.
  if (typeof nextLinkName !== 'string' || nextLinkName === '')
    return { kind: 'link', items, nextUrl: reply.nextUrl(false)?.path };
  const link = findField(nextLinkName, operation, fields);
  const nextUrl = link.isDescribed ? link.path : (reply.nextUrl(false)?.path ?? [nextLinkName]);
  const method = typeof operationName === 'string' ? fields.methodOf(operationName) : undefined;
  return { kind: 'link', items, nextUrl, nextMethod: method === 'GET' ? undefined : method };
}

function fromSpeakeasy(pagination: Entries, operation: Operation, fields: Fields): Facts | undefined {
  const { field, input } = placesOf(operation, fields);
  const outputs = entriesOf(pagination.outputs) ?? {};
  const inputs = Array.isArray(pagination.inputs) ? pagination.inputs.map((entry) => entriesOf(entry) ?? {}) : [];
  const inputFor = (role: string): PagingInput | undefined => {
    const entry = inputs.find(({ type, name }) => (type ?? name) === role);
    return input(entry?.name, entry?.in);
  };
  const shared: Facts = { items: field(outputs.results), size: inputFor('limit') };
  if (pagination.type === 'url')
    return field(outputs.nextUrl) && { ...shared, kind: 'link', nextUrl: field(outputs.nextUrl) };
  const kind = pagination.type === 'cursor' ? 'cursor' : inputFor('page') ? 'page' : 'offset';
  const parameter = inputFor(kind);
  if (!parameter) return undefined;
  if (kind !== 'cursor') return { ...shared, kind, parameter, totalPages: field(outputs.numPages) };
  // A path such as `$.data[-1].id` or `$.data[(@.length-1)].id` leads into the last item.
  const [, list, key] = /^(.*?)\[(?:-1:?|\(@\.?length ?- ?1\))\]\.?(.*)$/.exec(String(outputs.nextCursor)) ?? [];
  if (key === undefined) return { ...shared, kind, parameter, next: field(outputs.nextCursor) };
  return { ...shared, kind, parameter, items: shared.items ?? field(list), itemCursor: key.split('.').filter(Boolean) };
}

function fromFern(pagination: Entries, operation: Operation, fields: Fields): Facts | undefined {
  const { field, input } = placesOf(operation, fields);
  const shared: Facts = { items: field(pagination.results), hasMore: field(pagination['has-next-page']) };
  const nextUrl = field(pagination.next_uri ?? pagination.next_path);
  if (nextUrl) return { ...shared, kind: 'link', nextUrl };
  const parameter = input(pagination.cursor ?? pagination.offset);
  if (!parameter) return undefined;
  if (pagination.cursor) return { ...shared, kind: 'cursor', parameter, next: field(pagination.next_cursor) };
  // Fern's `offset` stands for page numbers too. With a `step` it counts items, unless its name says otherwise.
  const name = fields.plain(parameter.path.at(-1) ?? '');
  const countsItems = !inputNames.page.test(name) && (inputNames.offset.test(name) || pagination.step !== undefined);
  return { ...shared, kind: countsItems ? 'offset' : 'page', parameter, size: input(pagination.step) };
}

/** What the extensions of other generators state about an operation. One that cannot be read states nothing. */
export function extensionFacts(operation: Operation, model: Model, fields: Fields): Facts | undefined {
  const { extensions } = operation;
  if (!extensions) return undefined;
  const azure = entriesOf(extensions['x-ms-pageable']);
  const speakeasy = entriesOf(extensions['x-speakeasy-pagination']);
  const own = extensions['x-fern-pagination'];
  const fern = entriesOf(own === true ? model.extensions?.['x-fern-pagination'] : own);
  return (
    (azure && fromAzure(azure, operation, fields)) ??
    (speakeasy && fromSpeakeasy(speakeasy, operation, fields)) ??
    (fern && fromFern(fern, operation, fields))
  );
}
