import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix } from 'node:path';
import { root } from './workspace.js';

const specifiers = /(?<=\b(?:from |import\(?\s?)["'])[^"'\n]+(?=["'])/g;

function compile(outDir) {
  const compiler = join(root, 'node_modules/typescript/bin/tsc');
  const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--noCheck', '--rootDir', 'packages'];
  execFileSync(process.execPath, [compiler, ...flags, '--outDir', outDir], { cwd: root, stdio: 'inherit' });
}

/** The declaration files that the entry points lead to, by their path below `folder`. */
function reachableFiles(folder, entries) {
  const files = new Map();
  const paths = new Set(entries.map(({ stem }) => `${stem}.d.ts`));
  for (const path of paths) {
    const text = readFileSync(join(folder, path), 'utf8');
    files.set(path, text);
    for (const specifier of text.replaceAll(/\/\*\*.*?\*\//gs, '').match(specifiers) ?? []) {
      if (specifier.startsWith('.')) paths.add(posix.join(posix.dirname(path), specifier.replace(/\.js$/, '.d.ts')));
    }
  }
  return files;
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Writes `dist/types` of each package, and of the root, where imports between packages become relative. */
export function writeDeclarations(packages) {
  const rootPaths = new Map(
    packages.flatMap(({ name, entries }) => entries.map(({ specifier, stem }) => [specifier, `${name}/${stem}.js`])),
  );
  const compiled = mkdtempSync(join(tmpdir(), 'tapweave-types-'));
  try {
    compile(compiled);
    rmSync(join(root, 'dist/types'), { recursive: true, force: true });
    for (const { name, folder, entries } of packages) {
      rmSync(join(folder, 'dist/types'), { recursive: true, force: true });
      for (const [path, text] of reachableFiles(join(compiled, name, 'src'), entries)) {
        const toTop = '../'.repeat(path.split('/').length);
        const relative = text.replaceAll(specifiers, (id) => (rootPaths.has(id) ? toTop + rootPaths.get(id) : id));
        write(join(folder, 'dist/types', path), text);
        write(join(root, 'dist/types', name, path), relative);
      }
    }
  } finally {
    rmSync(compiled, { recursive: true, force: true });
  }
}
