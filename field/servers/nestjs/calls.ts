import * as api from './api/index.js';
import { bytesOf, rejects, same, scan, scanAsHex } from './checks.js';

export async function login() {
  await rejects(api.harbourControllerMe(), /401.*Log in first/);
  api.defaultClient.configure({
    auth: { bearer: await api.harbourControllerLogin({ body: { name: '12345678901234567890' } }) },
  });
  same(await api.harbourControllerMe(), '12345678901234567890');
}

export async function lists() {
  const boats = await api.harbourControllerList({ query: { names: ['a b', 'c&d'] } });
  same(
    boats.map(({ name }) => name),
    ['a b', 'c&d'],
  );
}

export async function uploads() {
  same(await api.harbourControllerUpload({ body: { note: 'å', scan: scan() } }), `å scan.bin ${scanAsHex}`);
}

export async function downloads() {
  same(await bytesOf(await api.harbourControllerChart({ query: { size: 2 } })), [255, 255]);
  same((await api.harbourControllerChart({ query: { size: 0 } })).size, 0);
}

export async function scalars() {
  same([await api.harbourControllerIsOpen(), await api.harbourControllerCount()], [false, 42]);
}

export async function undescribedReplies() {
  same(((await api.harbourControllerUndescribed({ path: { name: 'a/b' } })) as api.Boat).name, 'a/b');
}

export async function validationErrors() {
  await rejects(api.harbourControllerLogin({ body: { name: '' } }), /400.*name should not be empty/);
}

export async function emptyReplies() {
  same(await api.harbourControllerRemove({ path: { name: 'a' } }), undefined);
}
