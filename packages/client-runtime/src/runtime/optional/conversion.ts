/** Where a value differs between the wire and the program. A function lets shapes refer to each other in any order. */
export type Shape = Part | readonly Shape[] | (() => Shape);

type Part = Scalar | Places | Choice;

/** One conversion. Each direction gives nothing for a value that is not its own. */
export interface Scalar {
  read: (value: unknown, mayBeText: boolean) => unknown;
  write: (value: unknown, mayBeText: boolean) => unknown;
}

/** Says that a plain string may stand in a place that also has a conversion. */
export const asText: Scalar = { read: () => undefined, write: () => undefined };

/** In a list of such tables, the compiler gives each the keys of the others, as `undefined`. */
type Table<Value> = Readonly<Record<string, Value | undefined>>;

/** The places in an object or a list. All tables have the keys of the wire. */
interface Places {
  /** The program's keys, where they differ. */
  names?: Table<string>;
  /** `null` marks a key that `others` does not cover. */
  at?: Table<Shape | null>;
  others?: Shape;
  /** The first items of a list. */
  positions?: readonly (Shape | null)[];
  items?: Shape;
}

/** For each key, the values that it may have (any, if none is listed), or the marks of the object under it. */
interface Marks {
  readonly [key: string]: readonly unknown[] | Marks | undefined;
}

/** A union. An object takes the shapes of the members whose marks it comes closest to. */
interface Choice {
  names?: Table<string>;
  oneOf: readonly { when?: Marks; is?: Shape }[];
}

type Direction = 'read' | 'write';
type Convert = (value: unknown) => unknown;
type Data = Record<string, unknown>;

/** The converters that have been made, by their lists of parts. */
interface Made {
  convert?: Convert;
  longer: WeakMap<Part, Made>;
}

const made: Record<Direction, Made> = { read: { longer: new WeakMap() }, write: { longer: new WeakMap() } };
const opened = new WeakMap<() => Shape, Shape>();

function entry<Value>(table: Table<Value> | undefined, key: string): Value | undefined {
  return table && Object.prototype.propertyIsEnumerable.call(table, key) ? table[key] : undefined;
}

const isList = (value: unknown): value is readonly unknown[] => Array.isArray(value);
const isChoice = (part: Part): part is Choice => 'oneOf' in part;
const isScalar = (part: Part): part is Scalar => 'read' in part;
const isPlaces = (part: Part): part is Places => !isChoice(part) && !isScalar(part);

/** Files and forms are no data, also where a platform makes them from plain classes. */
function isData(value: unknown): value is Data {
  if (typeof value !== 'object' || value === null) return false;
  if (Object.getPrototypeOf(value) === Object.prototype) return true;
  const isPlain = Object.prototype.toString.call(value) === '[object Object]';
  return isPlain && !['append', 'slice'].some((method) => typeof (value as Data)[method] === 'function');
}

function gather(shape: Shape | null | undefined, parts: Set<Part>, seen = new Set<Shape>()): Set<Part> {
  if (!shape || seen.has(shape)) return parts;
  seen.add(shape);
  if (typeof shape === 'function') {
    if (!opened.has(shape)) opened.set(shape, shape());
    gather(opened.get(shape), parts, seen);
  } else if (isList(shape)) for (const inner of shape) gather(inner, parts, seen);
  else parts.add(shape);
  return parts;
}

/** A wrong tag counts for more than any number of missing keys, which servers do leave out. */
function distance(value: unknown, marks: Marks, names: Table<string> | undefined): number {
  let sum = 0;
  for (const [key, mark = {}] of Object.entries(marks)) {
    const found = isData(value) ? entry(value, entry(names, key) ?? key) : undefined;
    if (!isList(mark)) sum += distance(found, mark, names);
    else if (found === undefined) sum += mark.includes(found) ? 0 : 1;
    else if (mark.length > 0 && !mark.includes(found)) sum += 1000;
  }
  return sum;
}

function choose(parts: Part[], value: unknown, direction: Direction): Part[] {
  const chosen = new Set(parts);
  for (const part of chosen) {
    if (!isChoice(part)) continue;
    const names = direction === 'write' ? part.names : undefined;
    const distances = part.oneOf.map(({ when }) => (when && isData(value) ? distance(value, when, names) : 0));
    const least = Math.min(...distances);
    for (const { is } of part.oneOf.filter((_, index) => distances[index] === least)) gather(is, chosen);
  }
  return [...chosen].filter((part) => !isChoice(part));
}

