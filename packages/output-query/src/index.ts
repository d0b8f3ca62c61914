import { definePlugin, type OptionsSchema, type PluginFactory, pagingOptions } from '@tapweave/core';
import { type PaginationOptions, printQuery, type QueryOptions } from './module.js';
import { withStatedPaging } from './stated-paging.js';

export { type PaginationOptions, printQuery, type QueryOptions };

const text = (description: string): OptionsSchema => ({ description, type: 'string' });
const names = (description: string): OptionsSchema => ({ description, type: 'array', items: { type: 'string' } });

const invalidated: OptionsSchema[] = [{ type: 'string' }, { type: 'array', items: { type: 'string' } }];

/** After the transforms that ask for no stage, which may rename operations. */
const lateStage = 500;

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
      additionalProperties: { anyOf: [{ type: 'object', properties: pagingOptions }, { enum: [false] }] },
    },
    invalidates: {
      description: "The queries that mutations invalidate: 'tag', names of operations, or either by mutation.",
      anyOf: [...invalidated, { type: 'object', additionalProperties: { anyOf: invalidated } }],
    },
  },
  apply({ hooks, report }, options) {
    const { pagination } = options;
    if (pagination) {
      hooks.transform.tap({ name: 'output-query', stage: lateStage }, (model) => withStatedPaging(model, pagination));
    }
    hooks.emit.tap('output-query', ({ model, symbols, addFile }) => {
      for (const file of printQuery(model, { ...options, symbols, report })) addFile(file);
    });
  },
});

export default query;
