export { type ParserConfigOptions, parserConfig } from './config.js';
export { Parser } from './parser.js';
