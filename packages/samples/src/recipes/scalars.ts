import type { NumberType, StringType } from '@tapweave/core';
import { formats } from '../formats.js';
import { hash } from '../random.js';
import { isNumber, isString } from '../satisfies.js';
import { highest, lowest } from '../scalars.js';
import {
  formatMeaning,
  isId,
  isTime,
  type Meaning,
  type Range,
  rangeMeaning,
  saltOf,
  stageOf,
  textMeaning,
} from './meanings.js';
import type { Planner, Wish } from './plan.js';
import { type Call, follow, ofValues, type Recipe, shifted } from './recipe.js';

/** Enough to reach every word of the makers' lists, and the numbers that follow them. */
const probes = [...Array.from({ length: 48 }, (_, index) => index), 99, 577, 1234, 98_765, 7_654_321];
const alphabets = ['0123456789', 'abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', 'abcdef', 'ABCDEF'];
/** Their values belong to no one person or place, so two fields of an object should differ. */
const unrelated: ReadonlySet<string> = new Set(['label', 'slug', 'title', 'sentence', 'around', 'between', 'base64']);

function ofCall(call: Call, { name }: Wish, more?: Partial<Extract<Recipe, { kind: 'call' }>>): Recipe {
  const isMain = /^(?:name|title|slug)$/.test(name);
  return shifted({ kind: 'call', call, size: 1, ...more }, unrelated.has(call[0]) && !isMain ? hash(name) >>> 29 : 0);
}

/** Varies a text that fits at its last positions that allow it, each within its own class of characters. */
function varied(text: string, fits: (text: string) => boolean, only = alphabets): Call | undefined {
  const characters = [...text];
  const positions = characters.map((character) => `=${character}`);
  let count = 1;
  for (let at = characters.length - 1; at >= Math.max(0, characters.length - 40) && count < 1e7; at--) {
    const own = characters[at] ?? '';
    const choices = [...(only.find((alphabet) => alphabet.includes(own)) ?? '')];
    const allowed = choices.filter((choice) => fits(characters.with(at, choice).join('')));
    if (allowed.length < 2) continue;
    const start = allowed.indexOf(own);
    positions[at] = `[${[...allowed.slice(start), ...allowed.slice(0, start)].join('')}`;
    count *= allowed.length;
  }
  const joined: string[] = [];
  for (const position of positions) {
    joined.push(position[0] === '=' && joined.at(-1)?.[0] === '=' ? joined.pop() + position.slice(1) : position);
  }
  return count > 1 && characters.length < 300 ? ['spelled', joined] : undefined;
}

/** Text that suits the format, else the name, else the examples, and is tested against the pattern and lengths. */
export function planString(types: StringType[], wish: Wish, planner: Planner): Recipe | undefined {
  const { name, owner } = wish;
  const min = highest(
    types.map((type) => type.minLength),
    0,
  );
  const max = lowest(
    types.map((type) => type.maxLength),
    Infinity,
  );
  const format = types.find((type) => type.format)?.format;
  const isFree = types.every((type) => type.pattern === undefined && !formats.has(type.format ?? ''));
  const hasLengths = min > 1 || max < 200;
  const fits = (text: unknown): text is string =>
    typeof text === 'string' && types.every((type) => isString(text, type, planner));
  const examples = [...new Set(wish.examples.filter(fits))].filter((text) => text !== '' && text !== 'string');

  function tested(meaning: Meaning | undefined, isSure = isFree): Recipe | undefined {
    if (!meaning) return undefined;
    if ('texts' in meaning) return meaning.texts.some(fits) ? ofValues(meaning.texts.filter(fits)) : undefined;
    const recipe = ofCall(meaning, wish);
    if (isSure && !hasLengths) return recipe;
    const isCut = isFree && max >= 12 && /^(?:label|title|sentence|product|company|address|slug)$/.test(meaning[0]);
    if (isCut && min <= Math.min(max, 10_000)) return ofCall(meaning, wish, { lengths: [min, Math.min(max, 10_000)] });
    return probes.every((index) => fits(follow(recipe, index))) ? recipe : undefined;
  }

  function byName(): Recipe | undefined {
    const meaning = textMeaning(name, owner);
    // Its example shows whether a country is a name or a code.
    const isCode = /country$/.test(name) && (max < 4 || /^[A-Z]{2}$/.test(examples[0] ?? ''));
    if (isCode) return tested(['place', 4]);
    if (format === 'int64' || !isId(name) || meaning) return format === 'int64' ? undefined : tested(meaning);
    const salt = saltOf(name, owner);
    const length = Math.min(max, Math.max(min, 12));
    return (
      (examples[0] === undefined ? undefined : tested(varied(examples[0], fits))) ??
      (length >= 8 && length < 300 ? tested(['hex', salt, length]) : undefined) ??
      tested(['uuid', salt])
    );
  }

  function byExample(): Recipe | undefined {
    const [first] = examples;
    if (first === undefined || wish.mustVary) return undefined;
    return (examples.length === 1 && tested(varied(first, fits, alphabets.slice(0, 1)))) || ofValues(examples);
  }

  function bySampler(): Recipe | undefined {
    const text = examples[0] ?? planner.variant(types, name, 0);
    return typeof text === 'string' ? tested(varied(text, fits)) : undefined;
  }

  const isPlainFormat = types.length === 1 && types[0]?.pattern === undefined;
  const digits: Call = ['spelled', ['[123456789', ...Array.from({ length: 6 }, () => '[0123456789')]];
  return (
    tested(format === 'int64' ? digits : formatMeaning(format, name, owner), isPlainFormat) ??
    byName() ??
    byExample() ??
    (isId(name) ? undefined : (tested(['label']) ?? tested(['slug']))) ??
    bySampler()
  );
}

