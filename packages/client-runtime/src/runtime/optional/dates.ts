import { type ByStatus, forStatus, own } from '../base/route.js';
import type { ApiStep } from '../base/types.js';

/** Where the dates stand in a value. A function lets shapes refer to each other in any order. */
export type DateShape = 'date' | readonly DateShape[] | (() => DateShape) | DatePlaces;

/** The places in a list or an object that hold dates. */
export interface DatePlaces {
  /** The shape applies only to objects that have one of the listed values under each key, or any if none is listed. */
  when?: Readonly<Record<string, readonly unknown[]>>;
  /** By key or position. `null` marks one that `others` does not cover. */
  at?: Readonly<Record<string, DateShape | null>>;
  others?: DateShape;
  /** A further shape for the object itself. */
  is?: DateShape;
}

function applies({ when = {} }: DatePlaces, object: Record<string, unknown>): boolean {
  return Object.entries(when).every(([key, values]) => {
    const value = own(object, key);
    return values.length > 0 ? values.includes(value) : value !== undefined;
  });
}

function revive(value: unknown, shape: DateShape): unknown {
  if (typeof shape === 'function') return revive(value, shape());
  if (shape === 'date') {
    return typeof value === 'string' && /^\d{4}-\d\d-\d\d/.test(value) && !Number.isNaN(Date.parse(value))
      ? new Date(value)
      : value;
  }
  if ('length' in shape) return shape.reduce<unknown>(revive, value);
  if (typeof value !== 'object' || value === null) return value;
  const object = value as Record<string, unknown>;
  if (!applies(shape, object)) return value;
  for (const key of Object.keys(object)) {
    const listed = own(shape.at, key);
    const inner = listed === undefined ? shape.others : listed;
    if (inner) object[key] = revive(object[key], inner);
  }
  return shape.is ? revive(value, shape.is) : value;
}

async function* reviveEach(items: AsyncIterable<unknown>, shape: DateShape): AsyncGenerator<unknown> {
  for await (const item of items) yield revive(item, shape);
}

/** Turns the dates of a reply into `Date` objects. */
export function reviveDates(shapes: ByStatus<DateShape>): ApiStep {
  return async (call, next) => {
    const reply = await next(call);
    const shape = forStatus(shapes, reply.status);
    if (!shape) return reply;
    const { data } = reply;
    const isStream = Symbol.asyncIterator in Object(data);
    return { ...reply, data: isStream ? reviveEach(data as AsyncIterable<unknown>, shape) : revive(data, shape) };
  };
}
