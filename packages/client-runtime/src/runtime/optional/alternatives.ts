import { mergeHeaders, preferring } from '../base/request.js';
import { own, type Reading } from '../base/route.js';
import type { ApiStep } from '../base/types.js';

/** Where a call asks for one of these media types, its success is read in the way that is listed for it. */
export function alternatives(readings: Readonly<Record<string, Reading | undefined>>): ApiStep {
  return (call, next) => {
    const { accept } = mergeHeaders(call.options.headers);
    const success = own(readings, accept ?? '');
    if (!accept || success === undefined) return next(call);
    const headers = mergeHeaders(call.options.headers, { accept: preferring(accept) });
    return next({ ...call, options: { ...call.options, headers, success } });
  };
}
