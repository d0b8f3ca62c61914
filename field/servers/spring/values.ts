import * as api from './api/index.js';
import { all, ok, same } from './checks.js';

export async function roundTrip() {
  const boat = await api.flagship();
  ok(boat.id === 900719925474099301n);
  same(await api.isSame({ path: { id: boat.id }, body: boat }), true);
}

export async function paging() {
  same(
    (await all(api.list.items({ query: { pageable: { size: 4 } } }))).map(({ id }) => id),
    [1n, 2n, 3n, 4n, 5n],
  );
}
