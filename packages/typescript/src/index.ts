export { type Body, replyBodies, requestBodies, successResponses } from './bodies.js';
export { createResolver, declaredType, type EnumStyle, printDeclaration, type Resolve } from './declarations.js';
export { type DocTag, printDocs } from './docs.js';
export * from './escape.js';
export * from './identifiers.js';
export * from './imports.js';
export { printBraces, printFile, printList } from './layout.js';
export * from './model-names.js';
export { printSignature, printType, type TypeContext } from './types.js';
