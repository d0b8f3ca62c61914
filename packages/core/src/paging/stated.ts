import type { OptionsSchema } from '../define-plugin.js';
import type { Operation } from '../model/operations.js';
import type { PagingInput, PagingOptions } from '../model/paging.js';
import { nearestName } from '../nearest-name.js';
import { type Field, type Fields, type Input, pageReply } from './fields.js';
import type { Facts } from './recognise.js';

const text = (description: string): OptionsSchema => ({ description, type: 'string' });

/** The schema of each key with which a user states paging. */
export const pagingOptions: Record<keyof PagingOptions, OptionsSchema> = {
  kind: {
    description: 'What the parameter holds, or link for a next URL.',
    enum: ['page', 'offset', 'cursor', 'link'],
  },
  parameter: text('The parameter, or else the field of the request body, that chooses the page.'),
  first: { description: 'Its value for the first page.', type: ['string', 'number'] },
  size: text('The parameter or field that limits the length of a page.'),
  items: text('The field of the reply that lists the items, with dots between nested fields.'),
  next: text('The field of the reply that holds the next value of the parameter, or a URL with it.'),
  nextHeader: text('The header of the reply that holds the next value of the parameter.'),
  nextUrl: text('The field of the reply that holds the URL of the next page.'),
  itemCursor: text('The field of the last item that is the next cursor.'),
  hasMore: text('The field of the reply that tells whether more pages follow.'),
  isLast: text('The field of the reply that tells whether this page is the last.'),
  total: text('The field of the reply that counts the items of all pages.'),
  totalPages: text('The field of the reply that counts the pages.'),
};

/** The described place that dotted names lead to. A name may itself hold dots, and be spelt as the program does. */
function follow<Place extends Field>(names: string[], places: Place[], fields: Fields): Place | undefined {
  for (let count = names.length; count > 0; count--) {
    const name = names.slice(0, count).join('.');
    const exact = places.filter(({ path }) => path.at(-1) === name);
    const alike = places.filter((place) => place.name !== '' && place.name === fields.plain(name) && count === 1);
    for (const place of exact.length > 0 ? exact : alike) {
      const inner = fields.within(place).map((field) => ({ ...place, ...field }));
      const found = count === names.length ? place : follow(names.slice(count), inner, fields);
      if (found) return found;
    }
  }
  return undefined;
}

/** The input by this name, if the operation has it. */
export function findInput(name: string, inputs: Input[], fields: Fields): PagingInput | undefined {
  const [first = '', ...rest] = name.split('.');
  const found = follow([first, ...rest], inputs, fields);
  if (found) return { in: found.in, path: found.path };
  // An object without described properties may hold anything.
  const holder = follow([first], inputs, fields);
  const isOpen =
    holder && ['object', 'map', 'unknown'].includes(holder.type.kind) && fields.within(holder).length === 0;
  return isOpen ? { in: holder.in, path: [...holder.path, ...rest] } : undefined;
}

/** The path to a field of the reply, which need not be described. Where an envelope is unwrapped, its data is searched first. */
export function findField(
  name: string,
  operation: Operation,
  fields: Fields,
): { path: string[]; isDescribed: boolean } {
  const names = name.split(/(?<!@odata)\./).filter(Boolean);
  const reply = pageReply(operation);
  const top = reply ? fields.within(fields.whole(reply.type)) : [];
  const unwrap = operation.policy?.envelope?.unwrap;
  const inData = unwrap === undefined ? names : [unwrap, ...names];
  const found = follow(inData, top, fields) ?? follow(names, top, fields);
  return { path: found?.path ?? inData, isDescribed: found !== undefined || names.length === 0 };
}

/** The facts that options state, or nothing if they name an input that the operation lacks. */
export function statedFacts(
  options: PagingOptions,
  operation: Operation,
  fields: Fields,
  onMisspelt?: (name: string, nearest: string) => void,
): Facts | undefined {
  const { kind, first, nextHeader, itemCursor } = options;
  const facts: Facts = { kind, nextHeader, itemCursor: itemCursor?.split('.'), initial: first };
  if (first !== undefined && kind !== 'cursor' && /^\d+$/.test(String(first))) facts.first = Number(first);
  for (const key of ['parameter', 'size'] as const) {
    const name = options[key];
    if (name === undefined) continue;
    facts[key] = findInput(name, fields.topInputs(operation), fields);
    if (!facts[key]) return undefined;
  }
  for (const key of ['items', 'next', 'nextUrl', 'hasMore', 'isLast', 'total', 'totalPages'] as const) {
    const name = options[key];
    if (name === undefined) continue;
    const { path, isDescribed } = findField(name, operation, fields);
    facts[key] = path;
    const reply = isDescribed ? undefined : pageReply(operation);
    const nearest =
      reply &&
      nearestName(
        path.join('.'),
        fields.ofReply(reply.type).map((field) => field.path.join('.')),
      );
    if (nearest) onMisspelt?.(name, nearest);
  }
  return facts;
}
