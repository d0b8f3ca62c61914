import type { ApiReply, ApiRequest } from './types.js';

/** A `DOMException`, or its likeness where the platform has none. */
export function namedError(name: string, message: string): Error {
  return typeof DOMException === 'function'
    ? new DOMException(message, name)
    : Object.assign(new Error(message), { name });
}

/** What an aborted call rejects with. Not every platform's signals have a reason. */
export function abortReason(signal: AbortSignal | undefined): Error {
  return (signal?.reason as Error | undefined) ?? namedError('AbortError', 'Aborted');
}

/** Aborts a request whose reply has not been read in time. A stream only has to begin. */
export function withTimeout(
  request: ApiRequest,
  milliseconds: number,
  send: (request: ApiRequest, stop: () => void) => Promise<ApiReply>,
): Promise<ApiReply> {
  return new Promise((resolve, reject) => {
    const { signal } = request;
    const controller = new AbortController();
    // It rejects by itself, because a transport may ignore the signal or lose its reason.
    const end = (reason: Error | undefined): void => {
      if (reason) reject(reason);
      controller.abort(reason);
    };
    const forward = (): void => end(signal?.reason as Error | undefined);
    const expire = (): void => end(namedError('TimeoutError', `No reply within ${milliseconds} ms`));
    const timer = setTimeout(expire, Math.min(milliseconds, 2 ** 31 - 1));
    const stop = (): void => clearTimeout(timer);
    if (signal?.aborted) forward();
    signal?.addEventListener('abort', forward);
    let data: { next?: unknown; tee?: unknown } | undefined;
    void send({ ...request, signal: controller.signal }, stop)
      .then((reply) => {
        data = reply.data as typeof data;
        resolve(reply);
      }, reject)
      .finally(() => {
        stop();
        // The caller's signal must still be able to end a stream.
        if (typeof (data?.next ?? data?.tee) !== 'function') signal?.removeEventListener('abort', forward);
      });
  });
}
