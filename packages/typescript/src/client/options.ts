import type { OptionsSchema } from '@tapweave/core';
import type { EnumStyle } from '../printing/declarations.js';
import type { ImportExtension } from '../printing/imports.js';

/** How a client is laid out. */
export interface ClientOptions {
  /** What ends the path of an import between generated files; by default what the project needs. */
  importExtension?: ImportExtension;
  /** With `tag`, each tag's operations have a file of their own. */
  split?: 'none' | 'tag';
  /** With `const`, each named enum is also an object of its values. */
  enums?: EnumStyle;
  /** The parameters that a client supplies, so that its calls need not. */
  clientParameters?: string[];
}

/** The schemas of the options that every client output takes. */
export const clientOptions: Record<keyof ClientOptions, OptionsSchema> = {
  importExtension: {
    description: 'What ends the path of an import between generated files.',
    enum: ['.js', '.ts', ''],
  },
  split: {
    description: 'Puts the operations in one file, or in one for each tag.',
    enum: ['none', 'tag'],
    default: 'none',
  },
  enums: {
    description: 'Writes each named enum as a union, or also as a constant object.',
    enum: ['union', 'const'],
    default: 'union',
  },
  clientParameters: {
    description: 'The parameters that a client supplies, so that its calls need not.',
    type: 'array',
    items: { type: 'string' },
  },
};
