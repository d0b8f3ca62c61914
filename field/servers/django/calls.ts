import * as api from './api/index.js';
import { all, bytesOf, password, rejects, same, scan, scanAsHex } from './checks.js';

export async function login() {
  await rejects(api.boatsList(), /401.*Authentication credentials were not provided/);
  const { token } = await api.loginCreate({ body: { username: 'skipper', password } });
  api.defaultClient.configure({ auth: { tokenAuth: `Token ${token}` } });
}

export async function lists() {
  same(
    (await api.boatsList({ query: { page: 2 } })).results?.map(({ id }) => id),
    [3, 4],
  );
}

export async function paging() {
  for (const items of [api.boatsList.items(), api.offsetList.items({ query: { limit: 4 } }), api.cursorList.items()]) {
    same(
      (await all(items)).map(({ id }) => id),
      [1, 2, 3, 4, 5, 6],
    );
  }
}

export async function uploads() {
  same(await api.boatsPapersCreate({ body: { note: 'å', scan: scan() } }), `å scan.bin ${scanAsHex}`);
}

export async function downloads() {
  const pdf = [37, 80, 68, 70, 255];
  same(await bytesOf(await api.boatsChartRetrieve({ path: { id: 1 } })), pdf);
  same(await bytesOf(await api.boatsChartRetrieve.stream({ path: { id: 1 } })), pdf);
  await rejects(api.boatsChartRetrieve({ path: { id: 99 } }), { status: 404, data: { detail: 'Not found.' } });
}

export async function scalars() {
  same(await api.boatsCountRetrieve(), 6);
}

export async function validationErrors() {
  await rejects(api.boatsCreate({ body: { boat_name: '' } }), {
    status: 400,
    data: { boat_name: ['This field may not be blank.'] },
  });
}

export async function emptyReplies() {
  const { id } = await api.boatsCreate({ body: { boat_name: 'New' } });
  same(await api.boatsDestroy({ path: { id } }), undefined);
}
