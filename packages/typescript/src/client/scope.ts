import type { Transport } from '@tapweave/client-runtime';
import type { Model, Symbols } from '@tapweave/core';
import type { Survey } from '../conversions/survey.js';
import type { Resolve } from '../printing/declarations.js';
import { createImports, type Importable, type Imports } from '../printing/imports.js';
import type { ModelNames } from '../printing/model-names.js';
import type { OperationScope } from '../typings/operation-types.js';
import type { ClientOptions } from './options.js';
import type { PolicySteps } from './policy-steps.js';

/** The file of the model's declarations. */
export const typesFile = 'types.ts';
/** The file that binds the runtime to one API. */
export const clientFile = 'client.ts';

/** What all files of one client share. */
export interface ClientScope {
  model: Model;
  transport: Transport;
  options: ClientOptions;
  symbols: Symbols;
  names: ModelNames;
  resolve: Resolve;
  conversions?: Survey | undefined;
  policy: PolicySteps;
  /** The parts of the runtime that the files have asked for so far. */
  parts: Set<string>;
}

/** One file of a client, while it is printed. */
export interface FileScope extends ClientScope, OperationScope {
  imports: Imports;
  /** Imports a value from a part of the runtime, which the client then carries. */
  runtime(part: string, name: string): string;
  /** Like `runtime`, for a type. */
  runtimeType(part: string, name: string): string;
}

/** The file in which a client carries a part of the runtime. */
export const runtimeFile = (part: string): string => `runtime/${part}.ts`;

/** Marks a call that bundlers may drop with the operation that holds it. */
export const pure = '/* @__PURE__ */ ';

/** The function, which then works out each answer once. */
function remembering<Answer extends object | string>(answer: (key: string) => Answer): (key: string) => Answer {
  const known = new Map<string, Answer>();
  return (key) => {
    let found = known.get(key);
    if (found === undefined) {
      found = answer(key);
      known.set(key, found);
    }
    return found;
  };
}

/** Starts a file that may hold any of the model's names. */
export function openFile(file: string, client: ClientScope): FileScope {
  const { names, parts, options } = client;
  const imports = createImports(file, {
    importExtension: options.importExtension,
    isTaken: (name, symbol) => names.namer.has(name) && !('file' in symbol && symbol.file === typesFile),
  });
  const inRuntime = (part: string, name: string): Importable => {
    parts.add(part);
    return { name, file: runtimeFile(part) };
  };
  const reference = remembering((id) => {
    const name = names.declarations.get(id);
    return name ? imports.type({ name, file: typesFile }) : 'unknown';
  });
  const values = remembering((part) => remembering((name) => imports.value(inRuntime(part, name))));
  const types = remembering((part) => remembering((name) => imports.type(inRuntime(part, name))));
  return {
    ...client,
    imports,
    types: { reference, shadows: names.namer.has, resolve: client.resolve },
    runtime: (part, name) => values(part)(name),
    runtimeType: (part, name) => types(part)(name),
  };
}
