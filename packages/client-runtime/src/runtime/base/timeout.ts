import type { ApiReply, ApiRequest } from './types.js';

/** Aborts a request whose reply has not been read in time. A stream only has to begin. */
export async function withTimeout(
  request: ApiRequest,
  milliseconds: number,
  send: (request: ApiRequest, stop: () => void) => Promise<ApiReply>,
): Promise<ApiReply> {
  const { signal } = request;
  const controller = new AbortController();
  const forward = (): void => controller.abort(signal?.reason);
  const expire = (): void => controller.abort(new DOMException(`No reply within ${milliseconds} ms`, 'TimeoutError'));
  const timer = setTimeout(expire, Math.min(milliseconds, 2 ** 31 - 1));
  if (signal?.aborted) forward();
  signal?.addEventListener('abort', forward);
  let reply: ApiReply | undefined;
  try {
    reply = await send({ ...request, signal: controller.signal }, () => clearTimeout(timer));
    return reply;
  } finally {
    clearTimeout(timer);
    // The caller's signal must still be able to end a stream.
    if (!(Symbol.asyncIterator in Object(reply?.data))) signal?.removeEventListener('abort', forward);
  }
}