/** An integer that was read with all its digits is an ordinary number again where no shape asks for them. */
function rounded(value: unknown): unknown {
  if (typeof value === 'bigint') return Number(value);
  if (typeof value !== 'object') return value;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const inner = rounded(value[index]);
      if (inner !== value[index]) value[index] = inner;
    }
  } else if (isData(value)) {
    for (const key in value) {
      const inner = rounded(value[key]);
      if (inner !== value[key]) value[key] = inner;
    }
  }
  return value;
}

const unshaped: Record<Direction, Convert> = { read: rounded, write: (value) => value };

/** Waits for the first value, since a shape may hold itself. */
function converterFor(shapes: (Shape | null | undefined)[], direction: Direction): Convert {
  if (!shapes.some(Boolean)) return unshaped[direction];
  let convert: Convert | undefined;
  return (value) => {
    convert ??= converterOf([...gather(shapes.filter(Boolean) as Shape[], new Set())], direction);
    return convert(value);
  };
}

function objectConverter(places: Places[], direction: Direction): (object: Data) => Data {
  const fields = new Map<string, { name: string; convert: Convert }>();
  for (const key of new Set(places.flatMap(({ at, names }) => Object.keys({ ...at, ...names })))) {
    const name = places.map(({ names }) => entry(names, key)).find(Boolean) ?? key;
    const shapes = places.map(({ at, others }) => (entry(at, key) === undefined ? others : entry(at, key)));
    const convert = converterFor(shapes, direction);
    if (direction === 'read') fields.set(key, { name, convert });
    else fields.set(name, { name: key, convert });
  }
  const convertOther = converterFor(
    places.map(({ others }) => others),
    direction,
  );
  // Most of an object is the same on both sides, and copying all of it at once is the fastest.
  const keepingKeys = (object: Data): Data => {
    const result = { ...object };
    for (const key in object) {
      const value = (fields.get(key)?.convert ?? convertOther)(object[key]);
      if (value !== object[key]) result[key] = value;
    }
    return result;
  };
  const renamingKeys = (object: Data): Data => {
    const result: Data = {};
    for (const key of Object.keys(object)) {
      const field = fields.get(key);
      const name = field ? field.name : key;
      // A declared key wins over an unknown one that is spelt like its other name.
      if (!field && entry(result, key) !== undefined) continue;
      const value = (field ? field.convert : convertOther)(object[key]);
      if (name !== '__proto__') result[name] = value;
      else Object.defineProperty(result, name, { value, enumerable: true, writable: true, configurable: true });
    }
    return result;
  };
  return places.some(({ names }) => names) ? renamingKeys : keepingKeys;
}

function listConverter(places: Places[], direction: Direction): (list: readonly unknown[]) => unknown[] {
  const length = Math.max(...places.map(({ positions = [] }) => positions.length));
  const converterAt = (index: number): Convert =>
    converterFor(
      places.map(({ positions = [], items }) => (index < positions.length ? positions[index] : items)),
      direction,
    );
  const first = Array.from({ length }, (_, index) => converterAt(index));
  const rest = converterAt(length);
  return (list) => list.map((item, index) => (index < length ? (first[index] ?? rest) : rest)(item));
}

function makeConverter(parts: Part[], direction: Direction): Convert {
  if (parts.some(isChoice)) return (value) => converterOf(choose(parts, value, direction), direction)(value);
  const scalars = parts.filter(isScalar);
  const places = parts.filter(isPlaces);
  const mayBeText = parts.includes(asText);
  const [only] = scalars;
  const otherwise = unshaped[direction];
  if (only && parts.length === 1) {
    const convert = only[direction];
    return (value) => convert(value, false) ?? otherwise(value);
  }
  const inObject = places.length > 0 && objectConverter(places, direction);
  const inList = places.length > 0 && listConverter(places, direction);
  return (value) => {
    if (inList && isList(value)) return inList(value);
    if (inObject && isData(value)) return inObject(value);
    for (const scalar of scalars) {
      const converted = scalar[direction](value, mayBeText);
      if (converted !== undefined) return converted;
    }
    return otherwise(value);
  };
}

function converterOf(parts: Part[], direction: Direction): Convert {
  let node = made[direction];
  for (const part of parts) {
    const longer = node.longer.get(part) ?? { longer: new WeakMap<Part, Made>() };
    node.longer.set(part, longer);
    node = longer;
  }
  node.convert ??= makeConverter(parts, direction);
  return node.convert;
}

/** A value from the wire, as the program holds it. What does not fit its shape stays as it is. */
export function fromWire(value: unknown, shape?: Shape): unknown {
  return converterFor([shape], 'read')(value);
}

/** A value of the program, as the wire has it. The value itself is not changed. */
export function toWire(value: unknown, shape?: Shape): unknown {
  return converterFor([shape], 'write')(value);
}
