import { mergeHeaders } from './request.js';
import type { ApiSettings, ApiStep } from './types.js';

/** Gives a request these headers and platform options, unless its client or call sets them. */
export function withDefaults({ headers, init }: Pick<ApiSettings, 'headers' | 'init'>): ApiStep {
  return ({ options, ...call }, next) =>
    next({
      ...call,
      options: { ...options, headers: mergeHeaders(headers, options.headers), init: { ...init, ...options.init } },
    });
}
