import { definePlugin, type OptionsSchema, type PluginFactory } from '@tapweave/core';
import type { ReadingOptions } from './options.js';
import { type ParseUi5Options, parseUi5 } from './parse.js';
import { isApiJson } from './reading/api-json.js';
import { defaultRoot, type SdkOptions, sdkInputs } from './reading/sdk.js';

export { toMarkdown } from './reading/markdown.js';
export { isApiJson, type ParseUi5Options, parseUi5 };

/** The options of the plugin: how to read api.json files, and which to download. */
export interface Ui5Options extends ReadingOptions, SdkOptions {}

const texts = (description: string): OptionsSchema => ({
  type: 'object',
  additionalProperties: { type: 'string' },
  description,
});

/** Reads UI5 api.json files, from the inputs or from the SDK. */
const inputUi5: PluginFactory<Ui5Options> = definePlugin<Ui5Options>({
  name: 'input-ui5',
  options: {
    version: { type: 'string', description: 'The UI5 version whose api.json files are downloaded.' },
    libraries: { type: 'array', items: { type: 'string' }, description: 'The libraries to download besides the core.' },
    root: { type: 'string', default: defaultRoot, description: 'The address of the SDK.' },
    strict: {
      type: 'boolean',
      default: false,
      description:
        'Enforce protected methods, check the names of properties, events and classes, and require event parameters.',
    },
    globals: {
      type: 'boolean',
      default: false,
      description: 'Declare global names such as sap.m.Button, not modules.',
    },
    conventions: {
      enum: ['openui5', 'named'],
      default: 'openui5',
      description: 'The exports of @openui5/types, or classes exported by name and all else global.',
    },
    only: {
      type: 'array',
      items: { type: 'string' },
      description: "Write only these libraries, in a form that also compiles on SAP's typings.",
    },
    plainSettings: {
      type: 'boolean',
      default: false,
      description: "Declare $XSettings without a type parameter, exactly as SAP's typings do.",
    },
    typeMap: texts('Replacements for type names and whole type expressions.'),
    substitutedTypes: texts('For each symbol to leave out, the global TypeScript declaration that takes its place.'),
    parameterNames: texts('Replacements for the names of parameters and of their properties.'),
  },
  apply(generator, options) {
    for (const input of sdkInputs(options, generator.report)) generator.addInput(input);
    generator.hooks.parse.tap('input-ui5', ({ take, add }) => {
      const documents = take(({ data }) => isApiJson(data));
      if (documents.length > 0) add(parseUi5(documents, { ...options, report: generator.report }));
    });
  },
});

export default inputUi5;
