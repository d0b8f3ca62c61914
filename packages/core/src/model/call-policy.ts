/** What a client does around a request, beyond what travels on the wire. */
export interface CallPolicy {
  /** Milliseconds to wait for the reply to begin. Reading its body does not count. */
  timeout?: number;
  /** A call that equals one in flight sends nothing and shares its outcome. */
  dedupe?: boolean;
  /** Arguments are checked at run time for presence and JSON type, before anything is sent. */
  checkArguments?: boolean;
  envelope?: Envelope;
  /** Headers that every call sends. A body's media type wins over `Content-Type`, except in a flat call. */
  headers?: Record<string, string>;
  /** The name of a query parameter that carries the time of the call, so that no cache can answer. */
  cacheBuster?: string;
  /** Whether a request may go to another origin, as the Fetch standard names it. */
  mode?: 'cors' | 'no-cors' | 'same-origin';
  /** When a browser sends cookies, as the Fetch standard names it. */
  credentials?: 'omit' | 'same-origin' | 'include';
  /** How a browser uses its cache, as the Fetch standard names it. */
  cache?: 'default' | 'no-store' | 'reload' | 'no-cache' | 'force-cache' | 'only-if-cached';
  /** The language of the messages with which the policy fails a call; by default English. */
  language?: 'english' | 'chinese';
  /** Texts that replace those messages. */
  messages?: Partial<Record<PolicyFailure, string>>;
}

/** Why a policy failed a call. `network` stands for a failure that gave no reason of its own. */
export type PolicyFailure = 'missingArgument' | 'wrongType' | 'missingField' | 'timeout' | 'network';

/** A wrapper such as `{ code, data }` around each successful reply. */
export interface Envelope {
  /** The top-level fields that must have these values for the call to succeed. */
  success?: Record<string, string | number | boolean | null>;
  /** The field that the caller gets in place of the whole body. */
  unwrap?: string;
  /** The caller gets an object of just these top-level fields. A body that is a list is given whole. */
  pick?: string[];
  /** Like `pick`, for the data of a call that `success` fails. */
  pickOnFailure?: string[];
  /** A picked field may be missing. Otherwise that fails the call. */
  allowMissing?: true;
}
