import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const compiler = fileURLToPath(new URL('../../node_modules/typescript/bin/tsc', import.meta.url));

const compilerOptions = {
  target: 'es2022',
  module: 'nodenext',
  types: [],
  strict: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  // Generated clients are .ts files, so this skips only the declarations of the platform and of packages.
  skipLibCheck: true,
  noEmit: true,
};

/** The file in which an error means that the compiler reduced a type, or one of its properties, to `never`. */
export const probeFile = 'never-probe.ts';

/** Makes the probe for the aliases of a client's `types.ts`, since only the compiler sees an intersection collapse. */
export function probeText(types) {
  const names = Array.from(types.matchAll(/^export type ([^\s=]+) =/gm), ([, name]) => name);
  if (names.length === 0) return 'export {};\n';
  return `import type * as api from './types.js';
type Keys<T> = keyof { [K in keyof T as string extends K ? never : [Required<T>[K]] extends [never] ? K : never]: 0 };
type Lost<T> = T extends readonly unknown[] ? never : T extends object ? Keys<T> : never;
type Probe<T> = [T] extends [never] ? 'itself' : Lost<T>;
type None<T extends never> = T;
${names.map((name, index) => `export type P${index} = None<Probe<api.${name}>>;`).join('\n')}
`;
}

/** Type-checks a folder of clients in one run, and returns the errors as `{ client, file, line, text }`. */
export function compile(folder) {
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  return new Promise((resolve, reject) => {
    execFile(
      process.execPath,
      [compiler, '--pretty', 'false'],
      { cwd: folder, maxBuffer: 2 ** 29 },
      (failure, output) => {
        const errors = output
          .split(/\n(?! )/)
          .filter(Boolean)
          .map((text) => {
            const [, client, file, line] = /^(\d+)\/(.+?)\((\d+),/.exec(text) ?? [];
            return { client: Number(client), file, line: Number(line), text: text.replace(/^\d+\//, '') };
          });
        const unplaced = errors.find(({ file }) => file === undefined);
        if (unplaced || (failure && errors.length === 0)) reject(unplaced ? new Error(unplaced.text) : failure);
        else resolve(errors);
      },
    );
  });
}
