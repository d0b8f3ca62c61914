// The declarations below are copied into `fake-api.ts` as text.
import type { HttpHandler } from 'msw';
import { type Action, act, type State } from './actions.js';
import type { Asked } from './lists.js';

/** How a fake API starts and answers. */
export interface FakeApiOptions {
  /** How many made-up entries each collection starts with. The default is 25. */
  items?: number | undefined;
  /** Only URLs below this one. The default is any origin, with the path of one of the description's servers or none. */
  baseUrl?: string | undefined;
  /** Milliseconds to wait before each reply. */
  delay?: number | undefined;
  /** Entries that collections start with in place of made-up ones. */
  seed?: FakeSeed | undefined;
}

/** An API that keeps its collections in memory. */
export interface FakeApi {
  /** An MSW handler for every operation. */
  handlers: HttpHandler[];
  /** Forgets all changes. A seed holds until the next reset, on top of that of the options. */
  reset: (seed?: FakeSeed) => void;
}

/** Starts an API in memory. Operations that it does not understand give the default reply of `msw.ts`. */
export function createFakeApi({ items = 25, baseUrl, delay, seed = {} }: FakeApiOptions = {}): FakeApi {
  const state: State = { items, seed, tables: new Map() };
  const resolvers = new Map<object, (asked: Asked) => unknown>();
  listActions().forEach((action, handler) => void resolvers.set(handler, (asked) => act(action, asked, state)));
  return {
    handlers: createHandlers({ baseUrl, delay }, resolvers),
    reset(more) {
      state.seed = { ...seed, ...more };
      state.tables.clear();
    },
  };
}

/** An item with the fields that its list shows, and those that it has when it is read. */
export function both(...makers: ((index: number) => unknown)[]): (index: number) => unknown {
  return (index) => makers.reduce((value, make) => Object.assign(value, make(index)), {});
}

// The generated file has these.
declare interface FakeSeed {
  [name: string]: unknown;
}
declare const listActions: () => Map<object, Action>;
declare const createHandlers: (options: object, resolvers: Map<object, unknown>) => HttpHandler[];
