import type { Operation } from '../model/operations.js';
import type { Paging, PagingInput } from '../model/paging.js';
import { type Field, type Fields, type Input, isFlag, isNumber, isScalar, isText } from './fields.js';
import { countedKind, firstNumber, isCounter } from './numbering.js';
import { PageShape } from './page-shape.js';
import { fieldNames, inputNames } from './vocabulary.js';

/** Paging with any of its facts unknown. */
export type Facts = { [Key in keyof Paging]?: Paging[Key] | undefined };

/** One operation, and what the config or an extension states about it. */
interface Subject {
  operation: Operation;
  inputs: Input[];
  reply: PageShape;
  stated: Facts;
}

const placeOf = (input: Input | undefined): PagingInput | undefined => input && { in: input.in, path: input.path };
const isAt = (input: Input, place: PagingInput): boolean =>
  input.in === place.in && `${input.path}` === `${place.path}`;
const tellsNext = (facts: Facts): boolean =>
  Boolean(facts.next ?? facts.nextHeader ?? facts.nextUrl ?? facts.itemCursor);

/** The field whose name says that it holds the next value of a cursor. */
function nextCursorField({ name, in: place }: Input, reply: PageShape): Field | undefined {
  // DynamoDB's keys are objects, which only a body can carry back.
  if (name.startsWith('exclusivestart')) {
    return reply.find(/^lastevaluated/, (field) => isScalar(field) || place === 'body');
  }
  return (
    reply.find(
      name.startsWith('next') ? name : `next${name}`,
      (field) => isScalar(field) && !fieldNames.next.test(field.name),
    ) ??
    reply.find(fieldNames.nextCursor, isScalar) ??
    reply.find(name, (field) => isScalar(field) && field.path.at(-2) === 'next')
  );
}

function byCursor(input: Input, { inputs, reply, stated }: Subject): Facts | undefined {
  if (tellsNext(stated) && stated.parameter) return {};
  const isAfter = inputNames.after.test(input.name);
  const isPosition = /^(page|offset|position)$/.test(input.name) && !isText(input);
  const isNamed = isAfter || (inputNames.cursor.test(input.name) && !isPosition);
  const marker = input.name.endsWith('marker') ? reply.find(`next${input.name}`, isScalar) : undefined;
  if (!isNamed && !marker && !(stated.kind === 'cursor' && stated.parameter)) return undefined;
  if (tellsNext(stated)) return {};

  const next = nextCursorField(input, reply);
  if (next) return { next: next.path };
  // A bare `token` is a credential, and a `page` or `offset` in a reply names that reply's own page.
  const isVague = /^(token|page|offset)$/.test(input.name) && !stated.kind;
  const url = reply.nextUrl(reply.find(/^prev(ious)?$/, isText) !== undefined);
  if (url && isVague && countedKind(input) && reply.list && isCounter(input, inputs, false)) return undefined;
  if (url && input.name !== 'token') return { nextUrl: url.path };
  const holdsCursor = isVague ? isText : isScalar;
  // An `offset` that holds no number, as Airtable's, is a token.
  const isToken = input.name === 'offset' && reply.list && !isCounter(input, inputs, reply.total !== undefined);
  // A field of the parameter's own name may be the next cursor, or only the one that was sent.
  const echo =
    isVague && !isToken
      ? undefined
      : reply.find(input.name, (field) => holdsCursor(field) && !/^prev/i.test(field.path.at(-2) ?? ''));
  const bare = reply.find(fieldNames.next, holdsCursor) ?? echo;
  if (bare) return { next: bare.path };
  if (isVague) return undefined;
  const { nextHeader, list, hasMore } = reply;
  if (nextHeader) return { nextHeader };
  if (reply.hasLinkHeader && list) return {};
  // Slack leaves its cursor out of many of its replies' schemas.
  const isSlack = reply.find('ok', () => true) && !reply.find(fieldNames.totalPages, isNumber);
  if (input.name === 'cursor' && isSlack) return { next: ['response_metadata', 'next_cursor'] };
  const id = list && reply.itemFields(list).find(({ name }) => name === 'id');
  if (!isAfter || !hasMore || !id) return undefined;
  return { itemCursor: id.path, before: placeOf(inputs.find(({ name }) => inputNames.before.test(name))) };
}

