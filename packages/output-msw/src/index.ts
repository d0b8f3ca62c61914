import { definePlugin, type PluginFactory } from '@tapweave/core';
import { declareHandlers, type MswOptions, printMsw } from './module.js';

export { type MswOptions, printMsw };

/** Writes `msw.ts`: a typed MSW handler for each operation, with a default reply that satisfies its schema. */
const msw: PluginFactory<MswOptions> = definePlugin<MswOptions>({
  name: 'output-msw',
  options: {
    seed: { description: 'Another number gives other made-up values.', type: 'integer', default: 0 },
  },
  apply({ hooks, report }, options) {
    hooks.declare.tap('output-msw', ({ model, symbols }) => declareHandlers(model, symbols));
    hooks.emit.tap('output-msw', ({ model, symbols, addFile }) => {
      for (const file of printMsw(model, { ...options, symbols, report })) addFile(file);
    });
  },
});

export default msw;
