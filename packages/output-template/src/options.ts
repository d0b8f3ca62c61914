import type { OptionsSchema } from '@tapweave/core';
import type { Helper } from './engines/engine.js';
import type { PrepareOptions } from './prepared/context.js';
import type { TypeConverter, TypeTable } from './type-text.js';

/** How a template is run. Each is also an option of the plugin, as the default for all its templates. */
export interface TemplateSettings {
  /** Makes one file for each operation, tag or type. Without it there is one file. */
  each?: 'operation' | 'tag' | 'type';
  /** The data that the template gets; by default `model`. */
  context?: 'model' | 'swagger-codegen-prepare';
  /** Whether printed values are escaped. By default they are in HTML and XML, and in templates of swagger-codegen-prepare. */
  escape?: 'html' | 'none';
}

/** A template and where its text goes. */
export interface TemplateEntry<Template = string> extends TemplateSettings {
  template: Template;
  /** Relative to the output folder. By default it is the template's name without the engine's extension. */
  path?: string;
}

/** What all templates of a run share. */
export interface SharedOptions extends TemplateSettings, Pick<PrepareOptions, PreparedOption> {
  /** Further values at the top of every context. */
  data?: Record<string, unknown>;
  /** Further helpers, which replace built-in ones of the same name. */
  helpers?: Record<string, Helper>;
  /** Makes the helper `typeText` write another language. */
  typeConverter?: TypeConverter | TypeTable;
}

type PreparedOption = 'convertType' | 'defaultType' | 'typePropertyName';

/** The options of the HTML reference. */
export interface ReferenceOptions {
  /** By default `index.html`. */
  path?: string;
  /** By default the description's. */
  title?: string;
}

/** The options of the plugin. */
export interface TemplateOptions extends SharedOptions {
  templates?: (string | TemplateEntry)[];
  /** Globs of further templates that can be included by their file names. */
  partials?: string | string[];
  /** Writes the built-in HTML reference. */
  reference?: boolean | ReferenceOptions;
}

const settings: Record<keyof TemplateSettings, OptionsSchema> = {
  each: { enum: ['operation', 'tag', 'type'], description: 'Makes one file for each operation, tag or type.' },
  context: {
    enum: ['model', 'swagger-codegen-prepare'],
    default: 'model',
    description: 'The data that templates get.',
  },
  escape: {
    enum: ['html', 'none'],
    description: 'How printed values are escaped; by default in HTML, XML and templates of swagger-codegen-prepare.',
  },
};

const entry: OptionsSchema = {
  type: 'object',
  required: ['template'],
  properties: {
    template: { type: 'string', description: 'The template file.' },
    path: { type: 'string', description: 'The output file. With "each" it holds {name}.' },
    ...settings,
  },
};

/** The schema of each option. */
export const optionSchemas: Record<keyof TemplateOptions, OptionsSchema> = {
  templates: {
    type: 'array',
    items: { anyOf: [{ type: 'string' }, entry] },
    description: 'Eta, Handlebars, Mustache or Nunjucks files. The extension chooses the engine.',
  },
  ...settings,
  partials: {
    type: ['string', 'array'],
    items: { type: 'string' },
    description: 'Globs of further templates that can be included by their file names.',
  },
  data: { type: 'object', additionalProperties: {}, description: 'Further values at the top of every context.' },
  helpers: {
    type: 'object',
    additionalProperties: { type: 'function' },
    description: 'Further functions that templates can call.',
  },
  typeConverter: {
    type: ['function', 'object'],
    additionalProperties: { type: 'string' },
    description: 'Makes the helper typeText write another language: a function, or a table by kind of type.',
  },
  convertType: { type: 'function', description: 'For the prepared context: gives the type of a schema or parameter.' },
  defaultType: { description: 'For the prepared context: the "return" of a method without a typed success.' },
  typePropertyName: {
    type: 'string',
    default: '__type',
    description: 'For the prepared context: the key for the results of convertType.',
  },
  reference: {
    type: ['boolean', 'object'],
    properties: {
      path: { type: 'string', default: 'index.html', description: 'The output file.' },
      title: { type: 'string', description: "The page's title; by default the description's." },
    },
    description: 'Writes the built-in HTML reference.',
  },
};
