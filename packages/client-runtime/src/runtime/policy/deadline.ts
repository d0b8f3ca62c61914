import { withTimeout } from '../base/timeout.js';
import type { ApiStep, Send } from '../base/types.js';
import { send } from '../transports/transport.js';

/** Also ends the wait where a replacement for `fetch` ignores its signal. */
function aborted(signal: AbortSignal | undefined): Promise<never> {
  return new Promise((_resolve, reject) => signal?.addEventListener('abort', () => reject(signal.reason)));
}

/** Aborts each attempt whose reply has not begun in time. The `timeout` option of a client or call changes the time. */
export function deadline(milliseconds: number, message: string): ApiStep {
  return async (call, next) => {
    const { timeout = milliseconds, ...options } = call.options;
    const inner = call.send ?? send;
    const timed: Send = (plain, settings, begun) =>
      withTimeout(plain, timeout, (request, stop) => {
        const reply = inner(request, settings, (response) => {
          stop();
          begun?.(response);
        });
        return Promise.race([reply, aborted(request.signal)]);
      });
    try {
      return await next({ ...call, options, send: timeout > 0 ? timed : inner });
    } catch (error) {
      const isLate = error instanceof DOMException && error.name === 'TimeoutError' && !options.signal?.aborted;
      throw isLate ? Object.assign(new DOMException(message, 'TimeoutError'), { policy: 'timeout' }) : error;
    }
  };
}
