import type { OptionsSchema } from '@tapweave/core';
import { paginationSchema } from './pagination.js';
import type { PolicyRule } from './policy.js';
import type { Selector } from './selector.js';
import type { ModelOptions } from './transform.js';

const oneOrList = (description: string, schema: OptionsSchema, ...others: OptionsSchema[]): OptionsSchema => ({
  description,
  anyOf: [schema, { type: 'array', items: schema }, ...others],
});
const patterns = (description: string): OptionsSchema => oneOrList(description, { type: ['string', 'regexp'] });
const strings = (description: string): OptionsSchema => ({
  description,
  type: 'object',
  additionalProperties: { type: 'string' },
});
const renaming = (description: string): OptionsSchema => ({ ...strings(description), type: ['object', 'function'] });

const selector: OptionsSchema = {
  type: 'object',
  properties: {
    tags: patterns('Tags, with * for any text.'),
    paths: patterns('Path templates, with * within a segment and ** across segments.'),
    methods: oneOrList('HTTP methods, in any letter case.', { type: 'string' }),
    operations: patterns('Names of operations, with * for any text.'),
    types: patterns('Names of types and other declarations, with * for any text.'),
    modules: patterns('Modules, with * within a segment and ** across segments.'),
    deprecated: { description: 'Whether it must be deprecated, or must not.', type: 'boolean' },
  } satisfies Record<keyof Selector, OptionsSchema>,
};

const match = oneOrList('The operations that it is for. By default, all.', selector);

const policy: OptionsSchema = {
  type: 'object',
  properties: {
    match,
    timeout: { description: 'Milliseconds to wait for the reply.', type: 'number', minimum: 1 },
    dedupe: { description: 'A call that equals one in flight shares its outcome.', type: 'boolean' },
    checkArguments: { description: 'Checks arguments at run time before anything is sent.', type: 'boolean' },
    headers: strings('Headers that every call sends. They are written into the generated code.'),
    cacheBuster: { description: 'A query parameter that carries the time of the call.', type: 'string' },
    mode: { description: 'The mode of the Fetch standard.', enum: ['cors', 'no-cors', 'same-origin'] },
    credentials: { description: 'When a browser sends cookies.', enum: ['omit', 'same-origin', 'include'] },
    cache: {
      description: 'How a browser uses its cache.',
      enum: ['default', 'no-store', 'reload', 'no-cache', 'force-cache', 'only-if-cached'],
    },
    language: { description: "The language of the policy's messages.", enum: ['english', 'chinese'] },
    messages: {
      description: "Texts that replace the policy's messages.",
      type: 'object',
      properties: Object.fromEntries(
        ['missingArgument', 'wrongType', 'missingField', 'timeout', 'network'].map((key) => [key, { type: 'string' }]),
      ),
    },
  } satisfies Record<keyof PolicyRule, OptionsSchema>,
};

const unwrap: OptionsSchema = {
  type: 'object',
  required: ['field'],
  properties: {
    field: { description: 'The field that callers get in place of the whole body.', type: 'string' },
    success: {
      description: 'The fields that must have these values, or else the call fails.',
      type: 'object',
      additionalProperties: { type: ['string', 'number', 'boolean', 'null'] },
    },
    required: { description: 'Takes the field to be always there.', type: 'boolean' },
    match,
  },
};

export const options: Record<keyof ModelOptions, OptionsSchema> = {
  include: oneOrList('Keeps only what a selector chooses, and the types that it uses.', selector),
  exclude: oneOrList('Drops what a selector chooses. A type that is still used stays.', selector),
  prune: { description: 'Drops the types that nothing uses. On by default with include or exclude.', type: 'boolean' },
  dates: { description: 'Makes date-time strings Date values, at run time too.', type: 'boolean', default: false },
  int64: {
    description: 'The type of int64 values. With bigint and string, clients keep every digit.',
    enum: ['number', 'bigint', 'string'],
    default: 'number',
  },
  case: {
    description: 'With camel, properties and path and query parameters are camelCase in the program.',
    enum: ['keep', 'camel'],
    default: 'keep',
  },
  formats: strings('TypeScript types by format, such as { "uuid": "Uuid" }. They change no value.'),
  typeMap: strings('TypeScript types by the name of a declaration, a global or a primitive.'),
  unwrap: oneOrList('An envelope to take off successful replies, or just its field.', unwrap, { type: 'string' }),
  policy: oneOrList('What clients do around each request.', policy),
  pagination: paginationSchema(match),
  rename: {
    description: 'New names by old ones, with * for any text, or functions.',
    type: 'object',
    properties: {
      operations: renaming('New names for operations.'),
      tags: renaming('New names for the groups of operations.'),
      types: renaming('New names for types.'),
    },
  },
};
