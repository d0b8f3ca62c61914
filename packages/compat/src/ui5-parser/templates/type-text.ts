import { type Declaration, mapDeclarationTypes, mapType, type Type } from '@tapweave/core';
import { identifier, printType, stringLiteral } from '@tapweave/typescript';
import { basenameOf, type Library } from '../library.js';
import { settingsId } from './plain-model.js';

/** A class that a modular class's template has to import. */
export interface ImportContext {
  name: string;
  basename: string;
  module: string;
  alias: string | undefined;
}

/** Prints types as one symbol's file sees them. */
export interface TypePrinter {
  /** By the full name of the class. */
  imports: Map<string, ImportContext>;
  /** `variables` are the type parameters that the template declares. All others become `any`. */
  print(type: Type, variables?: string[]): string;
}

function importsOf(owner: Declaration, library: Library): Map<string, ImportContext> {
  const imports = new Map<string, ImportContext>();
  if (owner.kind !== 'class' || owner.scope?.module === undefined) return imports;
  const taken = new Set([basenameOf(owner, library)]);
  const note = (type: Type): Type => {
    const target = type.kind === 'reference' ? library.find(type.id) : undefined;
    const module = target?.scope?.module;
    if (target?.kind !== 'class' || module === undefined || target === owner || imports.has(target.id)) return type;
    const basename = basenameOf(target, library);
    const alias = taken.has(basename) ? identifier(target.id.replaceAll('.', '_')) : undefined;
    taken.add(basename);
    imports.set(target.id, { name: target.id, basename, module, alias });
    return type;
  };
  // The base class comes first, so that it keeps its own name.
  for (const declaration of [owner, library.find(settingsId(owner.id))]) {
    if (declaration) mapDeclarationTypes(declaration, note);
  }
  return imports;
}

/** Replaces what rests on a type parameter that the template does not declare. */
function erase(type: Type, variables: string[]): Type {
  const erased: Type = { kind: 'any' };
  return mapType(type, (inner) => {
    if (inner.kind === 'variable') return variables.includes(inner.name) ? inner : erased;
    if (inner.kind === 'indexed') return inner.object === erased || inner.index === erased ? erased : inner;
    if (inner.kind === 'union') return inner.members.includes(erased) ? erased : inner;
    return inner.kind === 'reference' && inner.arguments?.includes(erased) ? erased : inner;
  });
}

/** A modular class names other classes through its `imports`. Elsewhere they are `import('…')` types. */
export function createTypePrinter(owner: Declaration, library: Library): TypePrinter {
  const imports = importsOf(owner, library);
  const isModular = owner.kind === 'class' && owner.scope?.module !== undefined;
  const ownName = basenameOf(owner, library);
  const baseId = owner.kind === 'class' && owner.extends?.kind === 'reference' ? owner.extends.id : undefined;

  const reference = (id: string): string => {
    const target = library.find(id);
    if (!target?.scope) return 'any';
    if (isModular && id === owner.id) return ownName;
    if (isModular && id === settingsId(owner.id)) return `I${ownName}Settings`;
    const imported = imports.get(id);
    // Templates import the base class themselves, under a name of their choice if its own is taken.
    if (imported && !(id === baseId && imported.alias)) return imported.alias ?? imported.basename;
    const { module, namespace = [], export: exported } = target.scope;
    const path = exported === 'default' ? 'default' : [...namespace, target.name].join('.');
    return module === undefined ? path : `import(${stringLiteral(module)}).${path}`;
  };
  const locals = new Set([ownName, ...[...imports.values()].map(({ basename, alias }) => alias ?? basename)]);
  const context = { reference, shadows: (name: string) => locals.has(name), compact: true };
  return { imports, print: (type, variables = []) => printType(erase(type, variables), context) };
}
