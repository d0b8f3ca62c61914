import type { ApiCallOptions, ApiReply, ApiStep } from '../base/types.js';
import { toNumber } from './paging-count.js';
import { nextPosition, parameterFor } from './paging-next.js';
import { sendFor } from './paging-request.js';
import {
  fingerprint,
  itemsAt,
  PagingError,
  type PagingRules,
  type Position,
  pageFingerprint,
  valueAt,
} from './paging-rules.js';

/** A function of the client. */
export type PagedCall = (input: never, options?: ApiCallOptions) => Promise<unknown>;

/** One walk through the pages of a call. */
export interface Walk {
  call: PagedCall;
  rules: PagingRules;
  input: unknown;
  options: ApiCallOptions;
  /** The fingerprints of the positions and pages so far. */
  trail: Set<string>;
}

/** A page as the caller gets it, and what its reply said on the wire. */
export interface Turn {
  data: unknown;
  next: Position | undefined;
  /** The fingerprint of its items, if it has any. */
  mark: string | undefined;
  /** Counting turned out to start at 1, so this is the page after the one that was asked for. */
  isShifted: boolean;
}

/** The server gave a page again. */
export class RepeatError extends PagingError {}

export const positionFingerprint = ({ url, at, companions }: Position): string =>
  fingerprint(url ?? { at, companions });

/** The fingerprint of a page that has items. */
export function markOf(rules: PagingRules, body: unknown): string | undefined {
  const items = itemsAt(body, rules.items);
  return items.length > 0 ? pageFingerprint(items) : undefined;
}

/** Whether a page that equals an earlier one may still be new: its items have no key, and the reply shows progress. */
function mayLookAlike(rules: PagingRules, { at }: Position, body: unknown): boolean {
  const keys = Object.keys(itemsAt(body, rules.items)[0] ?? {});
  if (keys.some((key) => /^_?(?:id|uuid|name|key|sha|url|arn|slug)$/i.test(key))) return false;
  const isCounted = rules.kind === 'page' || rules.kind === 'offset';
  return !isCounted || (at !== undefined && toNumber(valueAt(body, rules.current)) === at);
}

const isSuccess = ({ status }: ApiReply): boolean => status >= 200 && status < 300;

function isTooLow({ kind, items }: PagingRules, { tooLowIf }: Position, reply: ApiReply): boolean {
  if (tooLowIf === undefined || !isSuccess(reply)) return false;
  return tooLowIf === pageFingerprint(itemsAt(reply.data, items).slice(0, kind === 'page' ? undefined : 1));
}

function checkBody({ items }: PagingRules, body: unknown): void {
  // Slack and others refuse a request with status 200, which must not pass for an empty last page.
  const isRefusal = valueAt(body, ['ok']) === false || valueAt(body, ['success']) === false;
  if (isRefusal && itemsAt(body, items).length === 0) {
    const reason = valueAt(body, ['error']) ?? valueAt(body, ['message']);
    throw new PagingError(`The reply is a failure and not a page${typeof reason === 'string' ? `: ${reason}` : ''}.`);
  }
  const list = valueAt(body, items) ?? [];
  if (!Array.isArray(list) || typeof body !== 'object' || (items?.length && Array.isArray(body))) {
    throw new PagingError('The reply has no list where the items of a page should be.');
  }
}

/** What the step within a call saw of its page. */
interface Sighting {
  position: Position;
  body: unknown;
  /** It is a success with `null` or nothing for a body. */
  isBlank: boolean;
  turn: Omit<Turn, 'data'>;
}

/** Asks for a page and reads its reply at once, since later steps unwrap and convert the body. */
function sightingStep(rules: PagingRules, wanted: Position, tell: (sighting: Sighting) => void): ApiStep {
  return async (call, send) => {
    const own = valueAt(call.input, parameterFor(rules, call.input)) ?? rules.initial;
    let position = wanted.at === undefined && wanted.url === undefined ? { ...wanted, at: own } : wanted;
    let reply = await sendFor(rules, position, call, send);
    const isShifted = isTooLow(rules, position, reply);
    if (isShifted) {
      position = { ...position, at: Number(position.at) + 1 };
      reply = await sendFor(rules, position, call, send);
    }
    const { data: body, headers } = reply;
    const next = nextPosition(rules, { position, input: call.input, body, headers });
    const isBlank = isSuccess(reply) && (body ?? '') === '';
    tell({ position, body, isBlank, turn: { next, mark: markOf(rules, body), isShifted } });
    return reply;
  };
}

/** Loads one page through all that the client does for a call. */
export async function loadPage({ call, rules, input, options, trail }: Walk, wanted: Position): Promise<Turn> {
  if (wanted.failure) throw new PagingError(wanted.failure);
  const isVisited = (position: Position): boolean => trail.has(positionFingerprint(position));
  if (isVisited(wanted)) throw new PagingError('The server names a page that it has already sent.');
  const sightings: Sighting[] = [];
  const innerStep = sightingStep(rules, wanted, (sighting) => sightings.unshift(sighting));
  const data = await call(input as never, { ...options, innerStep }).catch((error: unknown) => {
    // Past the end, some servers send `null` or nothing, which the client refuses in place of a list.
    if (!wanted.doubt || !sightings[0]?.isBlank) throw error;
  });
  if (!sightings[0]) throw new PagingError('The call was answered without a request, so its next page is unknown.');
  const { position, body, isBlank, turn } = sightings[0];
  if (!isBlank) checkBody(rules, body);
  trail.add(positionFingerprint(position));
  const { mark, next } = turn;
  if (mark && trail.has(mark) && (!mayLookAlike(rules, position, body) || (next && isVisited(next)))) {
    throw new RepeatError('The server sent the same page again.');
  }
  if (mark) trail.add(mark);
  return { ...turn, data };
}
