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
  /** The fingerprint of its items, if an equal page would be a repeat. */
  mark: string | undefined;
  isEmpty: boolean;
  /** Counting turned out to start at 1, so this is the page after the one that was asked for. */
  isShifted: boolean;
}

/** The server gave a page again. */
export class RepeatError extends PagingError {}

export const positionFingerprint = ({ url, at, companions }: Position): string =>
  fingerprint(url ?? { at, companions });

/** Equal pages are a repeat, unless a new cursor or the reply's own number shows that the items merely look alike. */
export function markOf(rules: PagingRules, { at }: Position, body: unknown): string | undefined {
  const items = itemsAt(body, rules.items);
  const isCounted = rules.kind === 'page' || rules.kind === 'offset';
  const isConfirmed = !isCounted || (at !== undefined && toNumber(valueAt(body, rules.current)) === at);
  const hasIdentity = valueAt(items[0], ['id']) !== undefined;
  return items.length > 0 && (hasIdentity || !isConfirmed) ? pageFingerprint(items) : undefined;
}

const isSuccess = ({ status }: ApiReply): boolean => status >= 200 && status < 300;

function isTooLow({ kind, items }: PagingRules, { tooLowIf }: Position, reply: ApiReply): boolean {
  if (tooLowIf === undefined || !isSuccess(reply)) return false;
  return tooLowIf === pageFingerprint(itemsAt(reply.data, items).slice(0, kind === 'page' ? undefined : 1));
}

function checkBody({ items }: PagingRules, body: unknown): void {
  // Slack and others refuse a request with status 200, which must not pass for an empty last page.
  if (valueAt(body, ['ok']) === false || valueAt(body, ['success']) === false) {
    const reason = valueAt(body, ['error']) ?? valueAt(body, ['message']);
    throw new PagingError(`The reply is a failure and not a page${typeof reason === 'string' ? `: ${reason}` : ''}.`);
  }
  const list = valueAt(body, items) ?? [];
  if (!Array.isArray(list) || typeof (body ?? {}) !== 'object' || (items?.length && Array.isArray(body))) {
    throw new PagingError('The reply has no list where the items of a page should be.');
  }
}

/** Loads one page through all that the client does for a call. */
export async function loadPage({ call, rules, input, options, trail }: Walk, wanted: Position): Promise<Turn> {
  if (wanted.failure) throw new PagingError(wanted.failure);
  if (trail.has(positionFingerprint(wanted)))
    throw new PagingError('The server names a page that it has already sent.');
  let [position, body]: [Position, unknown] = [wanted, undefined];
  let turn: Omit<Turn, 'data'> = { next: undefined, mark: undefined, isEmpty: true, isShifted: false };
  let [isRead, isBlank] = [false, false];
  const innerStep: ApiStep = async (wire, send) => {
    const own = valueAt(wire.input, parameterFor(rules, wire.input)) ?? rules.initial;
    if (position.at === undefined && position.url === undefined && own !== undefined)
      position = { ...position, at: own };
    let reply = await sendFor(rules, position, wire, send);
    const isShifted = isTooLow(rules, position, reply);
    if (isShifted) {
      position = { ...position, at: Number(position.at) + 1 };
      reply = await sendFor(rules, position, wire, send);
    }
    // Later steps unwrap and convert the body, so it is read here.
    body = reply.data;
    isRead = true;
    isBlank = isSuccess(reply) && (body ?? '') === '';
    const next = nextPosition(rules, { position, input: wire.input, body, headers: reply.headers });
    turn = { next, mark: markOf(rules, position, body), isEmpty: itemsAt(body, rules.items).length === 0, isShifted };
    return reply;
  };
  const data = await call(input as never, { ...options, innerStep }).catch((error: unknown) => {
    // Past the end, some servers send `null` or nothing, which the client refuses in place of a list.
    if (!wanted.doubt || !isBlank) throw error;
  });
  if (!isRead) throw new PagingError('The call was answered without a request, so its next page is unknown.');
  if (!isBlank) checkBody(rules, body);
  if (turn.mark && trail.has(turn.mark)) throw new RepeatError('The server sent the same page again.');
  trail.add(positionFingerprint(position));
  if (turn.mark) trail.add(turn.mark);
  return { ...turn, data };
}
