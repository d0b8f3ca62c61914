import { definePlugin, type Generator, type OptionsSchema, type PluginFactory } from '@tapweave/core';
import type { ReadingOptions } from './options.js';
import { type ParseUi5Options, parseUi5 } from './parse.js';
import { problems } from './problems.js';
import { isProject, locatingIn, tapProjectDecoding } from './project/ui5-yaml.js';
import { isApiJson } from './reading/api-json.js';
import type { SdkOptions } from './reading/sdk.js';

export { toMarkdown } from './reading/markdown.js';
export { isApiJson, type ParseUi5Options, parseUi5 };

/** The options of the plugin: how to read api.json files, and which to download. */
export interface Ui5Options extends ReadingOptions, SdkOptions {}

const texts = (description: string): OptionsSchema => ({
  type: 'object',
  additionalProperties: { type: 'string' },
  description,
});

/** Reads UI5 api.json files, from the inputs or from the SDK, and the projects of ui5.yaml files. */
const inputUi5: PluginFactory<Ui5Options> = definePlugin<Ui5Options>({
  name: 'input-ui5',
  options: {
    version: {
      type: 'string',
      description: 'The UI5 version whose api.json files are downloaded. It wins over that of a ui5.yaml.',
    },
    libraries: {
      type: 'array',
      items: { type: 'string' },
      description: 'The libraries to download besides the core and those that they need.',
    },
    root: {
      type: 'string',
      description: "The address of the SDK: by default OpenUI5's, or SAPUI5's for such a project.",
    },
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
    const { hooks, report } = generator;
    const configs = tapProjectDecoding(hooks);
    hooks.parse.tapPromise('input-ui5', async ({ take, add }) => {
      const libraries = take(({ data }) => isApiJson(data));
      const projects = take(({ data }) => isProject(data));
      if (options.version === undefined && projects.length === 0) {
        if (options.libraries?.length) report(problems['missing-version'](null));
        else if (libraries.length > 0) add(parseUi5(libraries, { ...options, report }));
        return;
      }
      const { readInput } = await import('./project/read-input.js');
      const located = { ...(generator as Required<Generator>), report: locatingIn(configs, report) };
      const model = await readInput({ libraries, projects }, options, located);
      if (model) add(model);
    });
  },
});

export default inputUi5;
