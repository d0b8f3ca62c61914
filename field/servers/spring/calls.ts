import * as api from './api/index.js';
import { all, bytesOf, ok, rejects, same, scan, scanAsHex } from './checks.js';

export async function login() {
  for (const name of ['b7-x2', '12345678901234567890']) {
    api.defaultClient.configure({ auth: { bearer: await api.login({ body: { name } }) } });
    same(await api.me(), name);
  }
}

export async function lists() {
  same(
    (await api.list({ query: { pageable: { page: 1, size: 3 } } })).content?.map(({ id }) => id),
    [4, 5],
  );
}

export async function paging() {
  same(
    (await all(api.list.items({ query: { pageable: {} } }))).map(({ id }) => id),
    [1, 2, 3, 4, 5],
  );
}

export async function uploads() {
  same(await api.upload({ body: { boat: { name: 'Tern' }, scan: scan() } }), `Tern scan.bin ${scanAsHex}`);
}

export async function downloads() {
  const chart = await api.chart({ query: { size: 2 } });
  ok(chart instanceof Blob);
  same([chart.type.split(';')[0], await bytesOf(chart)], ['application/pdf', [255, 255]]);
}

export async function scalars() {
  same(await api.ticket(), 'b7-x2');
  same(await api.isSame({ path: { id: 1 }, body: { id: 2 } }), false);
}

export async function validationErrors() {
  await rejects(api.login({ body: { name: '' } }), { status: 400, data: { message: 'name must not be blank' } });
}

export async function emptyReplies() {
  same(await api.remove({ path: { id: 1 } }), undefined);
}
