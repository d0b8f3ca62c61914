import type { ApiError } from './error.js';
import type { ApiCallOptions } from './types.js';

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type ToNumber<Text> = Text extends `${infer Value extends number}` ? Value : never;
type Hundred<First extends string | number> = ToNumber<`${First}${Digit}${Digit}`>;
type Success = Hundred<2>;
type Failure = Hundred<3 | 4 | 5>;
type None = Record<never, never>;

/** The statuses of a key. They are spelt out, because `number` would keep a comparison from narrowing. */
type Spelt<Key> = Key extends `${infer First}XX` ? Hundred<First> : Key extends number ? Key : never;

/** The keys that make a call succeed. */
type SuccessKey<Responses> = [Extract<keyof Responses, Success | '2XX'>] extends [never]
  ? 'default'
  : Extract<keyof Responses, Success | '2XX'>;

type At<Table, Key, Otherwise> = Key extends keyof Table ? Table[Key] : Otherwise;

/** The statuses for which a key is the closest match. */
type StatusOf<Responses, Key> = Key extends number
  ? Key
  : Key extends 'default'
    ? Exclude<Success | Failure, Spelt<keyof Responses>>
    : Exclude<Spelt<Key>, keyof Responses>;

/** One way in which a call can end. */
export interface ApiOutcome<Ok, Status, Data, TypedHeaders> {
  ok: Ok;
  status: Status;
  data: Data;
  headers: Headers;
  /** The headers that the description lists for this reply, as values of their types. */
  typedHeaders: TypedHeaders;
}

type Outcomes<Responses, ReplyHeaders, Key, Ok, Range> = Key extends unknown
  ? [Extract<StatusOf<Responses, Key>, Range>] extends [never]
    ? never
    : ApiOutcome<Ok, Extract<StatusOf<Responses, Key>, Range>, At<Responses, Key, unknown>, At<ReplyHeaders, Key, None>>
  : never;

/** `refused` is the data of a reply in the 200s whose envelope says that the call failed. */
type Failures<Responses, ReplyHeaders> =
  | Outcomes<Responses, ReplyHeaders, keyof Responses | 'default', false, Failure>
  | (Responses extends { refused: infer Data } ? ApiOutcome<false, Success, Data, None> : never);

/** What a call resolves to. */
export type ApiData<Responses> = At<Responses, SuccessKey<Responses>, unknown>;

/** Every way in which a call can end, told apart by `ok` and `status`. */
export type ApiResult<Responses, ReplyHeaders = None> =
  Outcomes<Responses, ReplyHeaders, SuccessKey<Responses>, true, Success> | Failures<Responses, ReplyHeaders>;

type ToError<Outcome> = Outcome extends { status: infer Status; data: infer Data }
  ? ApiError & { readonly status: Status; readonly data: Data }
  : never;

/** The errors of an operation, told apart by `status`. */
export type ApiFailure<Responses> = ToError<Failures<Responses, None>>;

/** The arguments of an operation. The first is optional when nothing in it is required. */
export type ApiArguments<Input> = None extends Input
  ? [input?: Input, options?: ApiCallOptions]
  : [input: Input, options?: ApiCallOptions];

/** A function that calls one route. It resolves to the data, or rejects with an `ApiError`. */
export interface ApiOperation<in out Input, in out Responses, in out ReplyHeaders = None, in out Alternatives = None> {
  // `in out` spares the compiler a costly search for the variance of these types.
  (...args: ApiArguments<Input>): Promise<ApiData<Responses>>;
  /** Makes the call, and resolves whatever the status. */
  result(...args: ApiArguments<Input>): Promise<ApiResult<Responses, ReplyHeaders>>;
  /** Makes the call, and asks for another of the media types that the server offers. */
  as<MediaType extends keyof Alternatives & string>(
    mediaType: MediaType,
    ...args: ApiArguments<Input>
  ): Promise<Alternatives[MediaType]>;
  /** Makes the call, and resolves to the bytes of a success as they arrive. */
  stream(...args: ApiArguments<Input>): Promise<ReadableStream<Uint8Array>>;
  /** Tells whether this operation threw the error. */
  isError(error: unknown): error is ApiFailure<Responses>;
}
