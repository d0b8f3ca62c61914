import { readingOf } from '../base/reply.js';
import type { Reader } from '../base/route.js';
import type { ApiRoute, Wanted } from '../base/types.js';

/** Every way in which a reply to a call may be read. */
function readersOf(route: ApiRoute, wanted: Wanted): (Reader | undefined)[] {
  const readings = [readingOf(200, route, wanted), ...Object.values(route.replies ?? {})];
  return readings.flatMap((found) => (typeof found === 'object' ? Object.values(found) : [found]));
}

/** Tells whether a reply to a call may have to be read while it arrives. */
export function isStreamed(route: ApiRoute, wanted: Wanted): boolean {
  return readersOf(route, wanted).some((reader) => typeof reader === 'function');
}

/** Tells whether a reply may be a stream, and none is bytes. */
export function isTextStream(route: ApiRoute, wanted: Wanted): boolean {
  const hasBytes = readersOf(route, wanted).some((reader) => typeof reader === 'string' && reader.includes('blob'));
  return !wanted.stream && !hasBytes && isStreamed(route, wanted);
}
