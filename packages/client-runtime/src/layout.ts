const ownImport = /^import [^;]*? from '\.\/([\w-]+)\.js';\n/gm;
const ownImports = /^(?:import [^;]*? from '\.\/[\w-]+\.js';\n)+/m;

/** A part as a client holds it: in one folder with all the others, and its imports in the order of their names. */
export function flatten(source: string): string {
  const text = source.replaceAll(/(?<= from ')\.\.\/[\w-]+(?=\/)/g, '.');
  return text.replace(ownImports, (block) =>
    [...block.matchAll(ownImport)]
      .sort(([, first = ''], [, second = '']) => (first < second ? -1 : 1))
      .map(([statement]) => statement)
      .join(''),
  );
}

/** The parts that a flattened part imports. */
export const importedParts = (text: string): string[] => [...text.matchAll(ownImport)].map(([, name = '']) => name);
