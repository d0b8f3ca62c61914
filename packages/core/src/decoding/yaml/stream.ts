// js-yaml parses a whole text before it gives any event, which for a large description takes most of the run's time
// and memory. But nearly all lines of one are a bare `key: value` or `- value`. This file makes the events of those
// lines itself, and hands every other entry to js-yaml as a small text of its own.
import type { Event } from 'js-yaml';
import { library } from '../../libraries.js';
import { heapHasRoom, limits } from '../../limits.js';
import { type Level, type Line, LineScanner } from './lines.js';

/** The text cannot be taken entry by entry. It may be valid all the same: js-yaml must judge it whole. */
export class Irregular extends Error {}

/** The bytes of heap that one of js-yaml's events takes, with the value made from it. */
export const eventSize = 170;

/** Gives a text's events in order, and then nothing. */
export type NextEvent = () => Event | undefined;

const offsetFields = ['start', 'valueStart', 'valueEnd', 'anchorStart', 'anchorEnd', 'tagStart', 'tagEnd'];

class EventStream {
  readonly #yaml = library('js-yaml');
  readonly #pop: Event = { type: this.#yaml.EVENT_ID.POP };
  readonly #levels: Level[] = [];
  readonly #text: string;
  readonly #scanner: LineScanner;
  #line: Line | undefined;
  #ready: Event[];
  #given = 0;
  /** The last key or dash still lacks its value, so the next collection is a new one. */
  #awaitsValue = true;

  constructor(text: string) {
    this.#text = text;
    this.#scanner = new LineScanner(text);
    const first = this.#scanner.line(0);
    const isMarked = first !== undefined && text.slice(first.start, first.end) === '---';
    this.#line = isMarked ? this.#scanner.line(this.#scanner.after(first.end)) : first;
    if (!this.#line || /[\0\uFEFF]|\r(?!\n)/.test(text)) throw new Irregular();
    this.#ready = [{ type: this.#yaml.EVENT_ID.DOCUMENT, explicitStart: isMarked, explicitEnd: false, directives: [] }];
  }

  next(): Event | undefined {
    if (this.#given === this.#ready.length && this.#line) {
      this.#ready = [];
      this.#given = 0;
      while (this.#line && this.#ready.length < 256) this.#line = this.#read(this.#line);
      // One more closes the document.
      for (let open = this.#line ? 0 : this.#levels.length + 1; open > 0; open--) this.#ready.push(this.#pop);
    }
    return this.#ready[this.#given++];
  }

  /** Makes the events of the entry that starts on a line. The result is the line after it. */
  #read(line: Line): Line | undefined {
    const { start, dashes, content, colon, value, end } = line;
    let item: Level | undefined;
    for (const dash of dashes) item = this.#enter(dash, dash - start, true);
    const level = item && colon < 0 ? item : this.#enter(content, content - start, false);
    const next = this.#scanner.line(this.#scanner.after(end));
    const depth = (next?.indent ?? -1) - level.column;

    this.#awaitsValue =
      colon >= 0 &&
      value === end &&
      next !== undefined &&
      (next.dashes.length > 0 ? depth >= 0 : depth > 0 && next.colon >= 0);
    const isWhole = (colon >= 0 || level.isList) && depth <= 0 && this.#scanner.hasSimpleValue(line);
    if (!this.#awaitsValue && !isWhole) return this.#delegate(line, level);
    if (colon >= 0) this.#scalar(content, colon);
    if (isWhole) this.#scalar(value, end);
    return next;
  }

  /** Opens a collection, or closes collections down to the one that an entry at this column continues. */
  #enter(start: number, column: number, isList: boolean): Level {
    const { EVENT_ID, COLLECTION_STYLE } = this.#yaml;
    let level = this.#levels.at(-1);
    if (this.#awaitsValue) {
      level = { column, isList };
      this.#levels.push(level);
      const [type, style] = [isList ? EVENT_ID.SEQUENCE : EVENT_ID.MAPPING, COLLECTION_STYLE.BLOCK];
      this.#ready.push({ type, start, anchorStart: -1, anchorEnd: -1, tagStart: -1, tagEnd: -1, style });
    }
    while (level && (level.column > column || (level.column === column && level.isList && !isList))) {
      this.#levels.pop();
      this.#ready.push(this.#pop);
      level = this.#levels.at(-1);
    }
    if (level?.column !== column || level.isList !== isList) throw new Irregular();
    this.#awaitsValue = true;
    return level;
  }

  #scalar(start: number, end: number): void {
    const { EVENT_ID, SCALAR_STYLE, CHOMPING_MODE } = this.#yaml;
    const first = this.#text[start];
    const quotedStyle = first === "'" ? SCALAR_STYLE.SINGLE_QUOTED : SCALAR_STYLE.DOUBLE_QUOTED;
    const quotes = first === "'" || first === '"' ? 1 : 0;
    this.#ready.push({
      type: EVENT_ID.SCALAR,
      valueStart: start + quotes,
      valueEnd: end - quotes,
      anchorStart: -1,
      anchorEnd: -1,
      tagStart: -1,
      tagEnd: -1,
      style: quotes > 0 ? quotedStyle : SCALAR_STYLE.PLAIN,
      chomping: CHOMPING_MODE.CLIP,
      indent: -1,
      fast: true,
    });
  }

  /** Has js-yaml parse one entry, and keeps what lies inside the document and collections that its line opens. */
  #delegate(line: Line, level: Level): Line | undefined {
    const { parseEvents, YAMLException, EVENT_ID, COLLECTION_STYLE } = this.#yaml;
    const end = this.#scanner.entryEnd(line, level);
    // An explicit key and its value are one entry, whose end no single line shows.
    if (/^[?:](?!\S)/.test(this.#text.slice(line.content, line.content + 2))) throw new Irregular();
    if (!heapHasRoom((end - line.start) * eventSize)) throw new Irregular();
    let events: Event[];
    try {
      events = parseEvents(this.#text.slice(line.start, end), { maxDepth: limits.depth });
    } catch (failure) {
      throw failure instanceof YAMLException ? new Irregular() : failure;
    }
    const around = line.dashes.length + (level.isList ? 1 : 2);
    const holder = events[around - 1];
    const isExpected = holder?.type === (level.isList ? EVENT_ID.SEQUENCE : EVENT_ID.MAPPING);
    if (!isExpected || holder.style !== COLLECTION_STYLE.BLOCK || holder.start !== level.column) throw new Irregular();
    // More documents in the piece would close the wrong collections.
    if (events.findLastIndex(({ type }) => type === EVENT_ID.DOCUMENT) > 0) throw new Irregular();
    for (const event of events.slice(around, -around)) {
      const offsets = event as unknown as Record<string, number>;
      for (const field of offsetFields) {
        const offset = offsets[field] ?? -1;
        if (offset >= 0) offsets[field] = offset + line.start;
      }
      this.#ready.push(event);
    }
    return this.#scanner.line(end);
  }
}

/** The events that js-yaml would give for a text, a few at a time. Any call may throw `Irregular`. */
export function streamEvents(text: string): NextEvent {
  const stream = new EventStream(text);
  return () => stream.next();
}
