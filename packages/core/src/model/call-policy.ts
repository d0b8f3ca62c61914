/** What a client does around a request, beyond what travels on the wire. */
export interface CallPolicy {
  /** Milliseconds to wait for the reply. */
  timeout?: number;
  /** A call that equals one in flight sends nothing and shares its outcome. */
  dedupe?: boolean;
  /** Arguments are checked at run time for presence and JSON type, before anything is sent. */
  checkArguments?: boolean;
  envelope?: Envelope;
  /** Headers that every call sends. */
  headers?: Record<string, string>;
}

/** A wrapper such as `{ code, data }` around each successful reply. */
export interface Envelope {
  /** The top-level fields that must have these values for the call to succeed. */
  success?: Record<string, string | number | boolean | null>;
  /** The field that the caller gets in place of the whole body. */
  unwrap?: string;
}
