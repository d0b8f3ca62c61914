import * as api from './api/index.js';
import { bytesOf, rejects, same, scan, scanAsHex } from './checks.js';

export async function login() {
  const { token } = await api.login({ body: { name: '007' } });
  api.defaultClient.configure({ auth: { bearer: token } });
  same(await api.me(), '007');
}

export async function lists() {
  same(await api.listBoats({ query: { names: ['a', 'b,c'] } }), [{ name: 'a' }, { name: 'b,c' }]);
}

export async function uploads() {
  same(await api.upload({ body: { note: 'å', scan: scan() } }), `å ${scanAsHex}`);
  const buffer = await scan().arrayBuffer();
  for (const body of [scan(), buffer, new Uint8Array(buffer), scan().stream()])
    same(await api.putChart({ body }), scanAsHex);
}

export async function downloads() {
  same(await bytesOf(await api.chart({ query: { size: 2 } })), [255, 255]);
  same(await bytesOf(await api.chart.stream({ query: { size: 0 } })), []);
}

export async function scalars() {
  // Fastify refuses a POST that has a Content-Type and no body.
  same(await api.ring(), false);
}

export async function undescribedReplies() {
  same((await api.undescribed({ path: { name: 'a' } })) as { name: string }, { name: 'a' });
}

export async function validationErrors() {
  await rejects(api.login({ body: { name: '' } }), /400.*body\/name must NOT have fewer/);
}

export async function emptyReplies() {
  same(await api.removeBoat({ path: { name: 'a' } }), undefined);
}
