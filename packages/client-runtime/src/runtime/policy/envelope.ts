import { ApiError } from '../base/error.js';
import { isJson, own } from '../base/route.js';
import type { ApiReply, ApiStep } from '../base/types.js';

/** A wrapper such as `{ code, data }` around each successful reply. */
export interface Envelope {
  /** The fields that must have these values for the call to succeed. */
  success?: Readonly<Record<string, unknown>>;
  /** The field that the caller gets. */
  unwrap?: string;
  /** The fields of which the caller gets an object. */
  pick?: string[];
  pickOnFailure?: string[];
  /** The message with which a missing one of those fails the call. Without it, they may be missing. */
  missingField?: string;
  /** Text and empty bodies are judged too, as having no fields. */
  anyBody?: boolean;
}

/** The replies of an operation that can also fail with a status in the 200s. */
export type Refusable<Responses> = Responses & { refused: unknown };

function isJsonBody({ data, headers }: ApiReply): boolean {
  if (typeof data === 'string') return isJson(headers.get('content-type') ?? '');
  return data !== undefined && !(data instanceof Blob) && !(Symbol.asyncIterator in Object(data));
}

/** Judges a reply in the 200s by its body, and gives the caller a part of it. */
export function openEnvelope(envelope: Envelope): ApiStep {
  const { success = {}, unwrap, missingField, anyBody } = envelope;
  return async (call, next) => {
    const reply = await next(call);
    const { status, data } = reply;
    if (status < 200 || status >= 300 || call.options.stream || !(anyBody || isJsonBody(reply))) return reply;
    const field = (name: string): unknown =>
      typeof data === 'object' && data !== null ? own(data as Record<string, unknown>, name) : undefined;
    const ok = Object.entries(success).every(([name, value]) => field(name) === value);
    if (ok && unwrap !== undefined) return { ...reply, data: field(unwrap) };
    const names = ok ? envelope.pick : envelope.pickOnFailure;
    if (!names || Array.isArray(data)) return { ...reply, ok };
    if (missingField !== undefined && names.some((name) => field(name) === undefined)) {
      throw Object.assign(new ApiError(reply, call.route, missingField), { policy: 'missingField' });
    }
    return { ...reply, ok, data: Object.fromEntries(names.map((name) => [name, field(name)])) };
  };
}
