import { createSymbols } from '@tapweave/core';
import { runPlugins } from '@tapweave/core/testing';
import swagger from '@tapweave/input-swagger';
import fetchClient from '@tapweave/output-fetch';
import transformModel from '@tapweave/transform-model';
import { createImports, findConversions, wireModel } from '@tapweave/typescript';
import { expect, test } from 'vitest';
import { importGenerated, typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { connect, describeApi, integer, object, ref, text } from '../wire/clients.js';
import { int64, json, ledger } from './ledger.js';

const all = { int64: 'bigint', case: 'camel', dates: true };
const generate = (data, options) =>
  runPlugins([swagger(), transformModel(options), fetchClient()], { input: { data } });

test('a client carries only the conversions that it uses', async () => {
  const carried = async (data, options) =>
    (await generate(data, options)).files.flatMap(({ path }) => /[\w-]*conversion[\w-]*/.exec(path)?.[0] ?? []).sort();
  expect(await carried(ledger, {})).toEqual([]);
  expect(await carried(describeApi({ get: { responses: { 200: json(object({ id: integer })) } } }), all)).toEqual([]);
  expect(await carried(ledger, { case: 'camel' })).toEqual(['conversion', 'conversion-step', 'conversions']);
});

test('dates alone keep the file and the names that they were released with', async () => {
  expect((await generate(ledger, { dates: true })).text('dates.ts')).toContain('export const stampDates');
});

test('names that would collide keep their spelling, with a warning at their place', async () => {
  const schemas = {
    Own: object({ user_id: text, userId: text, first_name: text, to_string: text, '+1': integer }),
    Base: object({ created_at: text }),
    Child: { allOf: [ref('Base'), object({ CreatedAt: text })] },
    Sibling: { allOf: [ref('Base'), object({ created_at: { const: 'now' }, own_name: text })] },
    Apart: object({ user_id: text }),
    Tagged: {
      oneOf: [
        object({ kind: { const: 'a' }, user_id: text }, ['kind']),
        object({ kind: { const: 'b' }, userId: text }, ['kind']),
      ],
    },
  };
  const whole = object(Object.fromEntries(Object.keys(schemas).map((name) => [name.toLowerCase(), ref(name)])));
  const parameters = ['page_size', 'page-size', 'sort_by'].map((name) => ({ name, in: 'query', schema: text }));
  const echo = { method: 'post', parameters, requestBody: json(whole), responses: { 200: json(whole) } };
  const { files, diagnostics } = await generate(describeApi({ echo }, { components: { schemas } }), { case: 'camel' });
  expect(diagnostics.map(({ code, pointer }) => `${code} ${pointer.split('#')[1]}`).sort()).toEqual(
    [
      '/components/schemas/Base/properties/created_at',
      '/components/schemas/Child/allOf/1/properties/CreatedAt',
      '/components/schemas/Own/properties/to_string',
      '/components/schemas/Own/properties/user_id',
      '/paths/~1echo/post/parameters/0',
      '/paths/~1echo/post/parameters/1',
    ].map((pointer) => `model/case-clash ${pointer}`),
  );
  const api = await importGenerated(scratch(files));
  const { to, last } = await connect(api, (request) => ({ json: JSON.parse(request.text) }));
  const body = {
    own: { user_id: 'a', userId: 'b', firstName: 'c', '+1': 1 },
    sibling: { created_at: 'now', ownName: 'd' },
    apart: { userId: 'e' },
    tagged: { kind: 'a', userId: 'f' },
  };
  expect(await api.echo({ query: { page_size: '1', 'page-size': '2', sortBy: 'x' }, body }, to)).toEqual(body);
  expect(last().url).toBe('/echo?page_size=1&page-size=2&sort_by=x');
  expect(JSON.parse(last().text)).toEqual({
    own: { user_id: 'a', userId: 'b', first_name: 'c', '+1': 1 },
    sibling: { created_at: 'now', own_name: 'd' },
    apart: { user_id: 'e' },
    tagged: { kind: 'a', user_id: 'f' },
  });
});

test('parts that describe one integer agree on its type', async () => {
  const schemas = {
    Id: int64,
    Base: object({ id: integer }),
    Wide: { allOf: [ref('Base'), object({ id: int64 })] },
    Positive: { allOf: [ref('Id'), { type: 'integer', minimum: 1 }] },
    Listed: { allOf: [ref('Id'), { enum: [1, 2] }] },
  };
  const { files } = await generate(describeApi({}, { components: { schemas } }), { int64: 'bigint' });
  const use = `import type * as api from './types.js';
export const values: [api.Base, api.Wide, api.Positive, api.Listed] = [{ id: 1 }, { id: 1n }, 1n, 1];`;
  expect(await typeErrors(scratch(files, { 'use.ts': use }))).toEqual([]);
});

test('conversions hold inside an envelope, behind checks, and in calls that are shared', async () => {
  const envelope = object({ result_code: int64, result_data: object({ entry_id: int64 }) });
  const parameters = [{ name: 'entry_id', in: 'query', required: true, schema: int64 }];
  const options = {
    ...all,
    unwrap: { field: 'result_data', success: { result_code: 0 } },
    policy: { checkArguments: true, dedupe: true },
  };
  const { files } = await generate(describeApi({ get: { parameters, responses: { 200: json(envelope) } } }), options);
  const api = await importGenerated(scratch(files));
  const body = '{"result_code":0,"result_data":{"entry_id":9007199254740993}}';
  const { to, requests } = await connect(api, () => ({ body, headers: { 'content-type': 'application/json' } }));
  const replies = await Promise.all([1n, 1n, 2n].map((entryId) => api.get({ query: { entryId } }, to)));
  expect(replies).toEqual(Array(3).fill({ entryId: 9007199254740993n }));
  expect(requests).toHaveLength(2);
  await expect(api.get({ query: { entryId: 1 } }, to)).rejects.toThrow('query.entryId');
});

test('mapping int64 through formats warns, unless the values are converted too', async () => {
  const formats = { int64: 'string' };
  const { diagnostics } = await generate(ledger, { formats });
  expect(diagnostics).toMatchObject([{ code: 'model/int64-type-only', fix: expect.stringContaining('--int64') }]);
  expect((await generate(ledger, { formats, int64: 'string' })).codes).toEqual([]);
});

test('other outputs can have the model as on the wire, and conversions without a client', async () => {
  const [plain, { model }] = [await generate(ledger, {}), await generate(ledger, all)];
  expect(wireModel(model)).toEqual(plain.model);
  expect(findConversions(plain.model, createSymbols(), 'own.ts')).toBeUndefined();

  const conversions = findConversions(model, createSymbols(), 'own.ts');
  const imports = createImports('use.ts');
  const shape = conversions.shape(model.operations[0].body.contents[0].type, imports);
  const [toWire, stringify] = ['toWire', 'stringifyJson'].map((name) => conversions.helper(name, imports));
  const use = `${imports.print()}export const sent = ${stringify}(${toWire}({ entryId: 9007199254740993n }, ${shape}));`;
  const folder = scratch(conversions.files, { 'use.ts': use });
  expect((await importGenerated(folder, 'use.ts')).sent).toBe('{"entry_id":9007199254740993}');
  expect(await typeErrors(folder)).toEqual([]);
});
