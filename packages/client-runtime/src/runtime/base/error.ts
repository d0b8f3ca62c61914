import type { ApiReply, ApiRoute } from './types.js';

/** The server answered, and the answer is a failure. An operation's `isError` narrows `status` and `data`. */
export class ApiError extends Error {
  readonly status: number;
  readonly data: unknown;
  readonly headers: Headers;
  /** The operation that failed. */
  readonly route: Pick<ApiRoute, 'method' | 'path'>;

  constructor(reply: ApiReply, route: Pick<ApiRoute, 'method' | 'path'>, message?: string) {
    super(message ?? `${route.method} ${route.path} failed with status ${reply.status}`);
    this.name = 'ApiError';
    this.status = reply.status;
    this.data = reply.data;
    this.headers = reply.headers;
    this.route = route;
  }
}
