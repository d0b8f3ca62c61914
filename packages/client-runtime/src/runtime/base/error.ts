import type { ApiReply, ApiRoute } from './types.js';

/** The message in the body of a failure, in the fields of RFC 9457 and of the common frameworks. */
function messageIn(data: unknown): string {
  if (typeof data !== 'object' || !data) return typeof data === 'string' ? data : '';
  if (Array.isArray(data)) return data.map(messageIn).filter(Boolean).join('; ');
  const { detail, message, msg, title, error } = data as Record<string, unknown>;
  return messageIn(detail || message || msg || title || error);
}

/** The server answered, and the answer is a failure. An operation's `isError` narrows `status` and `data`. */
export class ApiError extends Error {
  readonly status: number;
  readonly data: unknown;
  readonly headers: Headers;
  /** The operation that failed. */
  readonly route: Pick<ApiRoute, 'method' | 'path'>;

  constructor(reply: ApiReply, route: Pick<ApiRoute, 'method' | 'path'>, message?: string) {
    // A body of text is mostly a gateway's page.
    const said = typeof reply.data === 'object' ? messageIn(reply.data).replace(/\s+/g, ' ').slice(0, 200) : '';
    const text = message ?? `${route.method} ${route.path} failed with status ${reply.status}${said && `: ${said}`}`;
    // The second argument passes on a `cause`. The library of ES2020 does not know it.
    super(...([text, reply] as unknown as [string]));
    this.name = 'ApiError';
    this.status = reply.status;
    this.data = reply.data;
    this.headers = reply.headers;
    this.route = route;
  }
}
