import type { ApiReply, ApiRequest, ApiRetry } from './types.js';

function pause(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, signal?.aborted ? 0 : milliseconds);
    signal?.addEventListener('abort', end);
  });
}

/** Repeats an attempt while it fails in a way that may pass. */
export async function withRetries(
  request: ApiRequest,
  retry: number | ApiRetry,
  attempt: (request: ApiRequest) => Promise<ApiReply>,
): Promise<ApiReply> {
  const {
    limit = 2,
    delay = 300,
    maxDelay = 30_000,
    methods = ['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE', 'TRACE', 'QUERY'],
    statuses = [408, 429, 500, 502, 503, 504],
  }: ApiRetry = typeof retry === 'number' ? { limit: retry } : retry;
  const mayRepeat = !request.once && methods.some((method) => method.toUpperCase() === request.method);
  for (let count = 0; mayRepeat && count < limit; count++) {
    // The random part keeps many clients from coming back at once.
    let wait = Math.min(delay * 2 ** count * (1 + Math.random() / 4), maxDelay);
    try {
      const reply = await attempt(request);
      const after = reply.headers.get('retry-after') ?? '';
      // The oldest form of an HTTP date ends in the year, and does not say that it is UTC.
      const date = after.replace(/ \d{4}$/, '$& GMT');
      const asked = /^[\d.]+$/.test(after) ? Number(after) * 1000 : Date.parse(date) - Date.now();
      if (!statuses.includes(reply.status) || asked > maxDelay) return reply;
      if (!Number.isNaN(asked)) wait = Math.max(asked, 0);
    } catch (error) {
      const mayPass = ['TypeError', 'TimeoutError'].includes((Object(error) as Error).name);
      if (!mayPass || request.signal?.aborted) throw error;
    }
    await pause(wait, request.signal);
  }
  return attempt(request);
}
