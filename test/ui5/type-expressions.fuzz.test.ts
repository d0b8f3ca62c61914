import fc from 'fast-check';
import ts from 'typescript-5';
import { expect, it } from 'vitest';
import { fuzzing } from '../fuzz/runs.js';
import { typings } from './typings.js';

const names = 'string int object Object Array Promise Map function this any my.A my.E module:my/A sap.m.Button T'.split(
  ' ',
);
const signs = [
  ...'()<>{}[]|,;:=?!*"\'\\ .~#',
  '...',
  '[]',
  '.<',
  'function(',
  'new:',
  'this:',
  'typeof ',
  '-1',
  '&lt;',
  '<code>',
];

const { valid } = fc.letrec((tie) => {
  const list = fc.array(tie('valid'), { maxLength: 3 });
  return {
    valid: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...names, '"a"', '1', '*', '?'),
      list.map((items) => `(${[...items, 'null'].join('|')})[]`),
      list.map((items) => `[${items}]`),
      list.map((items) => `{${items.map((item, index) => `k${index}: ${item}`)}}`),
      fc.tuple(fc.constantFrom(...names), list).map(([name, items]) => `${name}<${items}>`),
      fc.tuple(list, tie('valid')).map(([items, result]) => `function(${items}): ${result}`),
    ),
  };
});
const token = fc.oneof(
  fc.constantFrom(...signs),
  fc.constantFrom(...names),
  fc.string({ unit: 'binary', maxLength: 2 }),
);
const soup = fc.array(token, { maxLength: 12 }).map((tokens) => tokens.join(''));
const damaged = fc.tuple(valid, fc.nat(), fc.nat(2), soup).map(([text, at, removed, added]) => {
  const start = at % text.length;
  return text.slice(0, start) + added + text.slice(start + removed);
});
// Work that grows faster than the text shows on long runs, as the test's time limit.
const run = fc
  .tuple(soup, soup, fc.integer({ min: 30, max: 3000 }))
  .map(([a, b, count]) => a.repeat(count) + b.repeat(count));
const expression = fc.oneof({ arbitrary: fc.oneof(valid, soup, damaged), weight: 29 }, { arbitrary: run, weight: 1 });

function library(type) {
  const value = { name: 'value', type };
  const parameters = [value, { name: 'options', type, parameterProperties: { value } }];
  const symbols = [
    {
      kind: 'class',
      name: 'my.A',
      module: 'my/A',
      export: '',
      methods: [{ name: 'm', parameters, returnValue: { type } }],
    },
    { kind: 'enum', name: 'my.E', module: 'my/E', export: '', properties: [{ name: 'One' }] },
    { kind: 'typedef', name: 'my.T', module: 'my/T', export: '', type },
  ];
  return [{ name: 'my.json', data: { library: 'my', symbols } }];
}

const options = fuzzing(1000);

it('makes valid syntax of any type expression, with warnings at most', {
  timeout: 60_000 + options.numRuns * 20,
}, () => {
  const property = fc.property(expression, (type) => {
    const { files, problems } = typings(library(type));
    expect(problems.filter(({ severity }) => severity !== 'warning')).toEqual([]);
    const { parseDiagnostics } = ts.createSourceFile('my.d.ts', files[0].text, ts.ScriptTarget.Latest);
    expect(parseDiagnostics.map(({ messageText }) => messageText)).toEqual([]);
  });
  fc.assert(property, options);
});
