import type { Model } from '../model/model.js';
import type { Operation } from '../model/operations.js';
import type { Paging, PagingOptions } from '../model/paging.js';
import { extensionFacts } from './extensions.js';
import { Fields, pageReply } from './fields.js';
import { type Facts, recognise } from './recognise.js';
import { statedFacts } from './stated.js';

/**
 * Works out how an operation pages. With options, the result is nothing if they leave the next page unknown.
 * `onMisspelt` is told of each field that they name and that the reply has only under a similar name.
 */
export type PagingFinder = (
  operation: Operation,
  options?: PagingOptions,
  onMisspelt?: (name: string, nearest: string) => void,
) => Paging | undefined;

/** To call such an operation again would change something again. */
const changes = /^(create|add|update|delete|remove|set|put|send|import|upload)\b|\bcreate$/i;

function mayPage({ method, name, responses }: Operation): boolean {
  if (method !== 'POST') return method === 'GET' || method === 'QUERY';
  const words = name.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ');
  // NestJS answers every `POST` with 201, its searches too.
  const isMaking = responses.some(({ status }) => status === '201') && !/\b(search|list|find|query|get)/i.test(words);
  return !isMaking && !changes.test(words);
}

function byDescription(operation: Operation, extended: Facts | undefined, fields: Fields): Paging | undefined {
  // Azure also marks the lists that have only one page.
  const isOnePage = extended?.kind === 'link' && !extended.nextUrl;
  const stated = extended && !isOnePage ? recognise(operation, extended, fields) : undefined;
  const reply = !stated && mayPage(operation) ? pageReply(operation) : undefined;
  const isWorthALook = reply && (operation.policy?.envelope ?? fields.mayHavePages(operation, reply));
  const found = isWorthALook ? recognise(operation, {}, fields) : stated;
  return found ?? (isOnePage && extended.items ? { kind: 'link', items: extended.items } : undefined);
}

/** Makes the function that finds paging for the operations of a model: by options, by extensions, or by their shape. */
export function createPagingFinder(model: Model): PagingFinder {
  const fields = new Fields(model);
  return (operation, options, onMisspelt) => {
    const extended = extensionFacts(operation, model, fields);
    if (!options) return byDescription(operation, extended, fields);
    const stated = statedFacts(options, operation, fields, onMisspelt);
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
