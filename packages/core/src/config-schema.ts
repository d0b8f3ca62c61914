import type { Config } from './config.js';
import type { OptionsSchema } from './define-plugin.js';

const text: OptionsSchema = { type: 'string' };
const flag: OptionsSchema = { type: 'boolean' };
const form = (key: string, properties: Record<string, OptionsSchema>): OptionsSchema => ({
  type: 'object',
  properties,
  required: [key],
});

/** The forms of one input. */
export const inputSchema: OptionsSchema = {
  anyOf: [
    text,
    form('path', { path: text, encoding: text }),
    form('url', {
      url: text,
      headers: { type: 'object', additionalProperties: text },
      encoding: text,
      cache: { enum: ['prefer', 'fallback'] },
    }),
    form('text', { text, name: text }),
    form('data', { data: {}, name: text }),
  ],
};

/** What `generate` accepts. */
export const configSchema: OptionsSchema = form('plugins', {
  input: { anyOf: [inputSchema, { type: 'array', items: inputSchema }] },
  plugins: { type: 'array' },
  output: text,
  name: text,
  cwd: text,
  files: { type: 'object', additionalProperties: { type: ['string', 'object'] } },
  encoding: text,
  importExtension: { enum: ['.js', '.ts', ''] },
  strict: flag,
  lenient: flag,
  fold: flag,
  force: flag,
  check: flag,
  network: {
    type: 'object',
    properties: {
      allow: { type: 'array', items: text },
      timeout: { type: 'number', minimum: 1 },
      retries: { type: 'integer', minimum: 0 },
      cache: text,
      offline: flag,
    },
  },
  onProgress: { type: 'function' },
} satisfies Record<keyof Config, OptionsSchema>);
