import * as api from './api/index.js';
import { same } from './checks.js';

export async function datesUnderAnotherStatus() {
  same((await api.harbourCreate()).leaves.toISOString(), '2024-05-01T12:30:00.000Z');
}
