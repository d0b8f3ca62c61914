import fc from 'fast-check';
import { dump, EVENT_ID, getScalarValue, parseEvents } from 'js-yaml';
import { expect, test } from 'vitest';
import { Irregular, streamEvents } from '../../packages/core/src/decoding/yaml/stream.js';
import { fuzzing } from './runs.js';

const { numRuns, seed } = fuzzing(3000);

const meaning = (text, events) =>
  events.map(({ fast, ...event }) => {
    if (event.type === EVENT_ID.DOCUMENT) return 'document';
    return event.type === EVENT_ID.SCALAR ? { ...event, value: getScalarValue(text, { ...event, fast }) } : event;
  });

function streamed(text) {
  try {
    const [events, next] = [[], streamEvents(text)];
    for (let event = next(); event; event = next()) events.push(event);
    return meaning(text, events);
  } catch (failure) {
    if (failure instanceof Irregular) return undefined;
    throw failure;
  }
}

test('block YAML in any style streams, with the events of js-yaml', () => {
  const style = fc.record({
    indent: fc.integer({ min: 1, max: 4 }),
    seqNoIndent: fc.boolean(),
    lineWidth: fc.constantFrom(9, 80),
  });
  const streams = (value, options, lineEnd) => {
    const text = dump({ value, lines: 'a\n b\n\n', last: 1 }, options).replaceAll('\n', lineEnd);
    expect(streamed(text)).toEqual(meaning(text, parseEvents(text, {})));
  };
  fc.assert(fc.property(fc.jsonValue(), style, fc.constantFrom('\n', '\r\n'), streams), {
    seed,
    numRuns: Math.ceil(numRuns / 10),
  });
});

test('whatever streams has the events of js-yaml', () => {
  const keys = [
    'a: ',
    'a:',
    'b c: ',
    '"a": ',
    "'a':",
    '"a\\"": ',
    'a:b: ',
    'a : ',
    '&k a: ',
    '? ',
    ': ',
    '[a]: ',
    'a:\t',
  ];
  const values = [
    'x',
    'x y',
    'x:y',
    'x: y',
    'x:',
    'x #c',
    'x ',
    '"x"',
    '"x',
    'x"',
    "'x''y'",
    '|',
    '>+',
    '|1',
    '&a',
    '*a',
    '!t',
  ];
  const oddities = ['[]', '[x,', ']', '{', '}', '# c', '---', '...', '\t', '\tx', '-', '%YAML 1.2', '-x', '--- a'];
  const line = fc
    .tuple(
      fc.constantFrom('', '', '', ' ', '  ', '  ', '    '),
      fc.constantFrom('', '', '', '- ', '- ', '- - ', '-   '),
      fc.oneof(fc.constantFrom('', 'a: ', 'a: '), fc.constantFrom('', 'a: ', ...keys)),
      fc.oneof(fc.constantFrom('', 'x'), fc.constantFrom('', ...values, ...oddities)),
    )
    .map((parts) => parts.join(''));
  let streams = 0;
  const agrees = (lines, lineEnd) => {
    const text = lines.join(lineEnd);
    const events = streamed(text);
    if (!events) return;
    streams++;
    expect(events).toEqual(meaning(text, parseEvents(text, {})));
  };
  const lines = fc.array(line, { minLength: 2, maxLength: 7 });
  fc.assert(fc.property(lines, fc.constantFrom('\n', '\r\n'), agrees), { seed, numRuns });
  expect(streams).toBeGreaterThan(numRuns / 50);
});

test('a real document that is edited line by line streams as js-yaml reads it, or not at all', () => {
  const original = [
    'a:',
    '  b: x',
    '  ? c',
    '  : - y',
    '    - z: 1',
    '      w: |+',
    '        text',
    '',
    '        more',
    'd: &n',
    '- ? e',
    '  : f',
    '- - "g',
    '    h"',
    '  - >-',
    '    i',
    '? j',
    ':',
    '  k: [1,',
    '    2]',
    'l: m',
    '  n',
    'o: *n',
    'p:',
    '  q',
    'r: !!str',
    '  s: t',
  ];
  const inserted = fc.constantFrom(
    '# c',
    '#',
    '',
    '\t',
    '\t# c',
    '---',
    '...',
    ': v',
    '? k',
    '- v',
    'k: v',
    'k:',
    'v',
    '&a',
    '%A',
    '\u0085',
    'k: \x01',
    '\u2028k: v',
  );
  const edit = fc.record({ at: fc.nat(), removed: fc.nat(3), indent: fc.nat(8), added: fc.option(inserted) });
  const agrees = (edits, from, length, lineEnd) => {
    const lines = original.slice(from, from + length);
    for (const { at, removed, indent, added } of edits) {
      lines.splice(
        at % (lines.length + 1),
        removed >> 1,
        ...(added === null ? [] : [' '.repeat(indent < 6 ? indent & 6 : indent - 6) + added]),
      );
    }
    const text = lines.join(lineEnd);
    const events = streamed(text);
    if (events) expect(events).toEqual(meaning(text, parseEvents(text, {})));
  };
  const starts = fc.constantFrom(...original.flatMap((line, index) => (/^\S/.test(line) ? index : [])));
  fc.assert(fc.property(fc.array(edit, { maxLength: 3 }), starts, fc.nat(12), fc.constantFrom('\n', '\r\n'), agrees), {
    seed,
    numRuns,
  });
});
