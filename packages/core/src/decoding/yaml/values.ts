import { isDeepStrictEqual } from 'node:util';
import type { AliasEvent, MappingEvent, ScalarEvent, SequenceEvent } from 'js-yaml';
import { problems } from '../../catalogue.js';
import { Lines } from '../../diagnostics/lines.js';
import type { SourceText } from '../../hooks.js';
import { library } from '../../libraries.js';
import { limits } from '../../limits.js';
import type { Report, SourceLocation } from '../../problems.js';
import { type Decoded, maxRepeatedKeys, Refusal, repeatedKeyProblem, setKey } from '../decoded.js';
import type { Indented } from './indent.js';
import { Outline } from './outline.js';
import type { NextEvent } from './stream.js';

type NodeEvent = ScalarEvent | MappingEvent | SequenceEvent | AliasEvent;
type Mapping = Record<string, unknown>;

/** Without `done`, the anchor's node is still being read. */
interface Anchor {
  entry: number;
  done?: { value: unknown };
}

/** The events, and the text that their offsets count in. */
type Parsed = Pick<Indented, 'text' | 'original'> & { nextEvent: NextEvent };

/** Near the root, these keys hold versions: `2.0` and `1.10` would not survive as numbers. */
const versionKey = /^(?:swagger|openapi|overlay|\w*version)$/i;

const noBreakSpace = 0xa0;

const isMapping = (value: unknown): value is Mapping =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * Builds JSON data from js-yaml's events. Unlike its own constructor, this keeps keys as they are written, copies
 * what an alias names within the limits, ignores unknown tags, and finds every repeated key.
 */
export class YamlValues {
  readonly #yaml = library('js-yaml');
  readonly #outline: Outline;
  readonly #anchors = new Map<string, Anchor>();
  readonly #repeated = { values: 0, characters: 0, keys: 0 };
  readonly #name: string;
  readonly #lines: Lines;
  readonly #parsed: Parsed;
  readonly #report: Report;

  constructor({ name, text }: SourceText, parsed: Parsed, report: Report) {
    this.#name = name;
    this.#lines = new Lines(name, text);
    this.#parsed = parsed;
    this.#report = report;
    this.#outline = new Outline(parsed.text);
  }

