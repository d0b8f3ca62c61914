import { type ByStatus, forStatus } from '../base/route.js';
import type { ApiInput, ApiStep } from '../base/types.js';
import { fromWire, type Shape, toWire } from './conversion.js';

/** The shapes of an operation's values. That of a stream is the shape of each item. */
export interface CallShapes {
  input?: Shape;
  replies?: ByStatus<Shape>;
}

async function* eachFromWire(items: AsyncIterable<unknown>, shape: Shape | undefined): AsyncGenerator<unknown> {
  for await (const item of items) yield fromWire(item, shape);
}

/** A stream of bytes can be iterated too, and has to stay what it is. */
function hasItems(data: unknown): data is AsyncIterable<unknown> {
  return typeof data === 'object' && data !== null && Symbol.asyncIterator in data && !('pipeTo' in data);
}

/** The steps before this one see the program's values, and all after it those of the wire. */
export function convertValues({ input, replies }: CallShapes = {}): ApiStep {
  return async (call, next) => {
    const reply = await next(input ? { ...call, input: toWire(call.input, input) as ApiInput } : call);
    const { status, data } = reply;
    // An envelope that says no holds something other than the described data.
    const shape = status < 300 && reply.ok === false ? undefined : forStatus(replies, status);
    return { ...reply, data: hasItems(data) ? eachFromWire(data, shape) : fromWire(data, shape) };
  };
}

/** Converts the value that `read` makes of a header. */
export function convertHeader(read: (text: string) => unknown, shape?: Shape): (text: string) => unknown {
  return (text) => fromWire(read(text), shape);
}
