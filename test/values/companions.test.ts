import { fileURLToPath } from 'node:url';
import { QueryClient } from '@tanstack/react-query';
import fake from '@tapweave/output-fake';
import msw from '@tapweave/output-msw';
import query from '@tapweave/output-query';
import zod from '@tapweave/output-zod';
import transformModel from '@tapweave/transform-model';
import { getResponse } from 'msw';
import { beforeAll, describe, expect, test } from 'vitest';
import { importGenerated, typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { clientFiles, collect } from '../wire/clients.js';

const source = fileURLToPath(new URL('orders.yaml', import.meta.url));
const entry = ['index', 'msw', 'fake', 'fake-api', 'query'].map((file) => `export * from './${file}.js';\n`).join('');

describe.each([
  ['bigint', BigInt],
  ['string', String],
])('the files beside a client, with int64 as %s', (int64, held) => {
  const id = held('1844674407370955161');
  let folder: string;
  let api: Awaited<ReturnType<typeof importGenerated>>;
  beforeAll(async () => {
    const plugins = [
      transformModel({ int64, case: 'camel', dates: true }),
      zod({ validate: 'both' }),
      query(),
      msw(),
      fake(),
    ];
    folder = scratch(await clientFiles('fetch', source, { plugins }), { 'all.js': entry });
    api = await importGenerated(folder, 'all.js');
  });
  const through = (handlers) => ({
    baseUrl: 'http://localhost',
    fetch: (url, init) => getResponse(handlers, new Request(url, init)),
  });

  test('compile', async () => {
    expect(await typeErrors(folder, { options: { skipLibCheck: true } })).toEqual([]);
  });

  test('a mock answers as the wire has it, and its resolver holds the values of the program', async () => {
    const order = api.fakeOrder({ orderId: id });
    const text = await (
      await getResponse([api.getOrderHandler({ status: 200, body: order })], new Request('http://localhost/orders/1'))
    ).text();
    expect(text).toContain('"order_id":1844674407370955161,');
    const { data, typedHeaders } = await api.getOrder.result({ path: { orderId: id } }, through(api.createHandlers()));
    expect([typeof data.orderId, typeof (typedHeaders['X-Seq'] ?? id)]).toEqual([typeof id, typeof id]);

    const seen = [];
    const handlers = [
      api.addOrderHandler(({ body }) => seen.push(body) && { status: 201, body }),
      api.listOrdersHandler(({ query }) => seen.push(query) && { status: 200, body: { orderList: [] } }),
    ];
    expect(await api.addOrder({ body: order }, through(handlers))).toEqual(order);
    await api.listOrders({ query: { afterId: id, pageSize: 2 } }, through(handlers));
    expect(seen).toEqual([order, { afterId: id, pageSize: 2 }]);
  });

  test('the fake API keeps ids apart that a number would round to one, and pages and filters', async () => {
    const orders = [0n, 1n, 2n].map((step, index) =>
      api.fakeOrder({ orderId: held(BigInt(id) + step), customerName: `c${index}` }, index),
    );
    const to = through(api.createFakeApi({ seed: { orders } }).handlers);
    expect(await api.getOrder({ path: { orderId: orders[1].orderId } }, to)).toEqual(orders[1]);
    expect(await collect(api.listOrders.items({ query: { pageSize: 2 } }, to))).toEqual(orders);
    expect(await api.listOrders({ query: { customerName: 'c2' } }, to)).toMatchObject({
      orderList: [orders[2]],
      totalCount: held(1),
    });
    const added = await api.addOrder({ body: api.fakeOrder({}, 9) }, to);
    expect(await api.getOrder({ path: { orderId: added.orderId } }, to)).toEqual(added);
    const failure = await api.getOrder.result({ path: { orderId: held(404) } }, to);
    expect([failure.status, typeof failure.data.errorCode]).toEqual([404, typeof id]);
  });

  test('query keys keep such ids apart too', async () => {
    const cache = new QueryClient();
    const inputs = [id, held(BigInt(id) + 1n)].map((orderId) => ({ path: { orderId } }));
    for (const input of inputs) await cache.fetchQuery(api.getOrderQueryOptions(input, through(api.createHandlers())));
    const count = (queryKey) => cache.getQueryCache().findAll({ queryKey }).length;
    expect([count(api.getOrderQueryKey()), count(api.getOrderQueryKey(inputs[0]))]).toEqual([2, 1]);
    cache.clear();
  });
});
