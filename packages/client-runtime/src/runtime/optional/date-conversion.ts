import type { Scalar } from './conversion.js';

const dateTime =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(Z|[+-]\d\d(?::?\d\d)?)?(?:\[.+\])?)?$/i;

/** The text of each date that came without a zone. */
const zoneless = new WeakMap<object, string>();

/** Engines agree only on the one form that `toISOString` writes, so every other is brought into it. */
function readDate(text: string): Date | undefined {
  const [, day, time, seconds = '00', fraction = '', zone] = dateTime.exec(text) ?? [];
  // Some servers name the zone, as in `2024-05-01 12:30:00 UTC`, which most engines can read.
  if (!day) return /^\d{4}-\d\d-\d\d/.test(text) && !Number.isNaN(Date.parse(text)) ? new Date(text) : undefined;
  const offset = zone && zone.length > 1 ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}` : 'Z';
  // A `Date` has no leap second, and the instant before it is the nearest on the same day.
  const rest = seconds === '60' ? '59.999' : `${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}`;
  const date = new Date(`${day}T${time ?? '00:00'}:${rest}${offset}`);
  if (Number.isNaN(date.getTime())) return undefined;
  if (time && !zone) zoneless.set(date, text);
  return date;
}

/** A `date-time` as a `Date`. One without a zone is read as UTC, and goes back without a zone. */
export const asDate: Scalar = {
  read: (value) => (typeof value === 'string' ? readDate(value) : undefined),
  write(value) {
    const text = zoneless.get(value as object);
    if (text === undefined) return undefined;
    const date = value as Date;
    return readDate(text)?.getTime() === date.getTime() ? text : date.toISOString().slice(0, -1);
  },
};

/** A header may also hold a date in HTTP's own form. */
export const headerDate = (text: string): Date => readDate(text) ?? new Date(text);
