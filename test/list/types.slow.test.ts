import outputAxios from '@tapweave/output-axios';
import outputDts from '@tapweave/output-dts';
import outputFetch from '@tapweave/output-fetch';
import outputMsw from '@tapweave/output-msw';
import outputQuery from '@tapweave/output-query';
import outputZod from '@tapweave/output-zod';
import { expect, test } from 'vitest';
import { importGenerated, typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { generateList, shop, within } from './lists.js';

const usage = `import * as api from './index.js';

interface Profile { age: number }
interface User { id: number; username: string; profile: Profile }

export async function use(user: User): Promise<unknown[]> {
  await api.editUser(user);
  await api.editUser({ id: '7', username: 'ann', extra: 1 });
  await api.upload({ file: new File([], 'a.txt') });
  await api.upload(new FormData());
  await api.ping();
  await api.ping({ any: 'thing' });
  // @ts-expect-error: a need is missing
  await api.editUser({ id: 7 });
  // @ts-expect-error: a need has the wrong type
  await api.editUser({ id: true, username: 'ann' });
  // @ts-expect-error: so has an optional one
  await api.getOrder({ shop: 1, order: '2' });
  // @ts-expect-error: the data is required
  await api.getOrder();
  const order: api.GetOrderResult = await api.getOrder({ shop: 1 });
  const code: 0 = (await api.ping()).code;
  // @ts-expect-error: the result has only the keys of "success"
  return [order.total, code, order.code];
}
`;

const kept = 'get_user GetUser getUser delete delete_ routes timeout flatCall Promise Blob ApiFlatCall $ 查询 require';
const changed = { 'get-order': 'getOrder', '2fa': '_2fa', createClient: 'createClient_', default: 'default_' };
const names = [...kept.split(' '), ...Object.keys(changed)];
const awkward = {
  api: names.map((name) => ({
    name,
    url: `/${name}/*/'\`\${x}`,
    needs: { "a'b\n": 'Blob', 'constructor?': 'String' },
  })),
  config: { promise: 'globalThis.Promise', success: ['*/'], errorMessage: { errorTimeout: "a'b\n</script>" } },
};

test('needs and success are types in every output, whatever the names', async () => {
  const outputs = {
    fetch: [outputFetch(), outputZod(), outputQuery(), outputMsw()],
    axios: [outputAxios()],
    dts: [outputDts()],
  };
  const files = [];
  for (const [name, plugins] of Object.entries(outputs)) {
    files.push(...within(name, [...(await generateList(shop, plugins)), { path: 'usage.ts', text: usage }]));
    files.push(...within(`${name}-names`, await generateList(awkward, plugins)));
  }
  const promised = { api: [{ name: 'Q', url: '/' }], config: { promise: 'Q.Promise' } };
  files.push(...within('promise', await generateList(promised)), ...within('empty', await generateList({ api: [] })));
  expect(await typeErrors(scratch(files), { options: { skipLibCheck: true, types: ['node'] } })).toEqual([]);
});

test.each([
  ['TypeScript 5.9 and the DOM alone', { typescript: 5, resolution: 'bundler', options: { lib: ['es2022', 'dom'] } }],
  ["Node's types alone", { options: { lib: ['es2022'], types: ['node'], skipLibCheck: true } }],
])('the client compiles with %s', async (_name, settings) => {
  const folder = scratch(await generateList(shop), { 'usage.ts': usage }, within('names', await generateList(awkward)));
  expect(await typeErrors(folder, settings)).toEqual([]);
});

test('an endpoint keeps its name wherever a module can export it', async () => {
  const api = await importGenerated(scratch(await generateList(awkward)));
  const expected = [...kept.split(' '), ...Object.values(changed), 'ApiError', 'createClient', 'defaultClient'];
  expect(Object.keys(api).sort()).toEqual(expected.sort());
});
