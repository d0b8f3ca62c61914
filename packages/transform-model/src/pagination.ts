import {
  createPagingFinder,
  defineProblems,
  type Model,
  type Operation,
  type OptionsSchema,
  type Paging,
  type PagingOptions,
  pagingOptions,
  type Report,
} from '@tapweave/core';
import { namePattern, operationNames, unmatched } from './patterns.js';
import { problems as general } from './problems.js';
import { type Selector, selectCalls } from './selector.js';

/** How the operations that `match` chooses page. With no `match` it is for all that it fits. */
export interface PaginationRule extends PagingOptions {
  match?: Selector | Selector[];
  /** `false` says that they have no pages. */
  paging?: false;
}

/** Paging by the name of an operation, with `*` for any text, or a list of rules. `false` switches it off. */
export type Pagination = false | Record<string, PagingOptions | false> | PaginationRule[];

const problems = defineProblems('model', {
  'no-paging': {
    severity: 'warning',
    distinct: true,
    explain: ({ name }: { name: string }) => ({
      message: `\`pagination\` does not tell how to reach the next page of \`${name}\`.`,
      fix: 'Give `kind` and a `parameter` that the operation has, with `next` for a cursor or `items` for a page or offset.',
    }),
  },
});

/** The schema of the option, given that of a rule's `match`. */
export function paginationSchema(match: OptionsSchema): OptionsSchema {
  const off: OptionsSchema = { enum: [false] };
  const paging = { ...off, description: 'False says that these operations have no pages.' };
  return {
    description: 'How operations page, by their name or as a list of rules. False switches paging off.',
    anyOf: [
      { type: 'object', additionalProperties: { anyOf: [{ type: 'object', properties: pagingOptions }, off] } },
      { type: 'array', items: { type: 'object', properties: { match, paging, ...pagingOptions } } },
      off,
    ],
  };
}

function withOwn({ paging: _earlier, ...operation }: Operation, paging: Paging | undefined): Operation {
  return paging ? { ...operation, paging } : operation;
}

/** Looks again at the operations whose envelope has been unwrapped since `before`, for a list in their data. */
export function pageUnwrapped(model: Model, before: Model): Model {
  const find = createPagingFinder(model);
  const operations = model.operations.map((operation, index) => {
    const unwrap = operation.policy?.envelope?.unwrap;
    const isNew = unwrap !== before.operations[index]?.policy?.envelope?.unwrap;
    if (!isNew || operation.paging?.items?.[0] === unwrap) return operation;
    const paging = find(operation);
    return paging ? { ...operation, paging } : operation;
  });
  return { ...model, operations };
}

/** The operations that each entry is for, and what it states. */
function entriesOf(
  model: Model,
  pagination: Pagination,
  report: Report,
): [Operation[], PagingOptions | false, string][] {
  if (pagination === false) return [[model.operations, false, '']];
  if (Array.isArray(pagination)) {
    return pagination.map(({ match, paging, ...options }, index) => [
      [...selectCalls(model, match, 'pagination', report)],
      paging ?? options,
      `rule ${index + 1}`,
    ]);
  }
  return Object.entries(pagination).map(([name, options]) => {
    const pattern = namePattern(name);
    const chosen = model.operations.filter((operation) =>
      operationNames(operation).some((known) => pattern.test(known)),
    );
    if (chosen.length === 0) report(unmatched('pagination', name, model.operations.flatMap(operationNames)));
    return [chosen, options, name];
  });
}

/** States or removes paging. A later entry wins, and one that chooses several operations passes over those that it does not fit. */
export function applyPagination(model: Model, pagination: Pagination, report: Report): Model {
  const find = createPagingFinder(model);
  const stated = new Map<Operation, Paging | undefined>();
  for (const [chosen, options, label] of entriesOf(model, pagination, report)) {
    const [only, other] = chosen;
    const misspelt = (name: string, nearest: string): void =>
      report(general['no-match']({ option: `pagination's field "${name}"`, nearest }, only?.source));
    const fits = (operation: Operation): Paging | undefined => {
      const paging = options ? find(operation, options, other ? undefined : misspelt) : undefined;
      if (!other || operation.paging) return paging;
      // A selector that takes in a whole path or tag means only its lists, and no change is to be repeated.
      const isList = paging?.items && (operation.method === 'GET' || (operation.method === 'POST' && paging.parameter));
      return isList ? paging : undefined;
    };
    const found = chosen
      .map((operation) => [operation, fits(operation)] as const)
      .filter(([, paging]) => paging ?? !options);
    for (const [operation, paging] of found) stated.set(operation, paging);
    if (!only || found.length > 0) continue;
    report(problems['no-paging']({ name: other ? label : only.name }, other ? undefined : only.source));
    // What the user contradicts is not kept.
    if (!other) stated.set(only, undefined);
  }
  const operations = model.operations.map((operation) =>
    stated.has(operation) ? withOwn(operation, stated.get(operation)) : operation,
  );
  return { ...model, operations };
}
