import { definePlugin, type Model, type PluginFactory } from '@tapweave/core';
import { nameInlineEnums } from './enums/inline-enums.js';
import { applyNames, planNames } from './tidy.js';

/** The options of the plugin. */
export interface NamesOptions {
  /** `tidy`, the default, takes off what frameworks add to names. `source` leaves them as they are. */
  names?: 'tidy' | 'source';
  /** Makes a named type of each enum that stands inline. */
  inlineEnums?: boolean;
}

function finish(model: Model, { names = 'tidy', inlineEnums }: NamesOptions): Model {
  const named = names === 'tidy' ? applyNames(model) : model;
  return inlineEnums ? nameInlineEnums(named) : named;
}

/** Applies the options to a model, which stays unchanged. */
export function transformNames(model: Model, options: NamesOptions = {}): Model {
  return finish(options.names === 'source' ? model : planNames(model), options);
}

const name = 'transform-names';

/** Gives operations and types the names that their authors wrote, and names inline enums. */
const plugin: PluginFactory<NamesOptions> = definePlugin<NamesOptions>({
  name,
  options: {
    names: {
      description: 'Whether what frameworks add to names is taken off.',
      enum: ['tidy', 'source'],
      default: 'tidy',
    },
    inlineEnums: { description: 'Makes a named type of each inline enum.', type: 'boolean', default: false },
  },
  apply({ hooks }, options) {
    // Names are chosen before any filter, which so renames nothing, and given after the options that use the source's.
    if (options.names !== 'source') hooks.transform.tap({ name, stage: -50 }, planNames);
    hooks.transform.tap({ name, stage: 50 }, (model) => finish(model, options));
  },
});

export default plugin;
