import type { Generator, OutputFile } from '@tapweave/core';

const folder = 'replacements/';

/** Puts the files of `replacements/` over the output. Declarations that are new are added to the index. */
export async function withReplacements(files: OutputFile[], generator: Generator): Promise<OutputFile[]> {
  const texts = new Map(files.map(({ path, text }) => [path, text]));
  let references = '';
  const names = await generator.listFiles(`${folder}**/*`);
  for (const name of names) {
    const path = name.slice(folder.length);
    const source = await generator.readText(name);
    if (!source) continue;
    if (!texts.has(path) && /^[^"]+\.d\.ts$/.test(path)) references += `/// <reference path="./${path}" />\n`;
    texts.set(path, source.text);
  }
  const index = texts.get('index.d.ts');
  if (index !== undefined && !names.includes(`${folder}index.d.ts`)) texts.set('index.d.ts', index + references);
  return [...texts].map(([path, text]) => ({ path, text }));
}
