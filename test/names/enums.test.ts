import { generate } from '@tapweave/cli';
import { expect, test } from 'vitest';
import { importGenerated, typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { describeRoutes, fixture, json, object, ok, ref } from './describe.js';

const oneOf = (...values) => ({ type: 'string', enum: values });
const order = { $ref: '#/components/parameters/order' };
const parameter = (name, where, schema) => ({ name, in: where, schema });

const data = describeRoutes(
  [
    ['GET /a', 'listA', 'a', { parameters: [order, parameter('input', 'query', oneOf('x', 'y'))] }],
    [
      'GET /b',
      'listB',
      'b',
      {
        parameters: [order, parameter('mode', 'query', oneOf('q', 'r')), parameter('mode', 'header', oneOf('h', 'i'))],
      },
    ],
    ['PUT /b', 'putB', 'b', { requestBody: json(ref('Pet')), responses: ok(ref('Pet')) }],
    [
      'POST /b',
      'addB',
      'b',
      { requestBody: json(object({ size: { type: 'integer', enum: [1, 2], 'x-enum-varnames': ['Small', 'Large'] } })) },
    ],
  ],
  {
    Pet: object({
      id: { type: 'string', readOnly: true },
      state: { type: ['string', 'null'], enum: ['new', 'old', null] },
      colours: { type: 'array', items: oneOf('red', 'blue') },
      model: { anyOf: [oneOf('m1', 'm2'), { type: 'integer' }] },
      owner: object({ role: oneOf('admin', 'guest') }),
      kind: { const: 'pet' },
    }),
    PetState: object(),
    Dog: { allOf: [ref('Pet'), object({ bark: oneOf('loud', 'soft') })] },
    Level: { oneOf: [{ const: 'low' }, { const: 'high' }] },
  },
  { components: { parameters: { order: parameter('order', 'query', oneOf('asc', 'desc')) } } },
);

test('inline enums are exported once each, and take no name from anything else', async () => {
  const { files, diagnostics } = await generate({ input: { data }, enums: 'all', with: ['zod'] });
  expect(diagnostics).toEqual([]);
  const usage = `import { type ListAInput, listA, Order, type Pet, PetStateEnum } from './index.js';
const input: ListAInput = { query: { order: Order.Asc, input: 'x' } };
export const states: Pet['state'][] = [PetStateEnum.New, 'old', null];
// @ts-expect-error
export const calls = [listA(input), listA({ query: { order: 'up' } })];
`;
  const folder = scratch(files, { 'usage.ts': usage });
  expect(await typeErrors(folder)).toEqual([]);
  const exported = Object.entries(await importGenerated(folder)).filter(([name]) => /^(?!ApiError)[A-Z]/.test(name));
  expect(Object.fromEntries(exported)).toEqual({
    AddBBodySize: { Small: 1, Large: 2 },
    DogBark: { Loud: 'loud', Soft: 'soft' },
    Level: { Low: 'low', High: 'high' },
    ListAInputEnum: { X: 'x', Y: 'y' },
    ListBModeHeader: { H: 'h', I: 'i' },
    ListBModeQuery: { Q: 'q', R: 'r' },
    Order: { Asc: 'asc', Desc: 'desc' },
    PetColours: { Red: 'red', Blue: 'blue' },
    PetModel: { M1: 'm1', M2: 'm2' },
    PetOwnerRole: { Admin: 'admin', Guest: 'guest' },
    PetStateEnum: { New: 'new', Old: 'old' },
  });
  const { PetSchema } = await importGenerated(folder, 'zod.ts');
  expect([{ state: null, model: 3 }, { state: 'lost' }].map((pet) => PetSchema.safeParse(pet).success)).toEqual([
    true,
    false,
  ]);
});

test('the enums of a property and of a parameter exist at run time', async () => {
  const { files } = await generate({ input: { text: fixture('inline-enum-constants/spec.yaml') }, enums: 'all' });
  const { LoafFlour, ListLoavesSort } = await importGenerated(scratch(files));
  expect([LoafFlour, ListLoavesSort].flatMap(Object.values)).toEqual(['rye', 'spelt', 'wheat', 'newest', 'cheapest']);
});

test('a union whose tags became enums is still told apart, converted and validated', async () => {
  const member = (kinds, at) =>
    object({ pet_kind: oneOf(...kinds), seen_at: at }, { required: ['pet_kind', 'seen_at'] });
  const schemas = {
    Pet: { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'pet_kind' } },
    Cat: member(['cat', 'lion'], { type: 'string', format: 'date-time' }),
    Dog: member(['dog', 'wolf'], { type: 'string' }),
  };
  const input = {
    data: describeRoutes([['GET /pets/{kind}', 'getPet', 'pets', { responses: ok(ref('Pet')) }]], schemas),
  };
  const { files } = await generate({ input, enums: 'all', dates: true, case: 'camel', validate: 'both' });
  const { getPet, CatPetKind } = await importGenerated(scratch(files));
  const time = '2024-01-01T00:00:00Z';
  const { url } = await loopback((request) => ({ json: { pet_kind: request.url.split('/').at(-1), seen_at: time } }));
  const call = (kind) => getPet({ path: { kind } }, { baseUrl: url });
  expect(await call(CatPetKind.Lion)).toEqual({ petKind: 'lion', seenAt: new Date(time) });
  expect(await call('wolf')).toEqual({ petKind: 'wolf', seenAt: time });
  await expect(call('fish')).rejects.toMatchObject({ name: 'ValidationError' });
});
