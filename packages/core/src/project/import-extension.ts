import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { ImportChoice } from '../config.js';
import { nameOf } from '../sources/disk.js';
import { type Tsconfig, tsconfigsFor } from './tsconfigs.js';

/** The nearest files that say how the code in a folder is built and run. */
interface Project {
  manifest?: string | undefined;
  deno?: string | undefined;
  tsconfigs: Tsconfig[];
}

/** Looks no further up than the repository, so that every clone gives the same result. */
function findProject(output: string, touched: Set<string>): Project {
  const project: Project = { tsconfigs: [] };
  let nearest: Tsconfig[] | undefined;
  for (let folder = output; ; folder = dirname(folder)) {
    const find = (...names: string[]): string | undefined =>
      names.map((name) => join(folder, name)).find((path) => touched.add(path) && existsSync(path));
    // A package of its own inside a Deno workspace may well be for Node.
    if (!project.manifest) project.deno ??= find('deno.json', 'deno.jsonc');
    project.manifest ??= find('package.json');
    if (!nearest && find('tsconfig.json')) nearest = tsconfigsFor(join(output, 'index.ts'), folder, touched);
    const isKnown = (project.manifest && nearest) || project.deno;
    if (isKnown || folder === dirname(folder) || existsSync(join(folder, '.git'))) break;
  }
  return { ...project, tsconfigs: nearest ?? [] };
}

function readManifest(path: string): { type?: unknown; usesNext: boolean } {
  const manifest: Record<string, unknown> = Object(JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, '')));
  const listsNext = [manifest.dependencies, manifest.devDependencies].some((list) => 'next' in Object(list));
  const hasConfig = ['js', 'mjs', 'cjs', 'ts', 'mts'].some((end) =>
    existsSync(join(dirname(path), `next.config.${end}`)),
  );
  return { type: manifest.type, usesNext: listsNext || hasConfig };
}

const takesTs = ({ options }: Tsconfig): boolean =>
  options.allowImportingTsExtensions === true || options.rewriteRelativeImportExtensions === true;

const followsNode = ({ options }: Tsconfig): boolean => /^node(?:\d\d|next)$/i.test(options.module ?? '');

/** Such files run as they are written, in Node or a browser, where an import needs its extension. */
function emitsModules({ options }: Tsconfig): boolean {
  const module = options.module ?? (/^es[35]$/i.test(options.target ?? 'es5') ? 'commonjs' : 'es6');
  return /^(?:es|preserve)/i.test(module) && !options.noEmit && !options.emitDeclarationOnly;
}

function choose({ manifest, deno, tsconfigs }: Project, show: (path: string) => string): ImportChoice {
  const [first] = tsconfigs;
  if (first && tsconfigs.every(takesTs)) return { extension: '.ts', reason: `${show(first.path)} allows it` };
  // With both a package and a config that refuses `.ts`, the compiler builds the code too.
  if (deno && !(manifest && first)) return { extension: '.ts', reason: `${show(deno)} makes this a Deno project` };
  const usual: ImportChoice = { extension: '.js', reason: 'nothing in the project asks for another ending' };
  if (!manifest) return usual;
  const { type, usesNext } = readManifest(manifest);
  const needsJs = tsconfigs.find(
    (config) => (type === 'module' && followsNode(config)) || (!usesNext && emitsModules(config)),
  );
  if (needsJs) return { extension: '.js', reason: `${show(needsJs.path)} compiles to ES modules` };
  if (usesNext) return { extension: '', reason: `${show(manifest)} is that of a Next.js project` };
  return type === 'module' ? usual : { extension: '', reason: `${show(manifest)} is that of a CommonJS project` };
}

/** How imports must end to work in the project around an output folder. What it reads or misses is added to `touched`. */
export function chooseImportExtension(output: string, cwd: string, touched: Set<string>): ImportChoice {
  try {
    return choose(findProject(output, touched), (path) => nameOf(cwd, path));
  } catch (failure) {
    if (!(failure instanceof Error)) throw failure;
    return { extension: '.js', reason: `the project's settings cannot be read (${failure.message})` };
  }
}
