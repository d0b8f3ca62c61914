import { definePlugin, type PluginFactory } from '@tapweave/core';
import { factoriesPath, nameFactories } from './factories/module.js';
import { printFake } from './module.js';

export { printFake };

/** Writes `fake.ts`, with a factory for each named type, and beside MSW handlers `fake-api.ts`, an API in memory. */
const fake: PluginFactory<Record<string, never>> = definePlugin<Record<string, never>>({
  name: 'output-fake',
  options: {},
  apply({ hooks, report }) {
    hooks.declare.tap('output-fake', ({ model, symbols }) => {
      for (const [id, name] of nameFactories(model)) {
        symbols.set({ of: 'declaration', id, role: 'fake' }, { name, file: factoriesPath });
      }
    });
    hooks.emit.tap('output-fake', ({ model, symbols, addFile }) => {
      for (const file of printFake(model, { symbols, report })) addFile(file);
    });
  },
});

export default fake;
