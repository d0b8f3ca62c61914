import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const home = realpathSync(fileURLToPath(new URL('../speed/node_modules/openapi-typescript', import.meta.url)));
const require = createRequire(join(home, 'package.json'));
const cache = fileURLToPath(new URL(`.scratch/${require('./package.json').version}`, import.meta.url));

async function generate(path, options) {
  const { default: openapiTS, astToString, enumCache } = await import(pathToFileURL(join(home, 'dist/index.mjs')));
  // With no rules it accepts the most descriptions, and the corpus is read from the disk alone.
  const redocly = await require('@redocly/openapi-core').createConfig({});
  redocly.resolve.http.customFetch = (url) => Promise.reject(new Error(`${url} is not downloaded`));
  enumCache.clear();
  try {
    return { text: astToString(await openapiTS(pathToFileURL(path), { ...options, redocly, silent: true })) };
  } catch (failure) {
    return { failure: String(failure.message).slice(0, 200) };
  }
}

/** What openapi-typescript makes of a description, as `{ text }` or `{ failure }`. It is kept for the next run. */
export async function oldOutput({ name, path }, options = {}) {
  const file = join(cache, `${[name, ...Object.keys(options)].join('+').replace(/[^\w.+-]/g, '_')}.json`);
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'));
  const output = await generate(path, options);
  mkdirSync(cache, { recursive: true });
  writeFileSync(file, JSON.stringify(output));
  return output;
}
