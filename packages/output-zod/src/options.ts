import type { OptionsSchema } from '@tapweave/core';

/** The options of the zod output. */
export interface ZodOptions {
  /** Makes the client check its requests, its replies or both. */
  validate?: 'none' | 'requests' | 'replies' | 'both';
  /** With `false`, a `format` is only a label. */
  formats?: boolean;
  /** With `false`, a value may match several members of a `oneOf`. */
  exclusiveUnions?: boolean;
  /** With `false`, a schema with the keywords of an object or a list but no `type`, and its type, admit other values. */
  assumeTypes?: boolean;
  /** Parsing fills in the defaults of optional properties and parameters. */
  defaults?: boolean;
  /** The schemas of inputs read parameters from the text of a URL too. */
  coerce?: boolean;
  /** Schemas carry their descriptions at run time. */
  descriptions?: boolean;
  /** A `date-time` may lack its zone. */
  localTimes?: boolean;
  /** What parsing does with the keys that an object does not describe. */
  unknownKeys?: 'keep' | 'strip' | 'refuse';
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
    default: true,
  },
  defaults: {
    description: 'Parsing fills in the defaults of optional properties and parameters.',
    type: 'boolean',
    default: false,
  },
  coerce: {
    description: 'The schemas of inputs read parameters from the text of a URL too.',
    type: 'boolean',
    default: false,
  },
  descriptions: { description: 'Schemas carry their descriptions at run time.', type: 'boolean', default: false },
  localTimes: { description: 'A `date-time` may lack its zone.', type: 'boolean', default: false },
  unknownKeys: {
    description: 'What parsing does with the keys that an object does not describe.',
    enum: ['keep', 'strip', 'refuse'],
    default: 'keep',
  },
};
