import { definePlugin } from '@tapweave/core';
import { options } from './options.js';
import { type ModelOptions, transformModel } from './transform.js';

export type { Pagination, PaginationRule } from './pagination.js';
export type { PolicyRule } from './policy.js';
export type { Selector } from './selector.js';
export type { UnwrapRule } from './unwrap.js';
export { type ModelOptions, transformModel };

/** Filters, prunes and renames the model, converts values, overrides types, unwraps envelopes and sets call policy. */
export default definePlugin<ModelOptions>({
  name: 'transform-model',
  options,
  apply(generator, given) {
    generator.hooks.transform.tap('transform-model', (model) =>
      transformModel(model, { ...given, report: generator.report }),
    );
  },
});
