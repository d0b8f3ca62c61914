import { runPlugins } from '@tapweave/core/testing';
import { parseSwagger } from '@tapweave/input-swagger';
import { parseUi5 } from '@tapweave/input-ui5';
import plugin, { transformModel } from '@tapweave/transform-model';
import { nameModel, printType } from '@tapweave/typescript';
import { describe, expect, it } from 'vitest';
import { library } from '../ui5-parser/project.js';
import { shop } from './shop.js';

const original = parseSwagger({ name: 'shop.json', data: shop }, { report: () => {} });
const snapshot = JSON.stringify(original);

function transform(options) {
  const problems = [];
  const model = transformModel(original, { ...options, report: (problem) => problems.push(problem) });
  expect(JSON.stringify(original)).toBe(snapshot);
  const names = nameModel(model);
  const print = (type) => printType(type, { reference: (id) => names.declarations.get(id), compact: true });
  const operation = (name) => model.operations.find(({ id }) => names.operations.get(id).function === name);
  return {
    model,
    problems,
    operation,
    functions: model.operations.map(({ id }) => names.operations.get(id).function),
    types: [...names.declarations.values()].sort(),
    reply: (name) => print(operation(name).responses[0].contents[0].type),
    alias: (name) => print(model.declarations.find(({ id }) => names.declarations.get(id) === name).type),
  };
}

describe('include and exclude', () => {
  it.each([
    [{ include: { tags: ['orders', 'admin'] } }, ['dropPet', 'lastOrder']],
    [{ include: { tags: 'pets', methods: 'get' } }, ['petsListAll', 'getPet']],
    [{ include: [{ methods: ['POST', 'trace'] }, { paths: '/health' }] }, ['addPet', 'health']],
    [{ include: { paths: '/pets/**' } }, ['petsListAll', 'addPet', 'getPet', 'dropPet']],
    [{ include: { paths: '/pets/{id}' } }, ['getPet', 'dropPet']],
    [{ exclude: { paths: '/*' } }, ['getPet', 'dropPet']],
    [{ include: { operations: ['pets/*', /^HEAL/gi] } }, ['petsListAll', 'health']],
    [{ include: { operations: 'petsListAll' } }, ['petsListAll']],
    [{ include: { paths: '/pets/*' }, exclude: { deprecated: true } }, ['getPet']],
    [{ include: { deprecated: true } }, ['dropPet']],
  ])('%j keeps %j', (options, functions) => {
    expect(transform(options)).toMatchObject({ functions, problems: [] });
  });

  it('takes an empty selector for no filter, and warns when nothing is left', () => {
    expect(transform({ include: [], exclude: { tags: undefined } }).functions).toEqual(transform({}).functions);
    expect(transform({ exclude: { paths: '/**' } }).problems).toMatchObject([{ code: 'model/nothing-left' }]);
  });

  it('keeps of a library the chosen modules, with their parts and all that they use', () => {
    const report = () => {};
    const whole = parseUi5([{ name: 'api.json', data: library }], { report });
    const { declarations } = transformModel(whole, { include: { modules: 'demo/B*' }, report });
    const ids = declarations.map(({ id }) => id);
    expect(ids).toEqual(expect.arrayContaining(['demo.Button', 'demo.Button#settings', 'demo.Control', 'demo.Look']));
    expect(ids.filter((id) => /Toast|IBar|Version/.test(id))).toEqual([]);
  });

  it('prunes the types and tags that nothing uses any more', () => {
    const { types, model } = transform({ include: { tags: 'orders' } });
    expect(types).toEqual(['OrderDto', 'StateDto']);
    expect(model.tags.map(({ name }) => name)).toEqual(['orders']);
  });

  it('prunes alone, keeps included types, and can be told not to prune', () => {
    expect(transform({ prune: true }).types).toEqual(transform({}).types.filter((name) => name !== 'Unused'));
    expect(transform({ include: { paths: '/health', types: 'Unused' } }).types).toEqual(['Unused']);
    expect(transform({ include: { paths: '/health' }, prune: false }).types).toEqual(transform({}).types);
  });

  it('leaves no link from a request shape to a pruned type', () => {
    const { types, model } = transform({ include: { operations: 'addPet' } });
    expect(types).toEqual(['Instant', 'PetRequest', 'Status']);
    expect(model.declarations.filter(({ requestShapeOf }) => requestShapeOf)).toEqual([]);
  });

  it('keeps an excluded type that is still used, and says by what', () => {
    const { types, problems } = transform({ exclude: { types: 'StateDto' } });
    expect(types).toContain('StateDto');
    expect(problems).toMatchObject([{ code: 'model/still-used', message: expect.stringContaining('OrderDto') }]);
  });
});

