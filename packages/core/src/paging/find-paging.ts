import type { Model } from '../model/model.js';
import type { Operation } from '../model/operations.js';
import type { Paging, PagingOptions } from '../model/paging.js';
import { extensionFacts } from './extensions.js';
import { Fields, pageReply } from './fields.js';
import { type Facts, recognise } from './recognise.js';
import { statedFacts } from './stated.js';

/** Works out how an operation pages. With options, the result is nothing if they leave the next page unknown. */
export type PagingFinder = (operation: Operation, options?: PagingOptions) => Paging | undefined;

/** To call such an operation again would change something again. */
const changes = /^([Cc]reate|[Aa]dd|[Uu]pdate|[Dd]elete|[Rr]emove|[Ss]et|[Pp]ut|[Ss]end|[Ii]mport|[Uu]pload)(?![a-z])/;

function mayPage({ method, name }: Operation): boolean {
  return method === 'GET' || method === 'QUERY' || (method === 'POST' && !changes.test(name));
}

function byDescription(operation: Operation, extended: Facts | undefined, fields: Fields): Paging | undefined {
  // Azure also marks the lists that have only one page.
  const isOnePage = extended?.kind === 'link' && !extended.nextUrl;
  const stated = extended && !isOnePage ? recognise(operation, extended, fields) : undefined;
  const found = stated ?? (mayPage(operation) && pageReply(operation) ? recognise(operation, {}, fields) : undefined);
  return found ?? (isOnePage && extended.items ? { kind: 'link', items: extended.items } : undefined);
}

/** Makes the function that finds paging for the operations of a model: by options, by extensions, or by their shape. */
export function createPagingFinder(model: Model): PagingFinder {
  const fields = new Fields(model);
  return (operation, options) => {
    const extended = extensionFacts(operation, model, fields);
    if (!options) return byDescription(operation, extended, fields);
    const stated = statedFacts(options, operation, fields);
    if (!stated) return undefined;
    const { kind, parameter, next, nextHeader, nextUrl, itemCursor } = stated;
    const kept =
      (kind ?? parameter ?? next ?? nextHeader ?? nextUrl ?? itemCursor) ? { items: extended?.items } : extended;
    const given = Object.entries(stated).filter(([, value]) => value !== undefined);
    return recognise(operation, { ...kept, ...Object.fromEntries(given) }, fields);
  };
}

/** The model with the paging of each operation that has pages and does not state them yet. */
export function withPaging(model: Model): Model {
  if (model.operations.length === 0) return model;
  const find = createPagingFinder(model);
  const operations = model.operations.map((operation) => {
    const paging = operation.paging ? undefined : find(operation);
    return paging ? { ...operation, paging } : operation;
  });
  return { ...model, operations };
}
