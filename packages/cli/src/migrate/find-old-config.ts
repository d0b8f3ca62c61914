import { existsSync, readFileSync } from 'node:fs';
import { isRecord } from '../config/record.js';

/** The config of a tool that Tapweave can take over from. */
export interface OldConfig {
  tool: 'hey-api' | 'orval';
  path: string;
  /** The range that the project's manifest gives the tool. */
  version: string;
}

const tools = [
  { tool: 'hey-api', command: 'openapi-ts', name: '@hey-api/openapi-ts', flag: '-f|--file' },
  { tool: 'orval', command: 'orval', name: 'orval', flag: '-c|--config' },
] as const;
const extensions = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs', 'json', 'jsonc'];

function readManifest(): Record<string, unknown> {
  try {
    return Object(JSON.parse(readFileSync('package.json', 'utf8')));
  } catch {
    // Without a manifest, only the usual names are looked for.
    return {};
  }
}

/** The configs in the working folder, and those that its scripts name. */
export function findOldConfigs(): OldConfig[] {
  const manifest = readManifest();
  const section = (key: string): Record<string, unknown> => (isRecord(manifest[key]) ? manifest[key] : {});
  const scripts = Object.values(section('scripts')).join('\n');
  return tools.flatMap(({ tool, command, name, flag }) => {
    const named = new RegExp(`\\b${command}\\b[^&|;\\n]*? (?:${flag})[ =]["']?([^\\s"']+)`).exec(scripts)?.[1];
    const path = [named ?? [], ...extensions.map((extension) => `${command}.config.${extension}`)]
      .flat()
      .find(existsSync);
    const version = String(section('devDependencies')[name] ?? section('dependencies')[name] ?? '');
    return path === undefined ? [] : [{ tool, path: path.replace(/^\.\//, ''), version }];
  });
}
