import { type DeclareContext, definePlugin, type PluginFactory } from '@tapweave/core';
import { convertModules } from './convert.js';
import { type ModuleOptions, targets } from './options.js';

export { type BundleOptions, bundleFiles } from './bundle.js';
export type { ModuleContext } from './options.js';
export { convertModules, type ModuleOptions };

/** Turns the generated TypeScript into ES modules, CommonJS or one browser script. */
const transformModule: PluginFactory<ModuleOptions> = definePlugin<ModuleOptions>({
  name: 'transform-module',
  options: {
    format: {
      description: 'The kind of files to write. "browser" is one script that defines a global.',
      enum: ['typescript', 'esm', 'commonjs', 'browser'],
      default: 'typescript',
    },
    globalName: { description: 'The global that a browser script defines. Dots nest.', type: 'string', default: 'api' },
    target: { description: 'The newest syntax that the JavaScript may use.', enum: [...targets], default: 'es2022' },
    declarations: { description: 'Writes .d.ts files for the JavaScript.', type: 'boolean', default: true },
    packageJson: {
      description: "Writes a package.json that tells Node the folder's module type.",
      type: 'boolean',
      default: true,
    },
    globals: {
      description: 'For a browser script: the packages that the page loads itself, with their globals.',
      type: 'object',
      additionalProperties: { type: 'string' },
    },
    minify: { description: 'Minifies the JavaScript.', type: 'boolean', default: false },
    package: {
      description: 'Makes a package that can be published: its name, or any fields of its package.json.',
      anyOf: [
        { type: 'string' },
        {
          type: 'object',
          required: ['name'],
          properties: { name: { type: 'string' }, version: { type: 'string' } },
          additionalProperties: {},
        },
      ],
    },
  },
  apply({ hooks, report, cwd }, options) {
    const context = { ...options, report, cwd };
    if (options.package === undefined) {
      hooks.finish.tap('transform-module', (files) => convertModules(files, context));
      return;
    }
    let run: DeclareContext | undefined;
    hooks.declare.tap('transform-module', (declared) => {
      run = declared;
    });
    hooks.finish.tapPromise('transform-module', async (files) => {
      const { makePackage } = await import('./package/package.js');
      return makePackage(files, context, run);
    });
  },
});

export default transformModule;