function byNumber(input: Input, kind: 'page' | 'offset', subject: Subject): Facts | undefined {
  const { inputs, reply, stated } = subject;
  const isChosen = stated.kind === kind && stated.parameter !== undefined;
  if (!isChosen && countedKind(input) !== kind && !(stated.kind && inputNames[kind].test(input.name))) return undefined;
  if (!stated.items && !reply.list) return undefined;
  const spring = kind === 'page' ? reply.springNumber : undefined;
  const totalPages = kind === 'page' ? reply.find(fieldNames.totalPages, isNumber) : undefined;
  const next = reply.find(fieldNames.nextNumber[kind], isNumber);
  const hasCounts = Boolean(totalPages ?? next ?? reply.total);
  if (!stated.kind && !stated.parameter && !isCounter(input, inputs, hasCounts)) return undefined;
  return {
    first: firstNumber(input, kind) ?? (spring && 0),
    ...(!tellsNext(stated) && {
      next: next?.path,
      nextUrl: reply.nextUrl(true)?.path,
      nextHeader: kind === 'page' && /page$/i.test(reply.nextHeader ?? '') ? reply.nextHeader : undefined,
    }),
    current: (spring ?? reply.find(fieldNames.current[kind], isNumber))?.path,
    pageSize: reply.find(spring ? 'size' : fieldNames.pageSize, isNumber)?.path,
    total: reply.total?.path,
    totalPages: totalPages?.path,
  };
}

function byLink({ operation, reply, stated }: Subject): Facts | undefined {
  if (stated.nextUrl) return {};
  if (stated.kind === 'link')
    return reply.nextUrl(true) ? { nextUrl: reply.nextUrl(true)?.path } : { linkHeader: true };
  if (stated.parameter || operation.method !== 'GET') return undefined;
  const url = reply.nextUrl(false) ?? (reply.find(/^prev/, isText) && reply.nextUrl(true));
  const list = url || reply.hasLinkHeader ? reply.list : undefined;
  if (!list) return undefined;
  // One thing may hold a list, and links that its schema shares with pages.
  const isOneThing = reply.all.some(({ name, path }) => name === 'id' && path.length <= list.path.length);
  return isOneThing && !fieldNames.items.test(list.name) ? undefined : { nextUrl: url?.path };
}

/** Route 53 and S3 continue from several markers at once, each with a `Next…` field of its own. */
function companionsOf(input: Input, { inputs, reply }: Subject): Paging['companions'] {
  const companions = inputs.flatMap((other) => {
    const isOther = other.in === input.in && other.name !== input.name && /marker$/.test(other.name);
    const next = isOther && reply.find(`next${other.name}`, isScalar);
    return next ? { parameter: { in: other.in, path: other.path }, next: next.path } : [];
  });
  return companions.length > 0 ? companions : undefined;
}

function complete(kind: Paging['kind'], input: Input | undefined, found: Facts, subject: Subject): Paging {
  const { inputs, reply, stated } = subject;
  const sizes = inputs.filter((other) => other.in === (input?.in ?? 'query') && inputNames.size.test(other.name));
  const size = sizes.find(({ name }) => !inputNames.vagueSize.test(name)) ?? sizes[0];
  const facts: Facts = {
    parameter: placeOf(input),
    size: placeOf(size),
    items: reply.list?.path,
    linkHeader: (reply.hasLinkHeader && !tellsNext(stated)) || undefined,
    hasMore: reply.hasMore?.path,
    isLast: reply.find(fieldNames.isLast, isFlag)?.path,
    companions: input && kind === 'cursor' ? companionsOf(input, subject) : undefined,
  };
  const paging: Paging = { kind };
  for (const source of [facts, found, stated]) {
    for (const key in source) {
      const value = source[key as keyof Facts];
      if (value !== undefined) Reflect.set(paging, key, value);
    }
  }
  return paging;
}

/** The inputs that may choose the page, the likeliest first. */
function candidatesOf({ inputs, stated: { parameter } }: Subject): Input[] {
  if (parameter) {
    const unlisted: Input = { ...parameter, name: '', type: { kind: 'unknown' } };
    return [inputs.find((input) => isAt(input, parameter)) ?? unlisted];
  }
  const { cursor, after, page, offset } = inputNames;
  const isLikely = ({ name }: Input): boolean =>
    cursor.test(name) || name.endsWith('marker') || after.test(name) || page.test(name) || offset.test(name);
  const isLastResort = ({ name, in: place }: Input): number =>
    Number(/^(token|page|offset)$/.test(name) || place === 'header');
  return inputs
    .filter((input) => input.in !== 'path' && isLikely(input))
    .sort((a, b) => isLastResort(a) - isLastResort(b));
}

/** How an operation pages, from what is stated and from its names and types. A page that names its successor is surer than arithmetic. */
export function recognise(operation: Operation, stated: Facts, fields: Fields): Paging | undefined {
  const subject: Subject = {
    operation,
    inputs: fields.inputs(operation),
    reply: new PageShape(operation, fields),
    stated,
  };
  const candidates = candidatesOf(subject);
  for (const kind of stated.kind ? [stated.kind] : (['cursor', 'page', 'offset'] as const)) {
    for (const input of kind === 'link' ? [] : candidates) {
      const found = kind === 'cursor' ? byCursor(input, subject) : byNumber(input, kind as 'page' | 'offset', subject);
      if (found) return complete(kind, input, found, subject);
    }
  }
  const found = stated.kind && stated.kind !== 'link' ? undefined : byLink(subject);
  return found && complete('link', undefined, found, subject);
}
