import * as api from './api/index.js';
import { all, bytesOf, ok, password, rejects, same, scan, scanAsHex } from './checks.js';

export async function login() {
  const { access_token } = await api.loginLoginPost({ body: { username: 'skipper', password } });
  api.defaultClient.configure({ auth: { OAuth2PasswordBearer: access_token } });
  same(await api.meMeGet(), 'skipper');
  await rejects(api.loginLoginPost({ body: { username: 'skipper', password: 'no' } }), /400.*Incorrect password/);
}

export async function lists() {
  const { data } = await api.listBoatsBoatsGet({ query: { hull_ids: [2, 4] } });
  same(
    data.map(({ hull_id }) => hull_id),
    [2, 4],
  );
}

export async function paging() {
  // The server gives at most 100 a page, whatever is asked.
  for (const query of [{}, { limit: 50 }, { limit: 200 }]) {
    const boats = await all(api.listBoatsBoatsGet.items({ query }));
    same(
      boats.map(({ hull_id }) => hull_id),
      Array.from({ length: 250 }, (_, index) => index + 1),
    );
  }
}

export async function uploads() {
  const reply = await api.uploadPapersPost({ body: { note: 'å', files: [scan('a'), scan('b')] } });
  same(reply, { note: 'å', names: ['a', 'b'], contents: [scanAsHex, scanAsHex] });
  const body = new FormData();
  body.append('note', 'form');
  body.append('files', scan());
  same((await api.uploadPapersPost({ body })).contents, [scanAsHex]);
}

export async function downloads() {
  same(await bytesOf(await api.chartChartGet({ query: { size: 2 } })), [255, 255]);
  same(await bytesOf(await api.chartChartGet.stream({ query: { size: 3 } })), [255, 255, 255]);
  same((await api.chartChartGet({ query: { size: 0 } })).size, 0);
  await rejects(api.chartChartGet.stream({ query: { size: 0.5 } }), { name: 'ApiError', status: 422 });
}

export async function scalars() {
  same(await api.isOpenOpenGet(), false);
  for (const text of ['', '12345678901234567890', '"quoted"']) same(await api.logLogGet({ query: { text } }), text);
}

export async function validationErrors() {
  const result = await api.describeBoatBoatsHullIdPut.result({
    path: { hull_id: 1 },
    body: { hull_id: 1, boat_name: '' },
  });
  ok(result.status === 422);
  same(result.data.detail?.[0]?.loc, ['body', 'boat_name']);
}

export async function emptyReplies() {
  same(await api.deleteBoatBoatsHullIdDelete({ path: { hull_id: 1 } }), undefined);
}
