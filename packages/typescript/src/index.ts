export { type AmbientLayout, locateAmbientDeclarations } from './ambient/paths.js';
export { printAmbientFiles } from './ambient/print-files.js';
export { type Body, replyBodies, requestBodies, successResponses } from './bodies.js';
export type { ClientOptions } from './client/options.js';
export { defineClientOutput, printClient } from './client/plugin.js';
export {
  createResolver,
  type DeclarationStyle,
  declaredType,
  type EnumStyle,
  printDeclaration,
  type Resolve,
} from './declarations.js';
export { type DocTag, printDocs } from './docs.js';
export * from './escape.js';
export { nameFlatCalls } from './flat/names.js';
export * from './identifiers.js';
export { createImports, type Importable, type ImportExtension, type ImportOptions, type Imports } from './imports.js';
export { inputType } from './input-type.js';
export { printBraces, printFile, printList } from './layout.js';
export * from './model-names.js';
export * from './snippets.js';
export * from './type-symbols.js';
export { printType, type TypeContext } from './types.js';
export { prepareTypings } from './typings.js';
