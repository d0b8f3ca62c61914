import type { CallPolicy, Model, Report } from '@tapweave/core';
import { type Selector, selectCalls } from './selector.js';

/** Call policy for the operations that `match` chooses, or for all. Envelopes change types, and belong to `unwrap`. */
export interface PolicyRule extends Omit<CallPolicy, 'envelope'> {
  match?: Selector | Selector[];
}

/** Adds a rule's policy to that which the operations have. Headers and messages are merged by name. */
export function applyPolicy(model: Model, { match, ...added }: PolicyRule, report: Report): Model {
  const chosen = selectCalls(model, match, 'policy', report);
  const operations = model.operations.map((operation) => {
    if (!chosen.has(operation)) return operation;
    const policy = { ...operation.policy, ...added };
    if (added.headers) policy.headers = { ...operation.policy?.headers, ...added.headers };
    if (added.messages) policy.messages = { ...operation.policy?.messages, ...added.messages };
    return { ...operation, policy };
  });
  return { ...model, operations };
}
