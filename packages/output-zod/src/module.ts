import {
  createFileBuilder,
  type Declaration,
  dependencyOrder,
  type Model,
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
  repliesOf,
  stringLiteral,
} from '@tapweave/typescript';
import type { Schema } from './context.js';
import { createContext } from './create-context.js';
import { indented } from './layout.js';
import { declareExports, type Exports, type OperationExports, zodFile } from './names.js';
import { printInput, printReplies, printValidation } from './operations.js';
import type { ZodOptions } from './options.js';
import { problems } from './problems.js';
import helperSource from './runtime/helpers.ts?raw';
import objectSource from './runtime/object-rules.ts?raw';
import timeSource from './runtime/times.ts?raw';
import textSource from './runtime/url-text.ts?raw';
import validationSource from './runtime/validation.ts?raw';
import { printDescription } from './scalars.js';

/** The options, and what the run provides. */
export type ZodSettings = Omit<ZodOptions, 'assumeTypes'> & { symbols: Symbols; report: Report };

const pure = '/* @__PURE__ */ ';

/** The helper type that keeps what users can do with a schema, such as `.pick()` or `.options`, and its arguments. */
function annotationOf({ shape, enum: isEnum }: Schema): [helper: string, filled?: string] {
  if (!shape?.size) return [isEnum ? 'EnumSchemaOf' : 'SchemaOf'];
  const filled: string[] = [];
  for (const { property, isFilled } of shape.values()) if (isFilled) filled.push(stringLiteral(property.name));
  return filled.length > 0 ? ['FilledSchemaOf', filled.join(' | ')] : ['ObjectSchemaOf'];
}

/** Makes the files for exports that have been published. */
export function printExports(model: Model, exports: Exports, settings: ZodSettings): OutputFile[] {
  const { symbols, report } = settings;
  const types = findTypes(model, symbols, 'zod-types.ts');
  const resolve = createResolver(model);
  const helpers = createSnippets([helperSource, objectSource, timeSource, textSource, validationSource].join('\n'));
  const { context, looseNames } = createContext(model, exports, helpers, settings);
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

  function printType(schema: Schema, key: SymbolKey): string {
    const [helper, filled] = annotationOf(schema);
    return `${helpers.use(helper)}<${imports.type(types.get(key))}${filled ? `, ${filled}` : ''}>`;
  }

  function printConstant(start: string, type: string, text: string): string {
    context.statement.size = 0;
    const head = `${start}: ${type} = ${pure}${helpers.use('define')}(() =>`;
    const fits = head.length + text.length < 110 && !text.includes('\n');
    return fits ? `${head} ${text});\n` : `${head}\n  ${indented(text)},\n);\n`;
  }

  function printDeclaration(declaration: Declaration): string[] {
    const { id, docs } = declaration;
    const name = exports.declarations.get(id);
    if (!name) return [];
    const schema = context.print(declaredType(declaration));
    context.defined.set(id, {
      ...schema,
      text: name,
      closed: undefined,
      ...(!schema.shape?.size && { open: undefined }),
    });
    const comment = printDocs({ summary: docs?.summary, description: docs?.description, deprecated: docs?.deprecated });
    const type = printType(schema, { of: 'declaration', id, role: 'type' });
    return [comment + printConstant(`export const ${name}`, type, schema.text + printDescription(docs, context))];
  }

  function printOperation(names: OperationExports): string[] {
    const { operation, replies, step } = names;
    const key = (role: string): SymbolKey => ({ of: 'operation', id: operation.id, role });
    const input = printInput(operation, resolve, context);
    const sections = [printConstant(`export const ${names.input}`, printType(input, key('input')), input.text)];
    const described = repliesOf(operation, resolve);
    if (replies) {
      const type = `${helpers.use('ReplySchemasOf')}<${imports.type(types.get(key('responses')))}>`;
      const table = context.call('define', `() => (${printReplies(described, context)})`);
      sections.push(`export const ${replies}: ${type} =\n  ${pure}${indented(table)};\n`);
    }
    if (step) {
      const values = printValidation(names, described, settings);
      sections.push(`export const ${step}: ApiStep = ${pure}${helpers.use('validation')}(${values});\n`);
    }
    return sections;
  }

  const builder = createFileBuilder();
  const append = (section: string): void => builder.append(`\n${section}`);
  for (const declaration of dependencyOrder(model.declarations)) printDeclaration(declaration).forEach(append);
  for (const operation of exports.operations) printOperation(operation).forEach(append);
  // Printing one of these may ask for more, which the loops then reach too.
  for (const { name, print } of context.wholes.named.values()) {
    append(printConstant(`const ${name}`, 'z.ZodType', print().text));
  }
  for (const [id, name] of looseNames) {
    const declaration = context.declarations.get(id);
    const text = declaration ? context.loose().print(declaredType(declaration)).text : 'z.unknown()';
    append(printConstant(`const ${name}`, 'z.ZodType', text));
  }
  const isEmpty = exports.declarations.size + exports.operations.length === 0;
  if (!isEmpty) append(helpers.print());
  const head = isEmpty ? 'export {};\n' : `import * as z from 'zod';\n${imports.print()}`;
  return [builder.finish(zodFile, printFile([head])), ...types.files];
}

/**
 * Makes `zod.ts` for the types whose names are in `symbols`. Where it has none, they get a file beside it.
 * A client takes up `validate` only if it is printed afterwards.
 */
export function printZod(model: Model, settings: ZodSettings): OutputFile[] {
  return printExports(model, declareExports(model, settings.symbols, settings), settings);
}
