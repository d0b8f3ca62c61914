import { expect, it } from 'vitest';
import { replaceInFiles } from './index.js';

const files = Object.freeze([
  Object.freeze({ path: 'index.ts', text: 'a.b a.b axb' }),
  Object.freeze({ path: 'runtime/send.ts', text: 'a.b' }),
]);

function replace(...rules) {
  const problems = [];
  const result = replaceInFiles(files, { rules, report: (problem) => problems.push(problem) });
  return { texts: result.map(({ text }) => text), problems };
}

it.each([
  ['every occurrence of a string', { search: 'a.b', replace: '[$&]' }, ['[a.b] [a.b] axb', '[a.b]']],
  ['every match of a pattern', { pattern: 'a(.)b', replace: '$1' }, ['. . x', '.']],
  ['by the given flags', { pattern: 'A.B', flags: 'i', replace: '-' }, ['- a.b axb', '-']],
  ['by a sticky expression', { pattern: /a/y, replace: (match) => match.toUpperCase() }, ['A.b a.b axb', 'A.b']],
  ['in the files of a glob', { files: '*.ts', search: 'a.b', replace: '' }, ['  axb', 'a.b']],
  ['outside a negated glob', { files: ['**/*.ts', '!index.ts'], search: 'a', replace: '' }, ['a.b a.b axb', '.b']],
])('replaces %s', (_, rule, texts) => {
  expect(replace(rule)).toEqual({ texts, problems: [] });
});

it('gives each rule the result of the one before', () => {
  expect(replace({ search: 'a.b', replace: 'c' }, { search: 'c c', replace: 'd' }).texts).toEqual(['d axb', 'c']);
});

it.each([
  ['no-file', { files: 'types.ts', search: 'a' }],
  ['no-match', { files: 'runtime/*', search: 'axb' }],
  ['bad-rule', { pattern: '(' }],
  ['bad-rule', { pattern: 'a', flags: 'q' }],
  ['bad-rule', { search: '' }],
  ['bad-rule', { search: 'a', files: '' }],
  ['bad-rule', { search: 'a', pattern: 'a' }],
])('warns with %s for %j, and names the rule', (code, rule) => {
  const { texts, problems } = replace({ name: 'mine', replace: '', ...rule });
  expect(texts).toEqual(files.map(({ text }) => text));
  expect(problems).toMatchObject([{ code: `replace/${code}`, severity: 'warning' }]);
  expect(problems[0].message).toContain('"mine"');
});
