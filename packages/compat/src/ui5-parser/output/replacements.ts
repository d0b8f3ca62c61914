import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodeText, type Generator, type OutputFile } from '@tapweave/core';
import { problems } from '../problems.js';

const folder = 'replacements/';

/** Whether a file on the disk is no text, such as a thumbnail cache. Reading it as text would fail the run. */
function isBinary(name: string, cwd: string): boolean {
  try {
    return decodeText(readFileSync(resolve(cwd, name)), { name, report: () => undefined }) === undefined;
  } catch {
    return false;
  }
}

/** Puts the files of `replacements/` over the output. Declarations that are new are added to the index. */
export async function withReplacements(files: OutputFile[], generator: Generator): Promise<OutputFile[]> {
  const texts = new Map(files.map(({ path, text }) => [path, text]));
  let references = '';
  const names = [...(await generator.listFiles(`${folder}**/*`)), ...(await generator.listFiles(`${folder}**/.*`))];
  for (const name of names) {
    if (isBinary(name, generator.cwd)) {
      generator.report(problems['binary-replacement']({ name }));
      continue;
    }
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
