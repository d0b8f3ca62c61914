import type { OptionsSchema } from '@tapweave/core';

/** The options of the zod output. */
export interface ZodOptions {
  /** Makes the client check its requests, its replies or both. */
  validate?: 'none' | 'requests' | 'replies' | 'both';
  /** With `false`, a `format` is only a label. */
  formats?: boolean;
  /** With `false`, a value may match several members of a `oneOf`. */
  exclusiveUnions?: boolean;
  /** A schema with the keywords of an object or a list, but no `type`, is one. Otherwise its type admits other values. */
  assumeTypes?: boolean;
}

export const zodOptions: Record<keyof ZodOptions, OptionsSchema> = {
  validate: {
    description: 'Makes the client check its requests, its replies or both.',
    enum: ['none', 'requests', 'replies', 'both'],
    default: 'none',
  },
  formats: { description: 'With `false`, a `format` is only a label.', type: 'boolean', default: true },
  exclusiveUnions: {
    description: 'With `false`, a value may match several members of a `oneOf`.',
    type: 'boolean',
    default: true,
  },
  assumeTypes: {
    description: 'A schema with the keywords of an object or a list, but no `type`, is taken to be one.',
    type: 'boolean',
    default: false,
  },
};
