import { posix } from 'node:path';
import type { Engine } from './engine.js';
import { eta } from './eta.js';
import { handlebars } from './handlebars.js';
import { mustache } from './mustache.js';
import { nunjucks } from './nunjucks.js';

const engines = [eta, handlebars, mustache, nunjucks];

/** Every extension that names an engine. */
export const templateExtensions: string[] = engines.flatMap(({ extensions }) => extensions);

/** The engine for a template's file name. Its library is loaded only when it compiles something. */
export function engineFor(name: string): Engine | undefined {
  const extension = posix.extname(name).toLowerCase();
  return engines.find(({ extensions }) => extensions.includes(extension));
}
