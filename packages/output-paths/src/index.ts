import { definePlugin, type PluginFactory } from '@tapweave/core';
import { printPaths } from './module.js';
import { optionSchemas, type PathsOptions } from './options.js';

export { type PathsOptions, printPaths };

const name = 'output-paths';

/** Writes `paths`, `components` and `operations` in the shape that openapi-fetch and its companions read. */
const outputPaths: PluginFactory<PathsOptions> = definePlugin<PathsOptions>({
  name,
  options: optionSchemas,
  apply({ hooks, report }, options) {
    // Other outputs of the job need the normalised types, and all share one model.
    const isAlone = (): boolean => hooks.emit.taps.every((tap) => tap.name === name);
    hooks.parse.tap({ name, stage: -1 }, (context) => {
      context.wanted = { ...context.wanted, layout: true, asWritten: isAlone() };
    });
    hooks.emit.tap(name, ({ model, addFile }) => {
      const file = printPaths(model, {
        ...options,
        report(problem) {
          if (isAlone() || problem.code !== 'paths/no-conversion') report(problem);
        },
      });
      addFile(file);
    });
  },
});

export default outputPaths;