describe('rename', () => {
  it('takes maps with wildcards, under either spelling', () => {
    const rename = {
      operations: { 'pets/list-all': 'listPets', '*Pet': '*Animal', getPet: 'findPet' },
      types: { '*Dto': '*', Pet: 'Animal' },
    };
    const { functions, types, problems, operation, alias } = transform({ rename });
    expect(functions).toEqual(['listPets', 'addAnimal', 'findPet', 'dropAnimal', 'lastOrder', 'health']);
    expect(types).toEqual(['Animal', 'AnimalRequest', 'Instant', 'Order', 'Reply', 'State', 'Status', 'Unused']);
    expect(alias('Order')).toBe('{ state: State }');
    expect(operation('findPet').originalName).toBe('getPet');
    expect(problems).toEqual([]);
  });

  it('takes functions, and joins tags that get one name', () => {
    const { functions, model, operation } = transform({
      rename: {
        operations: (name, { method }) => (method === 'DELETE' ? `${name}Now` : undefined),
        tags: (name) => (name === 'orders' ? name : 'zoo'),
      },
    });
    expect(functions).toContain('getPet');
    expect(operation('dropPetNow').tags).toEqual(['zoo']);
    expect(model.tags.map(({ name }) => name)).toEqual(['zoo', 'orders']);
  });

  it('reports a clash and an empty name', () => {
    const { problems } = transform({ rename: { operations: { getPet: 'add-pet' }, types: { Unused: '' } } });
    expect(problems.map(({ code }) => code)).toEqual(['model/name-clash', 'model/bad-name']);
  });
});

describe('types', () => {
  it('overrides a format, and keeps what it replaced', () => {
    const { alias, operation } = transform({ formats: { int64: 'number | string' } });
    expect(alias('Pet')).toContain('id: number | string;');
    expect(operation('getPet').parameters[0].type.replaces).toMatchObject({ kind: 'number', format: 'int64' });
  });

  it('maps named and primitive types', () => {
    const { alias } = transform({ typeMap: { StateDto: 'string', Unused: 'Map<1, 2>', integer: '0 | 1' } });
    expect(['StateDto', 'Unused', 'Status'].map(alias)).toEqual(['string', 'Map<1, 2>', '{ code: 0 | 1 }']);
  });

  it('makes dates of instants only, and of no key', () => {
    const { alias, model } = transform({ dates: true });
    expect(alias('Instant')).toBe('Date');
    expect(alias('Pet')).toMatch(/checked\?: (Instant|Date); day\?: string/);
    const visits = model.declarations.find(({ name }) => name === 'pet').type.properties[2].type;
    expect(visits.keys.kind).toBe('string');
  });
});

describe('unwrap and policy', () => {
  it('unwraps where the field is declared, and checks where the code is', () => {
    const success = { code: 0 };
    const { reply, operation } = transform({ unwrap: { field: 'data', success } });
    expect(['petsListAll', 'getPet', 'lastOrder', 'addPet'].map(reply)).toEqual(['Pet[]', 'Pet', 'OrderDto', 'Status']);
    expect(['getPet', 'addPet', 'health'].map((name) => operation(name).policy?.envelope)).toEqual([
      { success, unwrap: 'data' },
      { success },
      undefined,
    ]);
    expect(operation('getPet').responses[0].contents[0].envelope).toEqual(
      transform({}).operation('getPet').responses[0].contents[0].type,
    );
  });

  it('says that a field may be missing, unless told otherwise', () => {
    expect(transform({ unwrap: 'data' }).reply('lastOrder')).toBe('OrderDto | undefined');
    expect(transform({ unwrap: { field: 'data', required: true } }).reply('lastOrder')).toBe('OrderDto');
  });

  it('lays later rules over earlier ones', () => {
    const { operation } = transform({
      policy: [
        { timeout: 1000, headers: { a: '1' } },
        { match: { methods: 'post' }, timeout: 9000, headers: { b: '2' } },
      ],
    });
    expect(operation('health').policy).toEqual({ timeout: 1000, headers: { a: '1' } });
    expect(operation('addPet').policy).toEqual({ timeout: 9000, headers: { a: '1', b: '2' } });
  });
});

it.each([
  [{ include: { tags: ['orders', 'pest'] } }, 'include.tags "pest"', 'pets'],
  [{ exclude: { tags: 'orders', methods: 'post' } }, 'exclude with tags and methods', 'inspect'],
  [{ rename: { types: { constructor: 'X' } } }, 'rename.types "constructor"', 'inspect'],
  [{ formats: { int46: 'string' } }, 'formats "int46"', 'int64'],
  [{ typeMap: { Instnt: 'string' } }, 'typeMap "Instnt"', 'Instant'],
  [{ unwrap: 'result' }, 'unwrap "result"', 'inspect'],
  [{ policy: { match: { paths: '/pet' }, dedupe: true } }, 'policy.match.paths "/pet"', '/pets'],
])('warns that %j matches nothing', (options, option, hint) => {
  expect(transform(options).problems).toMatchObject([
    { code: 'model/no-match', message: expect.stringContaining(option), fix: expect.stringContaining(hint) },
  ]);
});

it('checks its options as a plugin', async () => {
  const good = await runPlugins(plugin({ include: [{ tags: [/ord/] }], rename: { tags: () => 'x' } }), {
    model: original,
  });
  expect(good.model.operations).toMatchObject([{ name: 'lastOrder', tags: ['x'] }]);
  const bad = await runPlugins(plugin({ include: { tag: 'pets' } }), { model: original });
  expect(bad.diagnostics).toMatchObject([{ severity: 'error', fix: expect.stringContaining('tags') }]);
});
