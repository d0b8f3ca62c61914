export { type AmbientLayout, locateAmbientDeclarations } from './ambient/paths.js';
export { printAmbientFiles } from './ambient/print-files.js';
export type { ClientOptions } from './client/options.js';
export { type QueryPaging, queryPaging } from './client/paging.js';
export { defineClientOutput, printClient } from './client/plugin.js';
export { type Conversions, findConversions } from './conversions/find-conversions.js';
export { type ConversionKind, conversionKinds } from './conversions/survey.js';
export { wireModel } from './conversions/wire-model.js';
export {
  createResolver,
  type DeclarationStyle,
  declaredType,
  type EnumStyle,
  printDeclaration,
  type Resolve,
} from './printing/declarations.js';
export { type DocTag, printDocs } from './printing/docs.js';
export { printEntry } from './printing/entries.js';
export * from './printing/escape.js';
export * from './printing/identifiers.js';
export {
  createImports,
  type Importable,
  type ImportExtension,
  type ImportOptions,
  type Imports,
} from './printing/imports.js';
export { printBraces, printFile, printList } from './printing/layout.js';
export * from './printing/model-names.js';
export * from './printing/snippets.js';
export { printType, type TypeContext } from './printing/types.js';
export { type Body, replyBodies, requestBodies, successResponses } from './typings/bodies.js';
export { nameFlatCalls } from './typings/flat-names.js';
export { inputType } from './typings/input-type.js';
export { type Reply, repliesOf } from './typings/replies.js';
export * from './typings/type-symbols.js';
export { prepareTypings } from './typings/typings.js';