  read(): Decoded {
    let root: { data: unknown } | undefined;
    // Each document's root stands between an event that opens it and one that closes it.
    for (; this.#parsed.nextEvent(); this.#parsed.nextEvent()) {
      const event = this.#parsed.nextEvent() as NodeEvent;
      const offset = this.#offset(event);
      // A stray `---` makes an empty document.
      if (offset < 0) continue;
      if (root) throw new Refusal(problems['several-documents']({ name: this.#name }, this.#at(offset)));
      root = { data: this.#entry('', offset, event, 0) };
    }
    if (!root) throw new Refusal(problems['empty-file']({ name: this.#name }, this.#name));
    return { data: root.data, locate: this.#outline.locator(this.#parsed.original) };
  }

  #at(offset: number): SourceLocation {
    return this.#lines.locate(this.#parsed.original(Math.max(0, offset)));
  }

  #refuse(cause: string, fix: string, offset: number): never {
    throw new Refusal(problems.syntax({ format: 'YAML', cause, fix }, this.#at(offset)));
  }

  /** The next node of the open collection, or nothing at its end. */
  #nextNode(): NodeEvent | undefined {
    const event = this.#parsed.nextEvent();
    return event?.type === this.#yaml.EVENT_ID.POP ? undefined : (event as NodeEvent);
  }

  /** Negative for an empty node. */
  #offset(event: NodeEvent): number {
    const { EVENT_ID, SCALAR_STYLE } = this.#yaml;
    if (event.type === EVENT_ID.ALIAS) return event.anchorStart - 1;
    if (event.type !== EVENT_ID.SCALAR) return event.start;
    const isQuoted = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
    return event.valueStart - (isQuoted ? 1 : 0);
  }

  /** Reads a node, and notes it in the outline. A list item has no key. */
  #entry(key: string | undefined, offset: number, event: NodeEvent, depth: number): unknown {
    const { EVENT_ID } = this.#yaml;
    const entry = this.#outline.open(key, offset);
    if (event.type === EVENT_ID.ALIAS) return this.#alias(event, depth, entry);
    const anchor = event.anchorStart < 0 ? undefined : this.#anchor(event, entry);
    let value: unknown;
    if (event.type === EVENT_ID.SCALAR) value = this.#scalar(event);
    else {
      if (depth >= limits.depth) throw new Refusal(problems['too-deep']({ name: this.#name }, this.#at(offset)));
      value = event.type === EVENT_ID.SEQUENCE ? this.#sequence(offset, depth) : this.#mapping(entry, key, depth);
      this.#outline.close(entry);
    }
    if (anchor) anchor.done = { value };
    return value;
  }

  #anchor({ anchorStart, anchorEnd }: NodeEvent, entry: number): Anchor {
    const anchor = { entry };
    this.#anchors.set(this.#parsed.text.slice(anchorStart, anchorEnd), anchor);
    return anchor;
  }

  #scalar(event: ScalarEvent): unknown {
    const { getScalarValue, CORE_SCHEMA, SCALAR_STYLE } = this.#yaml;
    const text = getScalarValue(this.#parsed.text, event);
    const isTyped =
      event.tagStart < 0
        ? event.style === SCALAR_STYLE.PLAIN
        : /[!:](?:int|float|bool|null)>?$/.test(this.#parsed.text.slice(event.tagStart, event.tagEnd));
    if (!isTyped) return text;
    const { value } = CORE_SCHEMA.resolveImplicitScalarTag(text);
    // JSON, and so the model, has no infinity.
    return typeof value === 'number' && !Number.isFinite(value) ? text : value;
  }

  #sequence(offset: number, depth: number): unknown[] {
    const items: unknown[] = [];
    for (let event = this.#nextNode(); event; event = this.#nextNode()) {
      const start = this.#offset(event);
      items.push(this.#entry(undefined, start < 0 ? offset : start, event, depth + 1));
    }
    return items;
  }

  #key(event: NodeEvent): string {
    const { EVENT_ID, SCALAR_STYLE, getScalarValue } = this.#yaml;
    if (event.type === EVENT_ID.SCALAR) {
      const key = getScalarValue(this.#parsed.text, event);
      if (key.charCodeAt(0) === noBreakSpace && event.style === SCALAR_STYLE.PLAIN) {
        this.#refuse('this key is indented with no-break spaces', 'Indent with ordinary spaces.', event.valueStart);
      }
      if (event.anchorStart >= 0) this.#anchor(event, -1).done = { value: key };
      return key;
    }
    const value = event.type === EVENT_ID.ALIAS ? this.#alias(event, 0, -1) : {};
    if (typeof value !== 'object') return String(value);
    const fix = 'Put a key or value that starts with a bracket, such as {{name}}, in quotes.';
    return this.#refuse('a key must be text, not a list or mapping', fix, this.#offset(event));
  }

  #mapping(entry: number, ownKey: string | undefined, depth: number): Mapping {
    const { EVENT_ID, SCALAR_STYLE } = this.#yaml;
    const mapping: Mapping = {};
    const holdsVersions = depth === 0 || (depth === 1 && ownKey === 'info');
    let merged: Set<string> | undefined;
    for (let keyEvent = this.#nextNode(); keyEvent; keyEvent = this.#nextNode()) {
      const key = this.#key(keyEvent);
      const offset = this.#offset(keyEvent);
      const event = this.#nextNode() as NodeEvent;
      let value = this.#entry(key, offset, event, depth + 1);
      if (key === '<<' && keyEvent.type === EVENT_ID.SCALAR && keyEvent.style === SCALAR_STYLE.PLAIN) {
        merged ??= new Set();
        this.#merge(mapping, value, merged, offset);
        continue;
      }
      if (holdsVersions && typeof value === 'number' && event.type === EVENT_ID.SCALAR && versionKey.test(key)) {
        const written = this.#yaml.getScalarValue(this.#parsed.text, event);
        if (written.includes('.')) value = written;
      }
      if (Object.hasOwn(mapping, key) && !merged?.delete(key)) {
        this.#repeatedKey(entry, key, offset, isDeepStrictEqual(mapping[key], value));
      }
      setKey(mapping, key, value);
    }
    return mapping;
  }

  #repeatedKey(entry: number, key: string, offset: number, isHarmless: boolean): void {
    const { original } = this.#parsed;
    const first = original(this.#outline.firstOffset(entry, key));
    const repeat = { key, first, second: original(offset) };
    if (++this.#repeated.keys === maxRepeatedKeys) {
      throw new Refusal(repeatedKeyProblem({ ...repeat, isHarmless: false }, this.#lines));
    }
    this.#report(repeatedKeyProblem({ ...repeat, isHarmless }, this.#lines));
  }

  #merge(mapping: Mapping, value: unknown, merged: Set<string>, offset: number): void {
    for (const source of Array.isArray(value) ? value : [value]) {
      if (!isMapping(source)) {
        this.#refuse('<< merges only mappings', 'Give it an alias of a mapping, or a list of such aliases.', offset);
      }
      for (const key of Object.keys(source)) {
        if (Object.hasOwn(mapping, key)) continue;
        setKey(mapping, key, source[key]);
        merged.add(key);
      }
    }
  }

  #alias(event: AliasEvent, depth: number, entry: number): unknown {
    const name = this.#parsed.text.slice(event.anchorStart, event.anchorEnd);
    const offset = this.#offset(event);
    const anchor = this.#anchors.get(name);
    if (!anchor) {
      const fix = `Define &${name} before this place, or put a value that starts with * in quotes.`;
      this.#refuse(`the alias *${name} has no anchor`, fix, offset);
    }
    if (!anchor.done) throw new Refusal(problems['circular-data']({ what: `The alias *${name}` }, this.#at(offset)));
    this.#outline.link(entry, anchor.entry);
    return this.#copy(anchor.done.value, depth, offset);
  }

  /** Aliases are copied so that a patch of one place leaves the others alone. */
  #copy(value: unknown, depth: number, offset: number): unknown {
    const repeated = this.#repeated;
    if (typeof value === 'string') repeated.characters += value.length;
    if (++repeated.values > limits.repeatedValues || repeated.characters > limits.repeatedCharacters) {
      throw new Refusal(problems['too-many-aliases']({ name: this.#name }, this.#at(offset)));
    }
    if (typeof value !== 'object' || value === null) return value;
    if (depth >= limits.depth) throw new Refusal(problems['too-deep']({ name: this.#name }, this.#at(offset)));
    if (Array.isArray(value)) return value.map((item) => this.#copy(item, depth + 1, offset));
    const copy: Mapping = {};
    for (const [key, item] of Object.entries(value)) {
      repeated.characters += key.length;
      setKey(copy, key, this.#copy(item, depth + 1, offset));
    }
    return copy;
  }
}
