import fc from 'fast-check';
import { dump, EVENT_ID, getScalarValue, parseEvents } from 'js-yaml';
import { expect, test } from 'vitest';
import { Irregular, streamEvents } from './stream.js';

const numRuns = 3000;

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
    seed: 7,
    numRuns: numRuns / 10,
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
  const lines = fc.array(line, { minLength: 2, maxLength: 5 });
  fc.assert(fc.property(lines, fc.constantFrom('\n', '\r\n'), agrees), { seed: 7, numRuns });
  expect(streams).toBeGreaterThan(numRuns / 20);
});
