import {
  type Declaration,
  dependencyOrder,
  type Model,
  mapModelTypes,
  type OutputFile,
  type Report,
  type SymbolKey,
  type Symbols,
} from '@tapweave/core';
import {
  createImports,
  createResolver,
  createSnippets,
  declaredType,
  findTypes,
  printDocs,
  printFile,
  type Snippets,
} from '@tapweave/typescript';
import type { Context, Schema } from './context.js';
import helperSource from './helpers.ts?raw';
import { indented } from './layout.js';
import { declareExports, type Exports, type OperationExports, zodFile } from './names.js';
import { printInput, printReplies, printValidation } from './operations.js';
import type { ZodOptions } from './options.js';
import { problems } from './problems.js';
import { printSchema } from './schema.js';
import { createTags } from './tags.js';
import validationSource from './validation.ts?raw';

/** The options, and what the run provides. */
export type ZodSettings = Omit<ZodOptions, 'assumeTypes'> & { symbols: Symbols; report: Report };

const pure = '/* @__PURE__ */ ';

function hasDates(model: Model): boolean {
  let found = false;
  mapModelTypes(model, (type) => {
    found ||= type.kind === 'date';
    return type;
  });
  return found;
}

function createContext(model: Model, exports: Exports, helpers: Snippets, settings: ZodSettings): Context {
  const declarations = new Map(model.declarations.map((declaration) => [declaration.id, declaration]));
  const context: Context = {
    declarations,
    names: exports.declarations,
    defined: new Map(),
    size: 0,
    tags: createTags(declarations),
    hasDates: hasDates(model),
    formats: settings.formats ?? true,
    exclusiveUnions: settings.exclusiveUnions ?? true,
    report: settings.report,
    call: (helper, ...values) => `${helpers.use(helper)}(${values.join(', ')})`,
    print: (type, known) => printSchema(type, known, context),
  };
  return context;
}

/** The helper type that keeps what users can do with a schema, such as `.pick()` or `.options`. */
function annotationOf(schema: Schema): string {
  return schema.shape?.size ? 'ObjectSchemaOf' : schema.enum ? 'EnumSchemaOf' : 'SchemaOf';
}

/** Makes the files for exports that have been published. */
export function printExports(model: Model, exports: Exports, settings: ZodSettings): OutputFile[] {
  const { symbols, report } = settings;
  const types = findTypes(model, symbols, 'zod-types.ts');
  const resolve = createResolver(model);
  const helpers = createSnippets(`${helperSource}\n${validationSource}`);
  const context = createContext(model, exports, helpers, settings);
  const clientTypes = ['ApiReply', 'ApiStep'].flatMap((id) => symbols.get({ of: 'shared', id, role: 'export' }) ?? []);
  const imports = createImports(zodFile, {
    isTaken: (name, symbol) =>
      exports.namer.has(name) || (helpers.mentions(name) && !clientTypes.some((own) => own === symbol)),
  });

  // These come first, so that a declaration of the same name is the one that gets an alias.
  if (exports.operations.some(({ step }) => step)) {
    if (clientTypes.length === 0) report(problems['no-client']({}));
    for (const symbol of clientTypes) imports.type(symbol);
  }

  function printConstant(name: string, annotation: string, key: SymbolKey, text: string): string {
    context.size = 0;
    const type = `${helpers.use(annotation)}<${imports.type(types.get(key))}>`;
    const head = `export const ${name}: ${type} = ${pure}${helpers.use('define')}(() =>`;
    const fits = head.length + text.length < 110 && !text.includes('\n');
    return fits ? `${head} ${text});\n` : `${head}\n  ${indented(text)},\n);\n`;
  }

  function printDeclaration(declaration: Declaration): string[] {
    const { id, docs } = declaration;
    const name = exports.declarations.get(id);
    if (!name) return [];
    const schema = context.print(declaredType(declaration));
    context.defined.set(id, { ...schema, text: name, ...(!schema.shape?.size && { open: undefined }) });
    const comment = printDocs({ summary: docs?.summary, description: docs?.description, deprecated: docs?.deprecated });
    return [comment + printConstant(name, annotationOf(schema), { of: 'declaration', id, role: 'type' }, schema.text)];
  }

  function printOperation(names: OperationExports): string[] {
    const { operation, replies, step } = names;
    const key = (role: string): SymbolKey => ({ of: 'operation', id: operation.id, role });
    const input = printInput(operation, resolve, context);
    const sections = [printConstant(names.input, annotationOf(input), key('input'), input.text)];
    if (replies) {
      const type = `${helpers.use('ReplySchemasOf')}<${imports.type(types.get(key('responses')))}>`;
      const table = context.call('define', `() => (${printReplies(operation, resolve, context)})`);
      sections.push(`export const ${replies}: ${type} =\n  ${pure}${indented(table)};\n`);
    }
    if (step) {
      const values = printValidation(names, settings, resolve);
      sections.push(`export const ${step}: ApiStep = ${pure}${helpers.use('validation')}(${values});\n`);
    }
    return sections;
  }

  const sections = [
    ...dependencyOrder(model.declarations).flatMap(printDeclaration),
    ...exports.operations.flatMap(printOperation),
  ];
  const head = sections.length > 0 ? `import * as z from 'zod';\n${imports.print()}` : 'export {};\n';
  return [{ path: zodFile, text: printFile([head, ...sections, helpers.print()]) }, ...types.files];
}

/**
 * Makes `zod.ts` for the types whose names are in `symbols`. Where it has none, they get a file beside it.
 * A client takes up `validate` only if it is printed afterwards.
 */
export function printZod(model: Model, settings: ZodSettings): OutputFile[] {
  return printExports(model, declareExports(model, settings.symbols, settings), settings);
}
