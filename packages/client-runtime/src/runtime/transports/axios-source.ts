import type { ReplyHead } from '../base/reply.js';
import type { Source } from '../base/route.js';
import { abortReason } from '../base/timeout.js';
import { isBlob, isBytes, isStream, readBlob, readBytes } from '../optional/files.js';
import { growingText, type Xhr } from '../optional/xhr-text.js';

/** A signal that follows others, until it is released. */
export interface Link {
  signal: AbortSignal | undefined;
  release: () => void;
}

/** Joins signals. Not every platform has `AbortSignal.any`. */
export function follow(given: (AbortSignal | undefined)[]): Link {
  const signals = given.filter((signal): signal is AbortSignal => Boolean(signal));
  if (signals.length < 2) return { signal: signals[0], release: () => undefined };
  const controller = new AbortController();
  const forward = (): void => controller.abort(signals.find(({ aborted }) => aborted)?.reason);
  for (const signal of signals) signal.addEventListener('abort', forward);
  if (signals.some(({ aborted }) => aborted)) forward();
  const release = (): void => {
    for (const signal of signals) signal.removeEventListener('abort', forward);
  };
  return { signal: controller.signal, release };
}

/** The connection on which a body still arrives. */
export interface Connection {
  signal?: AbortSignal | undefined;
  close?: () => void;
  /** Is told when nothing more will be read. */
  done?: () => void;
}

type NodeStream = AsyncIterable<Uint8Array> & { destroy(): void; on(event: string, listener: () => void): void };
type Chunk = { done?: boolean | undefined; value?: Uint8Array | undefined };

const isNodeStream = (data: unknown): data is NodeStream =>
  typeof (data as { pipe?: unknown } | undefined)?.pipe === 'function';

function open(stream: NodeStream | ReadableStream<Uint8Array>): { next: () => Promise<Chunk>; end: () => void } {
  if (isNodeStream(stream)) {
    const chunks = stream[Symbol.asyncIterator]();
    // A failure is reported to whoever reads. Nobody may be reading yet.
    stream.on('error', () => undefined);
    return { next: () => chunks.next(), end: () => stream.destroy() };
  }
  const reader = stream.getReader();
  return { next: () => reader.read(), end: () => void reader.cancel().catch(() => undefined) };
}

function brokenOff(cause: unknown, signal: AbortSignal | undefined): Error {
  return signal?.aborted ? abortReason(signal) : Object.assign(new TypeError('The reply broke off'), { cause });
}

/** A streamed body that fails, aborts and closes as that of `fetch` does. */
function toBody(
  stream: NodeStream | ReadableStream<Uint8Array>,
  { signal, close, done }: Connection,
): ReadableStream<Uint8Array> {
  const { next, end } = open(stream);
  signal?.addEventListener('abort', end);
  const finish = (): void => {
    signal?.removeEventListener('abort', end);
    done?.();
  };
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    try {
      const { value } = await next();
      if (signal?.aborted) throw abortReason(signal);
      if (value) return controller.enqueue(value);
      finish();
      controller.close();
    } catch (cause) {
      finish();
      throw brokenOff(cause, signal);
    }
  };
  const cancel = (): void => {
    close?.();
    end();
    finish();
  };
  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
}

async function textOf(whole: string | object): Promise<string> {
  if (typeof whole === 'string') return whole;
  if (isBytes(whole) && typeof TextDecoder === 'function') return new TextDecoder().decode(await readBytes(whole));
  const blob = isBlob(whole) ? whole : new Blob([whole as ArrayBuffer]);
  return blob.text?.() ?? (readBlob(blob, 'readAsText') as Promise<string>);
}

/** A body of text that an `XMLHttpRequest` is still receiving. */
export class Arriving {
  readonly texts: AsyncIterable<string>;
  readonly whole: Promise<string>;

  constructor(xhr: Xhr, finished: Promise<unknown>, { signal, close, done }: Connection) {
    this.whole = finished
      .then(
        () => xhr.responseText,
        (cause: unknown) => Promise.reject(brokenOff(cause, signal)),
      )
      .finally(done);
    this.texts = growingText(xhr, this.whole, () => close?.());
  }
}

/** A body in whichever form an adapter gives it. A mock or a cache gives text, or data that is already parsed. */
export function toSource(data: unknown, { headers }: ReplyHead, connection: Connection = {}): Source {
  const body = isStream(data) || isNodeStream(data) ? toBody(data, connection) : undefined;
  const texts = data instanceof Arriving ? data.texts : undefined;
  if (!body && !texts) connection.done?.();
  const whole = async (): Promise<string | object> => {
    if (body) return readBytes(body);
    if (data instanceof Arriving) return data.whole;
    return typeof data === 'string' || isBlob(data) || isBytes(data)
      ? data
      : data === undefined
        ? ''
        : JSON.stringify(data);
  };
  return {
    body: body ?? null,
    texts,
    text: () => whole().then(textOf),
    arrayBuffer: body || isBlob(data) || isBytes(data) ? () => whole().then(readBytes) : undefined,
    blob: async () => {
      const found = await whole();
      return isBlob(found) ? found : new Blob([found as string], { type: headers.get('content-type') ?? '' });
    },
  };
}
