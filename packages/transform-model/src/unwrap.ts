import {
  type Content,
  type Envelope,
  type Model,
  mediaKind,
  type Operation,
  type Report,
  type Type,
} from '@tapweave/core';
import { successResponses } from '@tapweave/typescript';
import { createFieldFinder, type FieldFinder } from './field-type.js';
import { problems } from './problems.js';
import { type Selector, selectCalls } from './selector.js';

/** An envelope such as `{ code, data }` around successful replies. */
export interface UnwrapRule {
  /** The field that callers get in place of the whole body. */
  field: string;
  /** The fields that must have these values, or else the call fails. */
  success?: Envelope['success'];
  /** Takes the field to be always there, also where the description does not require it. */
  required?: boolean;
  /** The operations to look at; by default all. Those whose replies do not declare the field keep their body. */
  match?: Selector | Selector[];
}

/** Whether a client may parse the content as JSON. Servers that declare a wildcard mostly send that. */
const isJson = ({ mediaType }: Content): boolean => ['json', 'any'].includes(mediaKind(mediaType));

function unwrapOperation(operation: Operation, rule: UnwrapRule, find: FieldFinder): Operation {
  const { field: name, success } = rule;
  const successes = successResponses(operation.responses);
  const bodies = successes.flatMap(({ contents }) => contents.filter(isJson));
  const declares = (key: string): boolean => bodies.some(({ type }) => find(type, key));
  const withEnvelope = (envelope: Envelope): Operation => ({ ...operation, policy: { ...operation.policy, envelope } });

  const checked = success && Object.keys(success).every(declares) ? { success } : undefined;
  if (!declares(name)) return checked ? withEnvelope(checked) : operation;

  const unwrapContent = (content: Content): Content => {
    if (!isJson(content)) return content;
    const field = find(content.type, name) ?? { type: { kind: 'unknown' }, required: true };
    const isCertain = field.required || rule.required || field.type.kind === 'unknown';
    const type: Type = isCertain ? field.type : { kind: 'union', members: [field.type, { kind: 'undefined' }] };
    return { ...content, type, envelope: content.type };
  };
  return {
    ...withEnvelope({ ...(success && { success }), unwrap: name }),
    responses: operation.responses.map((response) =>
      successes.includes(response) ? { ...response, contents: response.contents.map(unwrapContent) } : response,
    ),
  };
}

/** Unwraps an envelope in both the types and the call. An operation that already has an envelope keeps it. */
export function unwrapEnvelope(model: Model, rule: UnwrapRule, report: Report): Model {
  const chosen = selectCalls(model, rule.match, 'unwrap', report);
  const find = createFieldFinder(model, rule.success);
  const operations = model.operations.map((operation) =>
    chosen.has(operation) && !operation.policy?.envelope ? unwrapOperation(operation, rule, find) : operation,
  );
  const isUnwrapped = ({ policy }: Operation, index: number): boolean =>
    policy?.envelope?.unwrap !== undefined && policy !== model.operations[index]?.policy;
  if (chosen.size > 0 && !operations.some(isUnwrapped)) {
    report(problems['no-match']({ option: `unwrap "${rule.field}"` }));
  }
  return { ...model, operations };
}
