import type { Model, OutputFile, Report, Symbols } from '@tapweave/core';
import { createRecipes } from '@tapweave/samples';
import { findTypes } from '@tapweave/typescript';
import { printApi } from './api/module.js';
import { nameFactories, printFactories } from './factories/module.js';

/**
 * Makes `fake.ts`, and `fake-api.ts` if `symbols` has MSW handlers. Where it has no types, they get a file beside them.
 */
export function printFake(model: Model, { symbols, report }: { symbols: Symbols; report: Report }): OutputFile[] {
  const types = findTypes(model, symbols, 'fake-types.ts');
  const recipes = createRecipes(model);
  const factories = nameFactories(model);
  const handlers = symbols.get({ of: 'shared', id: 'createHandlers', role: 'mock' });
  const files = [printFactories(model, { factories, recipes, types, report })];
  if (handlers) files.push(printApi(model, { symbols, handlers, factories, recipes, types, report }));
  return [...files, ...types.files];
}
