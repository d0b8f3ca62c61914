import { type Input, isNumber, isText } from './fields.js';
import { inputNames } from './vocabulary.js';

const digits: Record<string, number> = { 0: 0, zero: 0, 1: 1, one: 1 };

/** The ways in which descriptions say where counting starts. */
const statements = [
  /\b(0|1|zero|one)[- ]?(?:based|indexed|relative)/i,
  /\b(?:start(?:s|ing)?|begin(?:s|ning)?|count(?:s|ed|ing)|numbered|indexed) (?:at|from|with|on) (?:page |index )?[`'"]?(0|1|zero|one)\b/i,
  /\bfirst (?:page|item|result|record)(?: (?:number|index))? (?:is|has|=) (?:page |index |number )?[`'"]?(0|1|zero|one)\b/i,
  /\((0|1)\.\.N\)/,
  /从(?:第)?\s*(0|1)\s*页?开始/,
  /\bdefault(?:s| value)?(?: is| to|:| =) ?[`'"]?(0|1)(?!\d|\.\d)/i,
];

/** What an input counts, by its name. Some call a page number an offset, and say so. */
export function countedKind({ name, docs }: Input): 'page' | 'offset' | undefined {
  if (inputNames.page.test(name)) return 'page';
  if (!inputNames.offset.test(name)) return undefined;
  const [sentence = ''] = (docs?.description ?? '').split(/[.\n]/, 1);
  const countsPages = /\b(page (number|index)|number of pages|index of the page)\b/i.test(sentence);
  return countsPages && !/\b(record|item|row|element|entr)/i.test(sentence) ? 'page' : 'offset';
}

/** Whether an input with the name of a page or an offset does hold one, and not a time or a cursor. */
export function isCounter(input: Input, inputs: Input[], replyHasCounts: boolean): boolean {
  const size = inputs.find(({ name }) => inputNames.size.test(name));
  const prose = input.docs?.description ?? '';
  if (inputNames.vagueOffset.test(input.name)) {
    const isPosition = input.name !== 'from' || /offset|index|skip|pagina/i.test(prose);
    return (
      isNumber(input) && size !== undefined && isPosition && !/\b(time|date|epoch|(milli|micro)?seconds)/i.test(prose)
    );
  }
  // MyBatis-Plus and Ant Design call the page `current`, which says nothing without a size beside it.
  if (input.name === 'current' && !size) return false;
  if (/^(the )?(id|identifier) of\b/i.test(prose)) return false;
  if (!isText(input)) return isNumber(input);
  // Some descriptions call every number text.
  const isNumeric = replyHasCounts || (size && isText(size)) || /^\d+$/.test(String(input.docs?.default));
  return Boolean(isNumeric) && !/cursor|token/i.test(prose);
}

/** The number of the first page or item, if the description tells it. */
export function firstNumber(input: Input, kind: 'page' | 'offset'): number | undefined {
  const { type, docs, name } = input;
  // Strapi counts from 1, although its descriptions give 0 as the default.
  if (input.path[0] === 'pagination[page]') return 1;
  const usual = String(docs?.default ?? type.docs?.default);
  if (usual === '0' || usual === '1') return Number(usual);
  for (const statement of statements) {
    const word = statement.exec(docs?.description ?? '')?.[1];
    if (word) return digits[word.toLowerCase()];
  }
  const minimum = type.kind === 'number' ? type.minimum : undefined;
  if (minimum === 0 || minimum === 1) return minimum;
  if (kind === 'offset') return inputNames.skip.test(name) ? 0 : undefined;
  // Spring's `Pageable`.
  return input.path[0] === 'pageable' ? 0 : undefined;
}
