import { mergeHeaders } from '../base/request.js';
import type { ApiSettings, ApiStep } from '../base/types.js';

/** Node's own types lack `cache`, although its `fetch` takes it. */
interface Defaults extends Pick<ApiSettings, 'headers'> {
  init?: ApiSettings['init'] & { cache?: Request['cache'] };
}

/** Gives a request these headers and platform options, unless its client or call sets them. */
export function withDefaults({ headers, init }: Defaults): ApiStep {
  return ({ options, ...call }, next) =>
    next({
      ...call,
      options: { ...options, headers: mergeHeaders(headers, options.headers), init: { ...init, ...options.init } },
    });
}
