import { ApiError } from '../base/error.js';
import type { ApiArguments, ApiData } from '../base/results.js';
import { abortReason } from '../base/timeout.js';
import type { ApiCallOptions } from '../base/types.js';
import { loadPage, type PagedCall, RepeatError, type Turn, type Walk } from './paging-load.js';
import { itemsAt, PagingError, type PagingRules, type Position } from './paging-rules.js';

type ItemAt<Value, Path> = unknown extends Value
  ? unknown
  : Path extends [infer Key, ...infer Rest]
    ? Value extends unknown
      ? Key extends keyof Value
        ? ItemAt<Value[Key], Rest>
        : never
      : never
    : Value extends readonly (infer Item)[]
      ? Item
      : never;

type OrUnknown<Value> = [Value] extends [never] ? unknown : Value;

/** What an operation with pages has besides. */
export interface ApiPages<in out Input, in out Responses> {
  /** Gives the data of each page, from the one that `input` asks for. A page is fetched when the loop needs it. */
  pages(...args: ApiArguments<Input>): AsyncGenerator<ApiData<Responses>, void>;
}

/** Likewise, where the keys of `Path` lead to the list in a page. */
export interface ApiItems<in out Input, in out Responses, in out Path> extends ApiPages<Input, Responses> {
  /** Gives each item of each page. A page is fetched when the loop needs it. */
  items(...args: ApiArguments<Input>): AsyncGenerator<OrUnknown<ItemAt<ApiData<Responses>, Path>>, void>;
}

function stopIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortReason(signal);
}

/** Past the end, servers give an empty page or a 404, and some refuse the request or repeat the last page. */
async function loadIfThere(walk: Walk, position: Position): Promise<Turn | undefined> {
  try {
    const turn = await loadPage(walk, position);
    return position.doubt && !turn.mark && !turn.next ? undefined : turn;
  } catch (error) {
    const status = error instanceof ApiError ? error.status : undefined;
    const isPastShort = position.doubt === 'unlikely' && (status === 400 || error instanceof RepeatError);
    if (isPastShort || (position.doubt && (status === 404 || status === 416))) return undefined;
    throw error;
  }
}

async function* pagesOf(walk: Walk): AsyncGenerator<unknown, void> {
  let position: Position | undefined = {};
  while (position) {
    stopIfAborted(walk.options.signal);
    const turn: Turn | undefined = await loadIfThere(walk, position);
    if (turn) yield turn.data;
    position = turn?.next;
  }
}

async function* itemsOf(walk: Walk): AsyncGenerator<unknown, void> {
  const path = walk.rules.list ?? walk.rules.items;
  if (!path) throw new PagingError('No field of the reply is known to list the items.');
  for await (const page of pagesOf(walk)) {
    for (const item of itemsAt(page, path)) {
      stopIfAborted(walk.options.signal);
      yield item;
    }
  }
}

/** Gives a function of the client its `pages` and `items`. */
export function withPages<Paged>(call: PagedCall, rules: PagingRules): Paged {
  const walk = (input: unknown, options: ApiCallOptions = {}): Walk => ({
    call,
    rules,
    input,
    options,
    trail: new Set(),
  });
  const paged: unknown = Object.assign(call, {
    pages: (input: unknown, options?: ApiCallOptions) => pagesOf(walk(input, options)),
    items: (input: unknown, options?: ApiCallOptions) => itemsOf(walk(input, options)),
  });
  return paged as Paged;
}