/** Ids count up, times are Unix times, and other numbers lie in the range that suits their name. */
export function planNumber(types: NumberType[], wish: Wish): Recipe | undefined {
  const { name } = wish;
  const as = types.find((type) => type.exact)?.exact;
  const isWhole = types.some((type) => type.integer || type.exact || /^u?int/.test(type.format ?? ''));
  const fits = (value: unknown): boolean => typeof value === 'number' && types.every((type) => isNumber(value, type));
  const example = wish.examples.find((value) => typeof value === 'number');
  const multiple = highest(
    types.map((type) => type.multipleOf),
    0,
  );
  const low = highest(
    types.flatMap((type) => [type.minimum, type.exclusiveMinimum]),
    -1e12,
  );
  const high = lowest(
    types.flatMap((type) => [type.maximum, type.exclusiveMaximum, type.format === 'int32' ? 2 ** 31 - 1 : undefined]),
    1e14,
  );

  function tested(call: Call): Recipe | undefined {
    const recipe = ofCall(call, wish, { as });
    const isFree = low <= -1e12 && high >= 1e14 && multiple === 0;
    return isFree || probes.every((index) => fits(follow(recipe, index))) ? recipe : undefined;
  }

  function within(maker: 'serial' | 'between', [from, to, fine]: Range): Recipe | undefined {
    const step = multiple || (isWhole ? 1 : fine);
    const at = (count: number): number => Number((count * step).toPrecision(15));
    let first = Math.ceil(Math.max(low, from) / step);
    let last = Math.floor(Math.min(high, to) / step);
    if (!fits(at(first))) first++;
    if (!fits(at(last))) last--;
    return last > first ? tested([maker, first, Math.min(last - first + 1, 1e7), step]) : undefined;
  }

  const isSerial = isId(name) || /(?:^|-)number$/.test(name);
  const isMilliseconds = (example ?? 0) > 1e11;
  const near: Range | undefined =
    example && Math.abs(example) < 1e12 ? [example, example + Math.max(20, Math.abs(example)), 0.01] : undefined;
  const usual = isSerial ? undefined : (rangeMeaning(name) ?? near);
  return (
    (isTime(name) || /(?:^|-)date$/.test(name)
      ? tested([isMilliseconds ? 'time' : 'seconds', stageOf(name)])
      : undefined) ??
    (isSerial ? within('serial', [1, Infinity, 1]) : undefined) ??
    (usual && within('between', usual)) ??
    within('between', [1, 1000, 0.01]) ??
    within('between', low > 0 ? [low, low + 1000 * (multiple || 1), 0.01] : [Math.min(high, 1) - 1000, high, 0.01]) ??
    within('between', [low, high, (high - low) / 100])
  );
}

/** A date, in the order of the stages of its name. */
export const planDate = (wish: Wish): Recipe => ofCall(['timestamp', stageOf(wish.name)], wish, { as: 'date' });

export const planBinary = (wish: Wish): Recipe => ofCall(['sentence'], wish, { as: 'binary' });
