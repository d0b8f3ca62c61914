import type { BodyFormat, Payload, Source, StreamReader } from '../base/route.js';
import { toJson } from '../base/values.js';

/** The text of a body as it arrives, or all at once where the platform has no streams. */
async function* textsOf(source: Source): AsyncGenerator<string, void, undefined> {
  const reader = source.body?.getReader?.();
  if (!reader) {
    yield* source.texts ?? [await source.text()];
    return;
  }
  const decoder = new TextDecoder();
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      yield decoder.decode(chunk.value, { stream: true });
    }
  } finally {
    // Not awaited: for a reply that was cloned, it settles only once the copy is cancelled too.
    reader.cancel().catch(() => undefined);
  }
}

/** The lines of a body. Leaving the loop early closes the connection. */
async function* linesOf(source: Source): AsyncGenerator<string, void, undefined> {
  let rest = '';
  let afterReturn = false;
  for await (const text of textsOf(source)) {
    if (!text) continue;
    // A CR LF may be split between two chunks.
    const lines = (afterReturn && text.startsWith('\n') ? text.slice(1) : text).split(/\r\n?|\n/);
    afterReturn = text.endsWith('\r');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    yield* lines;
  }
  if (rest) yield rest;
}

/** Reads JSON Lines. */
export async function* jsonLines(body: Source): AsyncGenerator<unknown> {
  for await (const line of linesOf(body)) if (line.trim()) yield JSON.parse(line);
}

/** Reads a JSON text sequence, whose records start with a separator and may span lines. */
export async function* jsonSequence(body: Source): AsyncGenerator<unknown> {
  let record = '';
  for await (const line of linesOf(body)) {
    if (line.startsWith('\x1e') && record.trim()) break;
    record += `${line.replace('\x1e', '')}\n`;
    const value = tryJson(record);
    if (value === undefined) continue;
    record = '';
    yield value;
  }
  if (record.trim()) throw new SyntaxError('A record of the JSON sequence is cut off');
}

function tryJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Writes a list as JSON Lines or as a JSON text sequence. */
export function lines(value: unknown, { mediaType }: BodyFormat): Payload {
  const start = /json-seq/i.test(mediaType) ? '\x1e' : '';
  const body = Array.from(value as Iterable<unknown>, (item) => `${start}${toJson(item)}\n`).join('');
  return { body, mediaType };
}

interface ServerEvent<Data> {
  data: Data;
  event?: string;
  id?: string;
  retry?: number;
}

/** Reads server-sent events. Each has the fields that the server gave it. */
export async function* events(body: Source): AsyncGenerator<ServerEvent<string>> {
  let fields: Omit<ServerEvent<string>, 'data'> = {};
  let data: string[] = [];
  let isEventStream: boolean | undefined;
  for await (const line of linesOf(body)) {
    const [, name, value = ''] = /^([^:]*):? ?([^\n]*)/.exec(line) ?? [];
    if (line.trim()) isEventStream ||= /^(?:data|event|id|retry|)$/.test(name ?? '');
    if (name === 'data') data.push(value);
    else if (name === 'event' || name === 'id') fields[name] = value;
    else if (name === 'retry' && /^\d+$/.test(value)) fields.retry = Number(value);
    else if (line === '') {
      if (data.length > 0) yield { ...fields, data: data.join('\n') };
      fields = {};
      data = [];
    }
  }
  // A page or a document in its place must not pass for a stream without events.
  if (isEventStream === false) throw new SyntaxError('The reply is not an event stream');
}

/** `[DONE]`, with which many servers close, ends the stream where it stands in the place of JSON. */
async function* parsedEvents(body: Source, isJson: (name: string) => boolean): AsyncGenerator<ServerEvent<unknown>> {
  for await (const event of events(body)) {
    const parses = isJson(event.event || 'message');
    if (parses && event.data === '[DONE]') return;
    const data = parses ? tryJson(event.data) : undefined;
    yield data === undefined ? event : { ...event, data };
  }
}

/** Reads server-sent events whose data is JSON. */
export const jsonEvents: StreamReader = (body) => parsedEvents(body, () => true);

/** Reads server-sent events of which only those with these names hold JSON. */
export function jsonEventsNamed(names: string[]): StreamReader {
  return (body) => parsedEvents(body, (name) => names.includes(name));
}

/** Reads server-sent events that hold JSON unless they have one of these names. */
export function jsonEventsExcept(names: string[]): StreamReader {
  return (body) => parsedEvents(body, (name) => !names.includes(name));
}
