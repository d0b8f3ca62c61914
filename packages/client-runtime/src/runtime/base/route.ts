/** How a list or object becomes text. What is left out is the default of the place where the value travels. */
export interface Style {
  style?:
    | 'simple'
    | 'label'
    | 'matrix'
    | 'form'
    | 'cookie'
    | 'spaceDelimited'
    | 'pipeDelimited'
    | 'tabDelimited'
    | 'deepObject';
  /** The style that joins a list within the list. */
  itemStyle?: Style['style'];
  explode?: boolean;
  allowReserved?: boolean;
  /** The value is written in this media type instead. */
  mediaType?: string;
  /** Makes the text of a value fit for a header. */
  encode?: Encode;
  /** The field of a form holds a file, or a list of files. */
  file?: boolean;
}

export type Encode = (text: string) => string;

/** The styles that are not the default, by the name on the wire. */
export type Styles = Readonly<Record<string, Style | undefined>>;

/** A body that is ready to be sent. Without a media type, the platform chooses one. */
export interface Payload {
  body: string | Blob | FormData | ArrayBuffer | ReadableStream<Uint8Array>;
  mediaType?: string;
  /** The caller gave a stream, so the request is never repeated. */
  once?: boolean;
}

/** A media type that needs a writer of its own, such as a form. */
export interface BodyFormat<Written = Payload | Promise<Payload>> {
  mediaType: string;
  write(value: unknown, format: BodyFormat): Written;
  fields?: Styles;
}

/** The body of a reply. Some platforms have no `body`. */
export interface Source extends Pick<Response, 'blob' | 'text'> {
  /** Absent where the body is text already. */
  arrayBuffer?: (() => Promise<ArrayBuffer>) | undefined;
  /** The text as it arrives, where there is no `body`. */
  texts?: AsyncIterable<string> | undefined;
  body?: ReadableStream<Uint8Array> | null;
}

/** Reads a reply while it arrives. */
export type StreamReader = (source: Source) => AsyncIterable<unknown> | Promise<object>;

/**
 * How a body is read: as a stream, or as a value of one of these kinds, with spaces between them. The kinds are
 * `object`, `array`, `string`, `number`, `bigint`, `boolean`, `null`, `blob` and `undefined`. With none, any value will do.
 */
export type Reader = string | StreamReader;

/** A reader, or one for each media type that the body may have. */
export type Reading = Reader | Readonly<Record<string, Reader | undefined>>;

/** Values by status: three digits, a range such as `4XX`, or `default`. */
export type ByStatus<Value> = Readonly<Record<string, Value | undefined>>;

/** The entry for a status: its own, else that of its range, else the default. */
export function forStatus<Value>(table: ByStatus<Value> | undefined, status: number): Value | undefined {
  return table?.[status] ?? table?.[`${String(status)[0]}XX`] ?? own(table, 'default');
}

/** Reads a property that the object has itself, so that `constructor` is a key like any other. */
export function own<Value>(object: Readonly<Record<string, Value>> | undefined, key: string): Value | undefined {
  return Object.getOwnPropertyDescriptor(object ?? {}, key)?.value as Value | undefined;
}

/** The entries of an object that have a value. */
export function entriesOf(object: unknown): [string, unknown][] {
  return Object.entries(object ?? {}).filter(([, value]) => value !== undefined && value !== null);
}

/** Tells whether a media type is JSON or one of its relatives. */
export function isJson(mediaType: string): boolean {
  return /^(?:[^;]*[/+.-])?json(?:-[\d.]+)?\s*(?:[;,]|$)/i.test(mediaType);
}
