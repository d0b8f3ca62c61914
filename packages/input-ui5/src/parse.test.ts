import { expect, it } from 'vitest';
import { parseUi5 } from './parse.js';

function parse(symbols, options = {}) {
  const problems = [];
  const document = { name: 'my.json', data: { library: 'my.lib', symbols } };
  const { declarations } = parseUi5([document], { ...options, report: (problem) => problems.push(problem) });
  const find = (id) => declarations.find((declaration) => declaration.id === `my.lib.${id}`);
  const member = (id, name) => find(id).members.find((each) => each.name === name);
  return { problems, find, member };
}

const symbol = (kind, name, rest) => ({ kind, name: `my.lib.${name}`, module: `my/lib/${name}`, export: '', ...rest });
const returning = (name, type, description) => ({ name, returnValue: { type, description } });

it('places a symbol by its export, or else by its name', () => {
  const { find } = parse([
    symbol('class', 'A'),
    { kind: 'enum', name: 'my.lib.x.E', module: 'my/lib/library', export: 'x.E' },
    { kind: 'typedef', name: 'my.lib.A.Info.Part', module: 'my/lib/A' },
    { kind: 'class', name: 'my.lib.Old', module: 'my.lib.old', export: 'Old' },
  ]);
  expect(['A', 'x.E', 'A.Info.Part', 'Old'].map((id) => find(id).scope)).toEqual([
    { module: 'my/lib/A', export: 'default' },
    { module: 'my/lib/library', namespace: ['x'] },
    { module: 'my/lib/A', namespace: ['Info'] },
    { namespace: ['my', 'lib'] },
  ]);
});

it('adds the inherited signature only to an override that conflicts with it', () => {
  const { member } = parse([
    symbol('class', 'A', {
      methods: [returning('same', 'object'), returning('other', 'string'), returning('bare', 'string')],
    }),
    symbol('class', 'B', {
      extends: 'my.lib.A',
      methods: [returning('same', 'my.lib.A'), returning('other', 'boolean'), { name: 'bare' }],
    }),
  ]);
  const results = (name) => member('B', name).signatures.map(({ returns }) => returns.kind);
  expect(['same', 'other', 'bare'].map(results)).toEqual([['reference'], ['boolean', 'string'], ['string']]);
});

it('keeps the inherited result where an override names only a base class of it', () => {
  const { member } = parse([
    symbol('class', 'A', { methods: [returning('getPeer', 'my.lib.B')] }),
    symbol('class', 'B', { extends: 'my.lib.A', methods: [returning('getPeer', 'my.lib.A')] }),
  ]);
  expect(member('B', 'getPeer').signatures).toMatchObject([{ returns: { id: 'my.lib.B' } }]);
});

it('reads a class name as `this` where old data documents chaining', () => {
  const methods = [
    returning('setA', 'my.lib.A'),
    returning('getParent', 'my.lib.A'),
    returning('open', 'my.lib.A', 'this'),
  ];
  const { find } = parse([symbol('class', 'A', { methods })]);
  expect(find('A').members.map(({ signatures }) => signatures[0].returns.kind)).toEqual(['this', 'reference', 'this']);
});

it('leaves out what is restricted, and extends its base instead', () => {
  const { find, problems } = parse([
    symbol('class', 'A'),
    symbol('class', 'Hidden', { extends: 'my.lib.A', visibility: 'restricted' }),
    symbol('class', 'B', { extends: '<code>my.lib.Hidden</code>', methods: [{ name: 'a', visibility: 'restricted' }] }),
  ]);
  expect([find('Hidden'), problems]).toEqual([undefined, []]);
  expect(find('B')).toMatchObject({ extends: { id: 'my.lib.A' }, members: [] });
});

it('reads docs', () => {
  const docs = { description: '<b>A</b>', since: '1.2', deprecated: { since: '1.4', text: 'Use <code>B</code>.' } };
  expect(parse([symbol('class', 'A', docs)]).find('A').docs).toEqual({
    description: '**A**',
    since: '1.2',
    deprecated: 'As of version 1.4. Use `B`.',
  });
});

it('maps types inside lists and unions, and renames parameters', () => {
  const methods = [{ name: 'a', parameters: [{ name: '<code>v</code>', type: 'sting[]|Own' }] }];
  const options = { typeMap: { sting: 'string', Own: '() => void' }, parameterNames: { '<code>v</code>': 'value' } };
  expect(parse([symbol('class', 'A', { methods })], options).member('A', 'a').signatures[0].parameters).toEqual([
    {
      name: 'value',
      type: {
        kind: 'union',
        members: [
          { kind: 'array', items: { kind: 'string' } },
          { kind: 'raw', text: '() => void' },
        ],
      },
    },
  ]);
});

it('reports each problem at its place', () => {
  const methods = ['sap.ui.table.Row', 'sap.ui.table.Column', 'my.lib.Gone', 'Array<'].map((type, index) =>
    returning(`m${index}`, type),
  );
  const { problems } = parse([
    symbol('class', 'A', { extends: 'my.lib.A', methods, properties: 3 }),
    symbol('typedef', 'T', { type: 'my.lib.T|string' }),
    null,
  ]);
  expect(problems.map(({ code, at }) => `${code} ${at}`)).toEqual([
    'ui5/malformed my.json#/symbols/0/properties',
    'ui5/malformed my.json#/symbols/2',
    'ui5/circular my.json#/symbols/0/extends',
    'ui5/bad-type my.json#/symbols/0/methods/3',
    'ui5/missing-library my.json#/symbols/0/methods/0',
    'ui5/unknown-types my.json#/symbols/0/methods/2',
    'ui5/circular my.json#/symbols/1',
  ]);
});

it('cuts chains that are too long to follow', () => {
  const chain = (kind, key) =>
    Array.from({ length: 5000 }, (_, index) =>
      symbol(kind, `${kind}${index}`, { [key]: `my.lib.${kind}${index + 1}` }),
    );
  const { problems } = parse([...chain('class', 'extends'), ...chain('typedef', 'type')]);
  expect(problems.map(({ code }) => code)).toContain('ui5/circular');
});
