import { abortReason } from '../base/timeout.js';
import type { ApiCall, ApiReply, ApiRoute, ApiStep } from '../base/types.js';

/** A request in flight. It is aborted once every call that waits for it has been. */
interface Flight {
  options: object;
  reply: Promise<ApiReply>;
  controller: AbortController;
  waiting: number;
}

/** Nothing for input that JSON cannot tell apart, such as files and forms. */
function keyOf({ input }: ApiCall): string | undefined {
  try {
    return JSON.stringify(input, (_key, value: unknown) => {
      if (value === undefined) return value;
      if (typeof value !== 'object') return `${typeof value} ${value as string}`;
      if (/^\[object (?:Object|Array|Null)\]$/.test(Object.prototype.toString.call(value))) return value;
      throw new TypeError('Not plain data');
    });
  } catch {
    return undefined;
  }
}

function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return [Object.prototype, Array.prototype, null].includes(Object.getPrototypeOf(value) as object);
}

function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (!isPlain(one) || !isPlain(other)) return false;
  return Object.keys({ ...one, ...other }).every((key) => isSame(one[key], other[key]));
}

function join(flight: Flight, signal: AbortSignal | undefined): Promise<ApiReply> {
  flight.waiting++;
  return new Promise((resolve, reject) => {
    const leave = (): void => {
      reject(abortReason(signal));
      if (--flight.waiting === 0) flight.controller.abort(signal?.reason);
    };
    signal?.addEventListener('abort', leave);
    flight.reply.finally(() => signal?.removeEventListener('abort', leave)).then(resolve, reject);
  });
}

/** A call with the input and options of one in flight sends nothing, and shares its outcome. */
export function shareCalls(): ApiStep {
  const routes = new WeakMap<ApiRoute, Map<string, Flight[]>>();
  return (call, next) => {
    const { signal, ...options } = call.options;
    const key = keyOf(call);
    if (key === undefined || options.stream || signal?.aborted) return next(call);
    const flights = routes.get(call.route) ?? new Map<string, Flight[]>();
    routes.set(call.route, flights);
    const alike = flights.get(key) ?? [];
    const shared = alike.find((flight) => flight.waiting > 0 && isSame(flight.options, options));
    if (shared) return join(shared, signal);

    const controller = new AbortController();
    // The flight is forgotten before any caller resumes, so that a repeated call is sent.
    const reply = next({ ...call, options: { ...options, signal: controller.signal } }).finally(() => {
      alike.splice(alike.indexOf(flight), 1);
      if (alike.length === 0) flights.delete(key);
    });
    const flight: Flight = { options, reply, controller, waiting: 0 };
    alike.push(flight);
    flights.set(key, alike);
    return join(flight, signal);
  };
}
