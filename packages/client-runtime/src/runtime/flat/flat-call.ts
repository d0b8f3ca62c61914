import type { ApiCallOptions, ApiInput, ApiReply } from '../base/types.js';
import { fieldOf } from './fields.js';

/** Admits further keys in a literal, and values whose interface has no index signature. */
type WithOtherKeys<Data> = Data | (Data & Record<string, unknown>);

/** A function that calls one route with one object of data. It rejects with plain values. */
export type ApiFlatCall<Data, Result> = (
  ...args: Record<never, never> extends Data
    ? [data?: WithOtherKeys<Data>, options?: ApiCallOptions]
    : [data: WithOtherKeys<Data>, options?: ApiCallOptions]
) => Promise<Result>;

/** What a flat call does besides calling its operation. */
export interface FlatRules {
  /** Where the whole data travels. */
  sends: 'query' | 'body';
  /** A call without data sends no body, and not an empty object. */
  optionalBody?: boolean;
  /** The keys that the path takes too. */
  path?: string[];
  /** What the call rejects with when a failure gives no reason. */
  network: string;
  /** Gives the class of the promise that the call returns. */
  promise?: () => PromiseConstructor;
}

type Run = (input: ApiInput, options?: ApiCallOptions) => Promise<ApiReply>;

async function settle(run: Run, rules: FlatRules, data: unknown, options?: ApiCallOptions): Promise<unknown> {
  const path = rules.path && Object.fromEntries(rules.path.map((name) => [name, fieldOf(data, name)]));
  const input = { ...(path && { path }), [rules.sends]: data || (rules.optionalBody ? undefined : {}) };
  const reply = await run(input, options ?? {}).catch((error: unknown) => {
    // Not `instanceof`: under Jest and in frames, the platform's errors come from another realm.
    const reason: unknown = 'policy' in Object(error) ? (error as Error).message : error || rules.network;
    throw reason;
  });
  if (reply.ok) return reply.data;
  throw 'response' in reply ? reply.response : reply.data;
}

/** Makes the flat call of an operation. */
export function flatCall<Data, Result>(operation: { result: unknown }, rules: FlatRules): ApiFlatCall<Data, Result> {
  const call: unknown = (data?: unknown, options?: ApiCallOptions): Promise<unknown> =>
    new (rules.promise?.() ?? Promise)((resolve, reject) => {
      settle(operation.result as Run, rules, data, options).then(resolve, reject);
    });
  // The description is the only witness of what the server sends.
  return call as ApiFlatCall<Data, Result>;
}
