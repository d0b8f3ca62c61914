import { problems } from './catalogue.js';
import type { Report } from './problems.js';
import type { Symbols } from './symbols.js';

/** For an output that builds on a client, in `emit`: tells whether the run makes one, and reports an error if not. */
export function requireClient(symbols: Symbols, report: Report): boolean {
  const hasClient = symbols.get({ of: 'shared', id: 'createClient', role: 'export' }) !== undefined;
  if (!hasClient) report(problems['no-client']({}));
  return hasClient;
}
