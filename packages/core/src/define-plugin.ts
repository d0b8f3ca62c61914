import { checkOptions } from './check-options.js';
import type { Generator, Plugin } from './hooks.js';
import type { Json } from './model/node.js';

/**
 * The JSON Schema keywords that describe options. `type` may also name `function` and `regexp`,
 * which only a config in JavaScript can hold.
 */
export interface OptionsSchema {
  description?: string;
  type?: OptionType | OptionType[];
  enum?: Json[];
  default?: Json;
  minimum?: number;
  items?: OptionsSchema;
  /** Keys that are not listed are refused, unless `additionalProperties` describes them. */
  properties?: Record<string, OptionsSchema>;
  required?: string[];
  additionalProperties?: OptionsSchema;
  anyOf?: OptionsSchema[];
}

type OptionType = 'string' | 'number' | 'integer' | 'boolean' | 'null' | 'array' | 'object' | 'function' | 'regexp';

/** Makes a plugin from its options. It is the default export of a plugin's package. */
export interface PluginFactory<Options> {
  (options?: Options): Plugin;
  readonly optionsSchema: OptionsSchema;
}

/** What a plugin is made of. */
export interface PluginDefinition<Options> {
  name: string;
  /** A schema for each option. */
  options?: Record<keyof Options & string, OptionsSchema>;
  /** The options that must be given. */
  required?: (keyof Options & string)[];
  /** Called only with options that passed their schemas. */
  apply(generator: Generator, options: Options): void;
}

/** Makes a plugin factory that checks its options. */
export function definePlugin<Options extends object = Record<never, never>>(
  definition: PluginDefinition<Options>,
): PluginFactory<Options> {
  const { name, options: properties = {}, required = [] } = definition;
  const optionsSchema: OptionsSchema = { type: 'object', properties, required };
  const factory = (options = {} as Options): Plugin => ({
    name,
    apply(generator) {
      const problems = checkOptions(options, optionsSchema, { owner: name });
      for (const problem of problems) generator.report(problem);
      return problems.length === 0 ? definition.apply(generator, options) : undefined;
    },
  });
  return Object.assign(factory, { optionsSchema });
}
