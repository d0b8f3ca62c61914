import type { Generator, OutputFile } from '@tapweave/core';
import { commentText, printFile } from '@tapweave/typescript';
import type { JsonObject } from '../../json-objects.js';
import type { ApiSymbols } from '../library.js';

const referenceTo = (path: string): string => `/// <reference path="./${path}" />`;

function wantedPaths({ kind, name, module, basename }: JsonObject): string[] {
  if (kind === 'enum' || kind === 'namespace') return [`${kind}s/${name}`];
  if (typeof module !== 'string' || typeof basename !== 'string') return [];
  if (kind === 'interface') return [`interfaces/${module}.${basename}`];
  return kind === 'class' ? [`classes/${module}`, `classes/${module}.${basename}`] : [];
}

/** The file that the old parser gave each symbol, where that is a plain path of its own. */
function oldPaths(symbols: ApiSymbols): Map<string, string> {
  const paths = new Map<string, string>();
  const taken = new Set<string>();
  for (const symbol of symbols.values()) {
    const path = wantedPaths(symbol).find((each) => !taken.has(each.toLowerCase()));
    if (typeof symbol.name !== 'string' || paths.has(symbol.name) || !path) continue;
    if (!/^\w+(?:\/[\w$][\w$.-]{0,119})+$/.test(path)) continue;
    taken.add(path.toLowerCase());
    paths.set(symbol.name, `${path}.d.ts`);
  }
  return paths;
}

function moved(files: OutputFile[], moves: Map<string, string>, notes: OutputFile[]): OutputFile[] {
  const others = files.filter(({ path }) => path !== 'index.d.ts');
  const placed = [...others.map(({ path, text }) => ({ path: moves.get(path) ?? path, text })), ...notes];
  const paths = placed.map(({ path }) => path).sort();
  if (others.length === 0 || new Set(paths.map((path) => path.toLowerCase())).size < paths.length) return files;
  return [...placed, { path: 'index.d.ts', text: printFile([`${paths.map(referenceTo).join('\n')}\n`]) }];
}

/**
 * Gives each file the path that it had, since rules and replacements name files by it. A symbol that is declared
 * elsewhere, being substituted or jQuery's, keeps its file too, with a note.
 */
export function keepOldPaths({ hooks }: Generator, symbols: ApiSymbols, substituted: string[]): void {
  const moves = new Map<string, string>();
  const notes: OutputFile[] = [];
  hooks.emit.tap('ui5-parser', ({ symbols: published }) => {
    const fileOf = (id: string): string | undefined => published.get({ of: 'declaration', id, role: 'type' })?.file;
    for (const [name, path] of oldPaths(symbols)) {
      const file = fileOf(name);
      const elsewhere = substituted.includes(name) ? 'substituted.d.ts' : fileOf(`#${name}`);
      if (file) moves.set(file, path);
      else if (elsewhere) notes.push({ path, text: printFile([`// ${commentText(name)} is in ${elsewhere}.\n`]) });
    }
  });
  hooks.finish.tap('ui5-parser', (files) => moved(files, moves, notes));
}
