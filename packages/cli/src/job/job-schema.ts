import type { Config, OptionsSchema } from '@tapweave/core';
import type { Job } from './job.js';
import { addOns, presets } from './presets.js';

const text = (description: string): OptionsSchema => ({ description, type: 'string' });
const toggle = (description: string): OptionsSchema => ({ description, type: 'boolean', default: false });
const texts: OptionsSchema = { type: 'array', items: { type: 'string' } };
/** An object whose keys a plugin checks. */
const openObject: OptionsSchema = { type: 'object' };

const encoding = text('The encoding of text that marks none itself, such as gbk.');
const inputName = text('What problems call this input.');
const inputForms: OptionsSchema[] = [
  text('A file, glob or URL, or - for standard input.'),
  { type: 'object', required: ['path'], properties: { path: text('A file or glob.'), encoding } },
  {
    type: 'object',
    required: ['url'],
    properties: {
      url: text('Where to download the description.'),
      headers: { description: 'Sent to this origin only.', type: 'object', additionalProperties: { type: 'string' } },
      cache: {
        description: 'When to use a cached copy: always, or if the download fails.',
        enum: ['prefer', 'fallback'],
      },
      encoding,
    },
  },
  { type: 'object', required: ['text'], properties: { text: text('The description as text.'), name: inputName } },
  { type: 'object', required: ['data'], properties: { data: { description: 'The description.' }, name: inputName } },
];

export const pluginEntrySchema = {
  type: 'object',
  required: ['name'],
  properties: {
    name: text('The package or file whose default export makes the plugin.'),
    options: { ...openObject, description: "The plugin's options." },
  },
} satisfies OptionsSchema;

/** The keys of a job that go to the kernel as they are. */
export const kernelKeys: Record<Exclude<keyof Config, 'plugins'>, OptionsSchema> = {
  input: { description: 'What to read.', anyOf: [...inputForms, { type: 'array', items: { anyOf: inputForms } }] },
  output: text('The folder to write to.'),
  name: text('Tells apart the jobs that share an output folder.'),
  cwd: text("The folder from which relative paths start; by default the config's."),
  encoding,
  importExtension: {
    description: 'How relative imports end; by default as the project needs.',
    enum: ['.js', '.ts', ''],
  },
  strict: toggle('Makes warnings fatal.'),
  lenient: toggle('Turns a dangling reference into unknown.'),
  fold: { description: 'Folds warnings that repeat.', type: 'boolean', default: true },
  force: toggle('Overwrites files that Tapweave did not write.'),
  check: toggle('Writes nothing, and fails if writing would change anything.'),
  network: {
    description: 'How URLs are read.',
    type: 'object',
    properties: {
      allow: { ...texts, description: 'Further origins that references may lead to.' },
      timeout: { description: 'Milliseconds for one attempt.', type: 'number', minimum: 1 },
      retries: { description: 'How often a failed download is repeated.', type: 'integer', minimum: 0 },
      cache: text('The folder for cached downloads.'),
      offline: toggle('Reads URLs from the cache alone.'),
    },
  },
  files: { ...openObject, description: 'Sources by name that are read from here and not from the disk.' },
  onProgress: { description: 'Called as the run advances.', type: 'function' },
};

/** The keys of a job. Those that hold a plugin's options are checked once that plugin is loaded. */
export const jobKeys: Record<keyof Job, OptionsSchema> = {
  $schema: text('For editors.'),
  version: { description: 'The version of the config format.', enum: [1], default: 1 },
  ...kernelKeys,
  preset: { description: 'What to generate; by default it follows from the input.', enum: Object.keys(presets) },
  with: { description: 'Further files beside the client.', type: 'array', items: { enum: [...addOns] } },
  plugins: { description: 'Further plugins, or built-in ones with their options.', type: 'array' },
  split: { description: 'One file of operations, or one for each tag.', enum: ['none', 'tag'], default: 'none' },
  enums: {
    description: 'Enums as unions alone, or as constant objects too; all also names inline enums.',
    enum: ['union', 'const', 'all'],
    default: 'union',
  },
  names: {
    description: 'Whether names lose what frameworks add to them.',
    enum: ['source', 'tidy'],
    default: 'source',
  },
  clientParameters: {
    description: 'The parameters that a client supplies, so that its calls need not.',
    type: 'array',
    items: { type: 'string' },
  },
  dates: toggle('Makes date-time values Date objects, in the types and at run time.'),
  int64: {
    description: 'The type of int64 values. A bigint or string keeps every digit.',
    enum: ['number', 'bigint', 'string'],
    default: 'number',
  },
  case: {
    description: 'How programs spell properties, and path and query parameters.',
    enum: ['keep', 'camel'],
    default: 'keep',
  },
  format: {
    description: 'The module format.',
    enum: ['typescript', 'esm', 'commonjs', 'browser'],
    default: 'typescript',
  },
  package: {
    description: 'Makes the output a package that can be published: its name, or any fields of its package.json.',
    anyOf: [{ type: 'string' }, openObject],
  },
  globalName: text('The global variable that a browser script defines.'),
  target: {
    description: 'The language level of JavaScript formats.',
    enum: [...Array.from({ length: 10 }, (_, index) => `es${2015 + index}`), 'esnext'],
  },
  formatter: {
    description: "The project's formatter, which formats the files before they are compared and written.",
    enum: ['prettier', 'biome', 'oxfmt'],
  },
  policy: { ...openObject, description: 'What the client does around every call.' },
  pagination: {
    description: 'How operations page, by their name or as a list of rules. False switches paging off.',
    anyOf: [openObject, { type: 'array' }, { enum: [false] }],
  },
  validate: { description: 'What the client checks with zod.', enum: ['requests', 'replies', 'both'] },
  lang: { description: "The language of an endpoint list's messages.", enum: ['english', 'chinese'] },
  overlay: { description: 'Overlay files to apply to the description.', anyOf: [{ type: 'string' }, texts] },
  template: {
    description: 'Template files, or the options of @tapweave/output-template.',
    anyOf: [{ type: 'string' }, texts, openObject],
  },
  ui5: { ...openObject, description: 'The options of @tapweave/input-ui5.' },
};
