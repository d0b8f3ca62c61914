import source from './makers.ts?raw';

/** The TypeScript of the functions that recipes call, for `createSnippets`. */
export const makerSource: string = source;
