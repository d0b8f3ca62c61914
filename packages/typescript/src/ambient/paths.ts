import type { Declaration, Model } from '@tapweave/core';
import { isOfExistingModule } from '../augmenting/print-augmentations.js';

/** `library` makes one file for each library. `symbol` makes one for each class, enum, interface and namespace. */
export type AmbientLayout = 'library' | 'symbol';

const longestSegment = 120;
const deviceName = /^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

function safeSegment(text: string): string {
  const segment = text.replace(/[^\w$@.-]|^\.|\.$/g, '_').slice(0, longestSegment) || '_';
  return segment.replace(deviceName, '$&_');
}

const safePath = (text: string): string => text.split('/').map(safeSegment).join('/');

/** The paths that a symbol's file may have, the best first. */
function pathsOf({ kind, name, scope, definedIn }: Declaration): string[] {
  const module = scope?.module ?? definedIn;
  const path = [...(scope?.namespace ?? []), name].join('.');
  const fullName = safeSegment(scope?.module === undefined ? path : `${scope.module.replaceAll('/', '.')}.${path}`);
  const inModule = module === undefined ? fullName : safePath(`${module}.${name.replaceAll('/', '_')}`);
  switch (kind) {
    case 'class':
      return module === undefined ? [`classes/${fullName}`] : [`classes/${safePath(module)}`, `classes/${inModule}`];
    case 'interface':
      return [`interfaces/${inModule}`];
    case 'enum':
      return [`enums/${fullName}`];
    case 'alias':
      return [`types/${fullName}`];
    case 'namespace':
    case 'function':
    case 'variable':
      return [`namespaces/${fullName}`];
  }
}

/** For the id of each declaration that is written and has a scope, the path of its file. No two paths differ only in case. */
export function locateAmbientDeclarations(model: Model, layout: AmbientLayout = 'library'): Map<string, string> {
  const scoped = model.declarations.filter(
    (declaration) => declaration.scope && !declaration.foreign && !isOfExistingModule(declaration),
  );
  const taken = new Set(['index']);
  const claim = (wanted: string[]): string => {
    let path = wanted.find((each) => !taken.has(each.toLowerCase()));
    for (let number = 2; path === undefined; number++) {
      if (!taken.has(`${wanted.at(-1)}-${number}`.toLowerCase())) path = `${wanted.at(-1)}-${number}`;
    }
    taken.add(path.toLowerCase());
    return `${path}.d.ts`;
  };
  const shared = new Map<string, string>();
  const share = (path: string): string => {
    const file = shared.get(path) ?? claim([path]);
    shared.set(path, file);
    return file;
  };
  const libraries = new Map<string, string>();
  const libraryFile = ({ library = 'library' }: Declaration): string => {
    if (!libraries.has(library)) libraries.set(library, share(safeSegment(library)));
    return libraries.get(library) as string;
  };
  if (layout === 'library') return new Map(scoped.map((declaration) => [declaration.id, libraryFile(declaration)]));

  const ids = new Set(scoped.map(({ id }) => id));
  const files = new Map<string, string>();
  const fileOf = (declaration: Declaration): string => {
    const { kind, scope, derived, partOf } = declaration;
    if (kind === 'namespace' && declaration.text !== undefined) return libraryFile(declaration);
    if (derived && partOf === undefined) return libraryFile(declaration);
    // What one module's value or one namespace holds stays together.
    const holder = partOf !== undefined && scope?.module !== undefined && scope.namespace === undefined;
    return holder
      ? share(`namespaces/${safeSegment(scope.module?.replaceAll('/', '.') ?? '')}`)
      : claim(pathsOf(declaration));
  };
  const isPart = ({ partOf }: Declaration): boolean => partOf !== undefined && ids.has(partOf);
  // The class after which a module is named gets the module's path.
  const isMain = ({ name, scope, definedIn }: Declaration): boolean =>
    `/${scope?.module ?? definedIn}`.endsWith(`/${name}`);
  for (const declaration of [...scoped.filter(isMain), ...scoped]) {
    if (!isPart(declaration) && !files.has(declaration.id)) files.set(declaration.id, fileOf(declaration));
  }
  for (const declaration of scoped.filter(isPart)) {
    files.set(declaration.id, files.get(declaration.partOf ?? '') ?? fileOf(declaration));
  }
  return files;
}
