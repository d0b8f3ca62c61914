// Like `helpers.ts`, for the dates and times of RFC 3339.
import * as z from 'zod';

/** Whether a time must have a zone, must not, or may. */
type ZoneRule = 'required' | 'absent' | 'optional';

/** A leap second ends a day of UTC, which without a zone may be at any minute of the clock. */
export function isTime(text: string, rule: ZoneRule): boolean {
  const found = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(Z|([+-])([01]\d|2[0-3]):([0-5]\d))?$/i.exec(text);
  const [, hours, minutes, seconds, zone, sign, zoneHours = 0, zoneMinutes = 0] = found ?? [];
  if (!found || rule === (zone ? 'absent' : 'required')) return false;
  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return seconds !== '60' || !zone || (Number(hours) * 60 + Number(minutes) - offset + 1) % 1440 === 0;
}

export function isDateTime(text: string, rule: ZoneRule): boolean {
  return z.regexes.date.test(text.slice(0, 10)) && /^t$/i.test(text.charAt(10)) && isTime(text.slice(11), rule);
}

export function timeText(rule: ZoneRule): z.ZodCustomStringFormat {
  return z.stringFormat(rule === 'absent' ? 'time-local' : 'time', (text) => isTime(text, rule));
}

/** The message for a date-time that only lacks its zone. */
export function zoneMessage({ input }: { input?: unknown }): string | undefined {
  if (typeof input !== 'string' || !isDateTime(input, 'absent')) return undefined;
  return 'Invalid ISO datetime: it has no time zone (the option `localTimes` of the zod output accepts that)';
}

export function dateTimeText(rule: ZoneRule = 'required'): z.ZodCustomStringFormat {
  const format = rule === 'absent' ? 'date-time-local' : 'datetime';
  return z.stringFormat(format, (text) => isDateTime(text, rule), { error: (issue) => zoneMessage(issue) });
}

/** A `Date`, or the RFC 3339 text of one. As in the client, text without a zone is read as UTC. */
export function instant(rule: ZoneRule = 'required'): z.ZodType {
  const read = (given: string): Date => {
    const text = given.toUpperCase().replace(/:60(?:\.\d+)?/, ':59.999');
    return new Date(isDateTime(text, 'absent') ? `${text}Z` : text);
  };
  const isText = (text: string): boolean => isDateTime(text, rule) || z.regexes.date.test(text);
  return z.preprocess(
    (value) => (typeof value === 'string' && isText(value) ? read(value) : value),
    z.date({ error: (issue) => zoneMessage(issue) ?? 'Invalid date' }),
  );
}
