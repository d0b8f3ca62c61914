import * as api from './api/index.js';
import { same } from './checks.js';

export async function namesFromTitles() {
  const boats: api.Boat[] = await api.listBoats({ query: { names: ['a'] } });
  same(boats, [{ name: 'a' }]);
}
