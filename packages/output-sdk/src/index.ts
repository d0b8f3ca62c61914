import { definePlugin, type PluginFactory } from '@tapweave/core';
import { printSdk } from './module.js';

export { printSdk };

/** Writes `sdk.ts`: the operations of the same run's client by group, bound to one client. */
const sdk: PluginFactory<Record<never, never>> = definePlugin({
  name: 'output-sdk',
  apply({ hooks, report }) {
    hooks.emit.tap('output-sdk', ({ model, symbols, addFile }) => {
      for (const file of printSdk(model, { symbols, report })) addFile(file);
    });
  },
});

export default sdk;
