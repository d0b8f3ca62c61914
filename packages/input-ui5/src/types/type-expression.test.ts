import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseTypeExpression } from './type-expression.js';

const name = (text, ...typeArguments) => ({ kind: 'name', name: text, arguments: typeArguments });
const union = (...members) => ({ kind: 'union', members });
const parameter = (type, flags = {}) => ({ type, optional: false, rest: false, ...flags });

it.each([
  ['*', name('any')],
  ['?string', union(name('string'), name('null'))],
  ['int=', union(name('int'), name('undefined'))],
  ['Array.<string|Promise>', name('Array', union(name('string'), name('Promise')))],
  ['Object<string,?>', name('Object', name('string'), name('any'))],
  ['module:sap/base/Log.Level', name('module:sap/base/Log.Level')],
  ['(string|int)[]', { kind: 'array', items: union(name('string'), name('int')) }],
  [
    '{at=:int}[]',
    { kind: 'array', items: { kind: 'record', fields: [{ name: 'at', type: name('int'), optional: true }] } },
  ],
  ['function()[]', { kind: 'array', items: { kind: 'function', parameters: [] } }],
  ['function() : int|null', union({ kind: 'function', parameters: [], returns: name('int') }, name('null'))],
  [
    'function(new:Type,object=,...int)',
    {
      kind: 'function',
      constructs: name('Type'),
      parameters: [parameter(name('object'), { optional: true }), parameter(name('int'), { rest: true })],
    },
  ],
])('reads %s', (text, expression) => {
  expect(parseTypeExpression(text)).toEqual({ expression });
});

it.each([
  ['Array<string', '">" is expected at character 13'],
  ['a b', 'the end is expected at character 3'],
  ['('.repeat(100_000), 'it is nested more than 40 deep'],
  [`a${'[]'.repeat(100_000)}`, 'it is nested more than 40 deep'],
])('says why it cannot read a text (%#)', (text, error) => {
  expect(parseTypeExpression(text)).toEqual({ error });
});

function write(expression) {
  const list = (items) => items.map(write).join(',');
  switch (expression.kind) {
    case 'name':
      return expression.arguments.length > 0 ? `${expression.name}.<${list(expression.arguments)}>` : expression.name;
    case 'literal':
      return JSON.stringify(expression.value);
    case 'array':
      return `(${write(expression.items)})[]`;
    case 'union':
      return `(${expression.members.map(write).join(' | ')})`;
    case 'record':
      return `{${expression.fields.map((field) => `"${field.name}"${field.optional ? '?' : ''}: ${write(field.type)}`)}}`;
    default:
      return `(function(${expression.parameters.map(({ type, optional }) => write(type) + (optional ? '=' : ''))}):${write(expression.returns)})`;
  }
}

it('reads back any expression that is written out', () => {
  const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
  const { expression } = fc.letrec((tie) => {
    const inner = tie('expression');
    const node = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields });
    const names = fc.constantFrom('string', 'sap.m.Button', 'module:sap/a-b.C', '$X');
    return {
      expression: fc.oneof(
        { maxDepth: 4 },
        names.map((text) => name(text)),
        node('literal', { value: fc.oneof(fc.integer(), fc.string()) }),
        node('name', { name: names, arguments: few(inner, 1) }),
        node('array', { items: inner }),
        node('union', { members: few(inner, 2) }),
        node('record', { fields: few(fc.record({ name: names, type: inner, optional: fc.boolean() })) }),
        node('function', {
          parameters: few(fc.record({ type: inner, optional: fc.boolean(), rest: fc.constant(false) })),
          returns: inner,
        }),
      ),
    };
  });
  const readsBack = (each) => {
    expect(parseTypeExpression(write(each))).toEqual({ expression: each });
  };
  fc.assert(fc.property(expression, readsBack), { seed: 3, numRuns: 300 });
});

it('gives an expression or an error for any text', () => {
  const token = fc.constantFrom(
    ...'function ( ) < > . [ ] { } | , : = ? ! * ... new: typeof a " \\ 1 -'.split(' '),
    ' ',
  );
  const text = fc.oneof(fc.string({ unit: token, maxLength: 20 }), fc.string({ unit: 'binary' }));
  const answers = (each) => ['expression', 'error'].includes(Object.keys(parseTypeExpression(each))[0]);
  fc.assert(fc.property(text, answers), { seed: 3, numRuns: 3000 });
});
