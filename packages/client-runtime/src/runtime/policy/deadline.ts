import { namedError, withTimeout } from '../base/timeout.js';
import type { ApiStep, Send } from '../base/types.js';
import { send } from '../transports/transport.js';

/** Aborts each attempt whose reply has not begun in time. The `timeout` option of a client or call changes the time. */
export function deadline(milliseconds: number, message: string): ApiStep {
  return async (call, next) => {
    const { timeout = milliseconds, ...options } = call.options;
    const inner = call.send ?? send;
    const timed: Send = (plain, settings, begun) =>
      withTimeout(plain, timeout, (request, stop) =>
        inner(request, settings, (response) => {
          stop();
          begun?.(response);
        }),
      );
    try {
      return await next({ ...call, options, send: timeout > 0 ? timed : inner });
    } catch (error) {
      const isLate = (Object(error) as Error).name === 'TimeoutError' && !options.signal?.aborted;
      throw isLate ? Object.assign(namedError('TimeoutError', message), { policy: 'timeout' }) : error;
    }
  };
}
