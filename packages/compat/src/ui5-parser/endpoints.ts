import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Generator, writeFileAtomically } from '@tapweave/core';
import { isObject } from '../json-objects.js';
import { problems } from './problems.js';
import type { Settings } from './settings.js';

const tapName = 'ui5-parser';

/**
 * Adds each endpoint as an input. Under `cacheApis` it is read from `apis/` if it is there, and else kept there.
 * Call this before any plugin that patches, so that the cache holds what the server sent.
 */
export function addEndpoints(generator: Generator, settings: Settings, inform: (line: string) => void): void {
  const toCache = new Map<string, string>();
  for (const endpoint of new Set(settings.endpoints)) {
    const file = `apis/${endpoint.replace(/[/\\:?*]/g, '.')}`;
    if (settings.cacheApis && existsSync(resolve(generator.cwd, file))) {
      inform(`Reading ${endpoint} from ${file}`);
      generator.addInput({ path: file });
      continue;
    }
    inform(`Loading ${endpoint}`);
    const address = `${settings.root.replace(/\/+$/, '')}/${endpoint.replace(/^\/+/, '')}`;
    generator.addInput(address);
    if (settings.cacheApis && URL.canParse(address)) toCache.set(new URL(address).pathname, file);
  }

  generator.hooks.patch.tap(tapName, ({ name, data }) => {
    const file = URL.canParse(name) ? toCache.get(new URL(name).pathname) : undefined;
    // The cache never expires, so nothing but a library may get into it.
    if (file === undefined || !isObject(data) || !Array.isArray(data.symbols)) return undefined;
    try {
      writeFileAtomically(resolve(generator.cwd, file), JSON.stringify(data));
    } catch (error) {
      generator.report(problems['cache-unwritable']({ file, reason: (error as Error).message }));
    }
    return undefined;
  });
}
