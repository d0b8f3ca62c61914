import { definePlugin, type PluginFactory } from '@tapweave/core';
import { printExports } from './module.js';
import { declareExports, type Exports } from './names.js';
import { type ZodOptions, zodOptions } from './options.js';
import { widenUntyped } from './untyped.js';

export { printZod } from './module.js';
export type { ZodOptions };
export { widenUntyped };

/** Writes `zod.ts`: a schema for each named type, and for the input and the replies of each operation. */
const zod: PluginFactory<ZodOptions> = definePlugin<ZodOptions>({
  name: 'output-zod',
  options: zodOptions,
  apply({ hooks, report }, options) {
    let exports: Exports | undefined;
    // Late, so that what a filter drops gives no warning.
    hooks.transform.tap({ name: 'output-zod', stage: 100 }, (model) =>
      options.assumeTypes === false ? widenUntyped(model, { report }) : model,
    );
    hooks.declare.tap('output-zod', ({ model, symbols }) => {
      exports = declareExports(model, symbols, options);
    });
    hooks.emit.tap('output-zod', ({ model, symbols, addFile }) => {
      if (exports) for (const file of printExports(model, exports, { ...options, symbols, report })) addFile(file);
    });
  },
});

export default zod;
