import { definePlugin, type PluginFactory } from '@tapweave/core';
import { checkSharedNames, type EndpointListOptions, isEndpointList, parseEndpointList } from './list.js';

export { type EndpointListOptions, parseEndpointList };

/** Reads the documents that have an `api` list of endpoints. */
const inputYaml: PluginFactory<EndpointListOptions> = definePlugin<EndpointListOptions>({
  name: 'input-yaml',
  options: {
    lang: {
      description: 'The language of the messages with which calls fail.',
      enum: ['english', 'chinese'],
      default: 'english',
    },
    config: {
      description: "Defaults that the list's own config overrides key by key.",
      type: 'object',
      additionalProperties: {},
    },
    trusted: {
      description: 'The list is your own code, so its "promise" may be any expression.',
      type: 'boolean',
      default: false,
    },
  },
  apply({ hooks, report }, options) {
    hooks.parse.tap('input-yaml', ({ take, add }) => {
      const lists = take(({ data }) => isEndpointList(data));
      const models = new Map(lists.map((list) => [list.name, parseEndpointList(list, { ...options, report })]));
      checkSharedNames(models, report);
      for (const model of models.values()) add(model);
    });
  },
});

export default inputYaml;
