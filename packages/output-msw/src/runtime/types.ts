// The declarations below are copied into `msw.ts` as text.
import type { HttpHandler } from 'msw';

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

type Statuses<Text> = Text extends `${infer First}XX`
  ? Statuses<`${First}${Digit}${Digit}`>
  : Text extends `${infer StatusNumber extends number}`
    ? StatusNumber
    : Extract<Text, number>;

/** The statuses for which a key of an operation's replies is the closest match. */
type StatusOf<Responses, Key> = Key extends number
  ? Key
  : Key extends 'default'
    ? Exclude<Statuses<`${2 | 3 | 4 | 5}XX`>, Statuses<keyof Responses>>
    : Exclude<Statuses<Key>, keyof Responses>;

/** The items of a stream may also be given as a list. */
type BodyOf<Data> = Data extends AsyncIterable<infer Item> ? AsyncIterable<Item> | Iterable<Item> : Data;

/** A reply that the description allows: a status, and the body that goes with it. */
export type MockReply<Responses> = {
  [Key in keyof Responses]: {
    status: StatusOf<Responses, Key>;
    headers?: ResponseInit['headers'];
    /** Changes to the fields around an unwrapped body, as they are on the wire. */
    envelope?: object;
  } & (undefined extends Responses[Key] ? { body?: BodyOf<Responses[Key]> } : { body: BodyOf<Responses[Key]> });
}[keyof Responses];

/** A part of a call's argument. */
type PartOf<Input, Key, Otherwise> = Input extends unknown ? (Key extends keyof Input ? Input[Key] : Otherwise) : never;

/** What a resolver knows of a request. */
export interface MockRequest<Sample, Param extends string, Input = unknown> {
  request: Request;
  /** The described query parameters that came, with their types. */
  query: NonNullable<PartOf<Input, 'query', Record<never, never>>>;
  /** The body with its type. Forms arrive as objects, and bytes as a `Blob`. */
  body: Exclude<PartOf<Input, 'body', unknown>, FormData | ArrayBuffer | Uint8Array | ReadableStream>;
  /** The path parameters, as decoded text. */
  params: Record<Param, string>;
  cookies: Record<string, string>;
  /** A copy of the default reply's body. */
  sample: Sample;
}

/** Which requests a handler takes, and how fast it answers. */
export interface MockOptions {
  /** Only URLs below this one. The default is any origin, with the path of one of the description's servers or none. */
  baseUrl?: string | undefined;
  /** Only the first request. */
  once?: boolean | undefined;
  /** Milliseconds to wait before each reply. */
  delay?: number | undefined;
}

/** Makes the handler of an operation. A `Response` can say what the description does not allow. */
export type MockHandler<Responses, Usual, Param extends string = never, Input = unknown> = (
  reply?:
    | MockReply<Responses>
    | ((
        request: MockRequest<BodyOf<Responses[Usual & keyof Responses]>, Param, Input>,
      ) => MockReply<Responses> | Response | Promise<MockReply<Responses> | Response>),
  options?: MockOptions,
) => HttpHandler;
