import type { OutputFile } from '@tapweave/core';

const blockOrImport = /^[ \t]*(?:declare module |import \{([^}\n]*)\} from (['"])(.*?)\2;[ \t]*\r?\n)/gm;

/** Rules add the imports that the old parser forgot. Where a module has one already, the second would be an error. */
export function withoutRepeatedImports(file: OutputFile): OutputFile {
  const seen = new Set<string>();
  const text = file.text.replace(blockOrImport, (line, list: string | undefined, _quote, module: string) => {
    if (list === undefined) {
      seen.clear();
      return line;
    }
    const names = list.split(',').map((name) => name.trim());
    const fresh = names.filter((name) => name === '' || !seen.has(`${name} ${module}`));
    for (const name of names) seen.add(`${name} ${module}`);
    if (fresh.length === names.length) return line;
    return fresh.length === 0 ? '' : line.replace(`{${list}}`, () => `{ ${fresh.join(', ')} }`);
  });
  return { ...file, text };
}
