import * as api from './api/index.js';
import { all, rejects, same } from './checks.js';

export async function roundTrip() {
  const boat = await api.readFlagship();
  same(boat.hullId, 1844674407370955161n);
  same(await api.describeBoat({ path: { hullId: 7 }, body: boat }), '7 1844674407370955161 Flagship 12:30');
}

export async function paging() {
  const boats = await all(api.listBoats.items({ query: { limit: 2, hullIds: [1, 2, 3] } }));
  same(
    boats.map(({ hullId }) => hullId),
    [1n, 2n, 3n],
  );
}

export async function parametersThatAreSetOnce() {
  await rejects(api.tenant(), TypeError);
  api.defaultClient.configure({ headers: { 'X-Tenant': 'north' }, parameters: { apiVersion: '2' } });
  same(await api.tenant(), 'north 2');
}
