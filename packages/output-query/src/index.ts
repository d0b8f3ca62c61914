import { definePlugin, type OptionsSchema, type PluginFactory } from '@tapweave/core';
import { printQuery, type QueryOptions } from './module.js';

export type { PaginationOptions } from './pagination.js';
export { printQuery, type QueryOptions };

const text = (description: string): OptionsSchema => ({ description, type: 'string' });
const names = (description: string): OptionsSchema => ({ description, type: 'array', items: { type: 'string' } });

const pagination: OptionsSchema = {
  type: 'object',
  properties: {
    kind: { description: 'What the parameter holds.', enum: ['page', 'offset', 'cursor'] },
    parameter: text('The query parameter, or else the field of the request body, that chooses the page.'),
    first: { description: 'Its value for the first page.', type: ['string', 'number'] },
    items: text('The field of the reply that lists the items, with dots between nested fields.'),
    next: text('The field of the reply that holds the next cursor, or a URL with it.'),
    itemCursor: text('The field of the last item that is the next cursor.'),
    hasMore: text('The field of the reply that tells whether more pages follow.'),
    total: text('The field of the reply that counts the items of all pages.'),
  },
};

/** Writes `query.ts`: keys and options for TanStack Query, which call the client of the same run. */
const query: PluginFactory<QueryOptions> = definePlugin<QueryOptions>({
  name: 'output-query',
  options: {
    importFrom: { ...text('The package that the types of TanStack Query come from.'), default: '@tanstack/query-core' },
    keyPrefix: text('Stands first in every key, which keeps two APIs apart in one cache.'),
    queries: names('Operations that are queries although their method is not a reading one.'),
    mutations: names('Operations that are mutations although their method is a reading one.'),
    pagination: {
      description: 'By operation: how its pages follow each other, or `false` for no infinite query.',
      type: 'object',
      additionalProperties: { anyOf: [pagination, { enum: [false] }] },
    },
  },
  apply({ hooks, report }, options) {
    hooks.emit.tap('output-query', ({ model, symbols, addFile }) => {
      for (const file of printQuery(model, { ...options, symbols, report })) addFile(file);
    });
  },
});

export default query;
