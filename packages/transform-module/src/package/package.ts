import type { DeclareContext, OutputFile, Problem } from '@tapweave/core';
import { compileFile, leadingComment } from '../compiler.js';
import { convertModules } from '../convert.js';
import { withJsImports } from '../imports.js';
import type { ModuleContext, ModuleOptions } from '../options.js';
import { problems } from '../problems.js';
import { readIdentity } from './identity.js';
import { commonJsFolder, findEntries, printManifest } from './manifest.js';
import { printReadme } from './readme.js';

const isTypeScript = ({ path }: OutputFile): boolean => path.endsWith('.ts');
const isDeclaration = ({ path }: OutputFile): boolean => path.endsWith('.d.ts');

/** Turns the files of a run into a package that can be published. */
export function makePackage(
  files: OutputFile[],
  options: ModuleOptions & ModuleContext,
  run?: DeclareContext,
): OutputFile[] {
  const { format = 'esm' } = options;
  let failed = false;
  const report = (problem: Problem): void => {
    failed ||= problem.severity === 'error';
    options.report(problem);
  };
  const identity = readIdentity(options, run?.model, report);
  const paths = new Set(files.map(({ path }) => path));
  const sources = files.filter(isTypeScript).map((file) => withJsImports(file, paths));
  const entries = findEntries(sources);
  if (entries.length === 0) report(problems['package-conflict']({ option: 'a run that writes no TypeScript' }));
  if (paths.has('package.json')) report(problems['package-conflict']({ option: 'an output that writes package.json' }));
  if (!identity || failed) return files;

  // Declarations alone get an empty module, so that an import which a compiler leaves in place still loads.
  const stubs = sources
    .filter((file) => isDeclaration(file) && entries.some(({ stem }) => file.path === `${stem}.d.ts`))
    .map(({ path, text }) => ({ path: path.replace(/\.d\.ts$/, '.ts'), text: `${leadingComment(text)}export {};\n` }));
  const compile = (modules: OutputFile[], as: typeof format): OutputFile[] =>
    modules.flatMap((file) => compileFile(file, { ...options, format: as }, report));
  const others = files.filter((file) => !isTypeScript(file));
  const own = [
    ...convertModules(sources, { ...options, format, packageJson: false, report }),
    ...compile(stubs, format),
  ];
  if (failed) return files;

  const copy = (): OutputFile[] => [
    ...compile([...sources.filter((file) => !isDeclaration(file)), ...stubs], 'commonjs'),
    ...own.filter(isDeclaration),
    { path: 'package.json', text: `${JSON.stringify({ type: 'commonjs', sideEffects: false }, null, 2)}\n` },
  ];
  const copies = format === 'esm' ? copy().map(({ path, text }) => ({ path: `${commonJsFolder}/${path}`, text })) : [];
  const readme = others.some(({ path }) => /^readme\.md$/i.test(path)) ? [] : [printReadme(identity, entries, run)];
  const published = [...own, ...copies, ...others];
  return [...published, ...readme, printManifest(identity, entries, published, format === 'esm')];
}
