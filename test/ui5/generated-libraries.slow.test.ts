import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { errorsIn, readLibraries, sampleFolder, typings } from './typings.js';

// Ambient modules share one scope, so each test makes one large library and compiles it once.
const seed = Number(process.env.SEED ?? 7);
const withSamples = (symbols) => [
  ...readLibraries(sampleFolder),
  { name: 'my.json', data: { library: 'my', symbols } },
];
const flavours = [{}, { globals: true, strict: true }, { conventions: 'named', layout: 'symbol' }];

describe('classes that contradict their bases', () => {
  const count = 150;
  const index = fc.nat(count - 1);
  const type = fc.oneof(
    fc.constantFrom(
      ...`string int boolean object Object any void undefined this function string[] any[] string|int string|null
        sap.m.Button sap.ui.core.Control sap.m.ButtonType sap.ui.core.ID sap.ui.core.IFormContent Promise<string> Promise
        function(string):int function(sap.m.Button) function(sap.ui.core.Control) function(sap.m.Button=) function():this
        {a:string} {a:this} Object<string,int> "a" Element function(sap.m.Button)|null sap.ui.base.Event`.split(/\s+/),
    ),
    index.map((number) => `my.C${number}`),
  );
  const visibility = fc.constantFrom('public', 'public', 'protected');
  const name = fc.constantFrom('a', 'b', 'getC', 'destroy', 'attachE', 'getProperty', 'byId', 'extend');
  const value = fc.record({
    name,
    type,
    optional: fc.boolean(),
    static: fc.boolean(),
    repeatable: fc.boolean(),
    visibility,
  });
  const values = fc.array(value, { maxLength: 2 });
  const method = fc.record(
    {
      name,
      visibility,
      static: fc.boolean(),
      optional: fc.boolean(),
      parameters: values,
      returnValue: fc.record({ type }),
    },
    { requiredKeys: ['name'] },
  );
  const symbol = fc.record({
    kind: fc.constantFrom('class', 'class', 'class', 'interface', 'namespace', 'typedef'),
    base: index,
    implemented: fc.array(index, { maxLength: 6 }),
    methods: fc.array(method, { maxLength: 4 }),
    properties: fc.array(value, { maxLength: 1 }),
    'ui5-metadata': fc.record({
      properties: values,
      events: fc.array(fc.record({ name: fc.constantFrom('e', 'a'), parameters: values }), { maxLength: 1 }),
    }),
  });
  const symbols = fc.sample(symbol, { seed, numRuns: count }).map(({ base, implemented, ...rest }, number) => ({
    ...rest,
    name: `my.C${number}`,
    module: `my/C${number}`,
    export: '',
    extends: base % 8 === 0 ? 'sap.m.Button' : `my.C${base}`,
    implements: implemented.map((other) => `my.C${other}`),
  }));

  const nested = fc.sample(fc.tuple(index, name), { seed, numRuns: 60 }).map(([number, key]) => ({
    kind: 'enum',
    name: `my.C${number}.${key}`,
    module: `my/C${number}`,
    export: key,
    properties: [{ name: `K${number}` }],
  }));

  it.each(flavours)('compile with %j', async (options) => {
    expect(await errorsIn(withSamples([...symbols, ...nested]), options)).toEqual([]);
  });
});

it('keeps apart the values and namespaces that would get one name', async () => {
  const nested = (name, key) => ({ kind: 'enum', name, properties: [{ name: key }] });
  const symbols = [
    { kind: 'class', name: 'my.A' },
    { kind: 'class', name: 'my.B', extends: 'my.A' },
    nested('my.A.x-y', 'One'),
    nested('my.B.x+y', 'Two'),
    nested('my.A.inner.Kind', 'One'),
    nested('my.B.inner.Kind', 'Two'),
    { kind: 'function', name: 'my.class' },
    nested('my.class.Kind', 'One'),
  ];
  expect(await errorsIn([{ name: 'my.json', data: { library: 'my', symbols } }], { globals: true })).toEqual([]);
});

describe('awkward text', () => {
  const pieces = [
    ...`*/ /* ' " \` \${ \\ } ) ; . / .. < > <code> </pre> {@link @ts-ignore __proto__ constructor prototype toString delete
      new this class string Object Promise Record sap TSource 1 - é 𝒜 &#42;&#47; * # ~ module: index`.split(/\s+/),
    ' ',
    '\n',
    '\u2028',
    '\ud800',
    '*/ declare const injected: 1; /*',
    "'; declare const injected: 1; '",
  ];
  const text = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 2 }).map((parts) => parts.join(''));
  const notice = fc.record({ since: text, text });
  const docs = { description: text, since: text, deprecated: notice, experimental: notice, references: fc.tuple(text) };
  const type = fc.oneof(
    text,
    text.map(JSON.stringify),
    text.map((name) => `my.${name}`),
    fc.constant('Promise<Object<int>>'),
  );
  const leaf = { ...docs, name: text, type, defaultValue: text, value: text, optional: fc.boolean() };
  const list = (fields) => fc.array(fc.record(fields), { maxLength: 3 });
  const values = list({ ...leaf, parameterProperties: list(leaf) });
  const call = {
    ...docs,
    parameters: values,
    returnValue: fc.record(leaf),
    throws: list(leaf),
    examples: list({ caption: text, text }),
  };
  const symbol = fc.record({
    ...call,
    kind: fc.constantFrom('class', 'interface', 'namespace', 'typedef', 'enum', 'function'),
    name: fc.array(text, { minLength: 1, maxLength: 2 }).map((path) => `my.${path.join('.')}`),
    module: fc.oneof(
      text,
      fc.constantFrom('my/a', 'my/library'),
      text.map((name) => `my/${name}`),
    ),
    export: fc.option(fc.oneof(text, fc.constant(''))),
    extends: type,
    constructor: fc.record(call),
    methods: list({ ...call, name: text, static: fc.boolean() }),
    properties: values,
    'ui5-metadata': fc.record({ properties: values, events: list({ ...docs, name: text, parameters: values }) }),
  });
  const symbols = fc.sample(symbol, { seed, numRuns: 250 });

  it.each(flavours)('stays text with %j', async (options) => {
    const check = '// @ts-expect-error\nexport const found = injected;\n';
    expect(await errorsIn(withSamples(symbols), options, { 'check.ts': check })).toEqual([]);
  });
});

it('reads data with a wrong value in any place without an exception', () => {
  const documents = readLibraries(sampleFolder);
  const placesIn = (node) =>
    typeof node === 'object' && node !== null
      ? Object.keys(node).flatMap((key) => [[node, key], ...placesIn(node[key])])
      : [];
  const places = documents.flatMap(({ data }) => placesIn(data));
  const codes = new Set();
  const check = (position, wrong) => {
    const [node, key] = places[position];
    const right = node[key];
    node[key] = wrong;
    for (const { code } of typings(documents).problems) codes.add(code);
    node[key] = right;
  };
  fc.assert(fc.property(fc.nat(places.length - 1), fc.jsonValue({ maxDepth: 2 }), check), { seed, numRuns: 100 });
  expect(codes).toContain('ui5/malformed');
});
