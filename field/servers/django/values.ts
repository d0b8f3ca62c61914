import * as api from './api/index.js';
import { all, password, same } from './checks.js';

export async function roundTrip() {
  const { token } = await api.loginCreate({ body: { username: 'skipper', password } });
  api.defaultClient.configure({ auth: { tokenAuth: `Token ${token}` } });
  const { id } = await api.boatsCreate({ body: { boatName: 'Flagship', hullId: 9223372036854775807n } });
  same((await all(api.boatsList.items())).at(-1), { id, boatName: 'Flagship', hullId: 9223372036854775807n });
  await api.boatsDestroy({ path: { id } });
}
