import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import type { Formatter } from './project.js';

/** What is used of Prettier 2 and 3. */
interface Prettier {
  resolveConfig(path: string, options: object): Promise<{ plugins?: unknown[]; parser?: unknown } | null>;
  getFileInfo(path: string, options: object): Promise<{ ignored: boolean; inferredParser: string | null }>;
  clearConfigCache(): unknown;
  format(text: string, options: object): string | Promise<string>;
}

/** Prettier would look for a plugin from the process's folder, which need not be the project's. */
function locatePlugin(plugin: unknown, home: string): unknown {
  try {
    return typeof plugin === 'string' ? createRequire(join(home, 'index.js')).resolve(plugin) : plugin;
  } catch {
    return plugin;
  }
}

export const prettier: Formatter = {
  packageName: 'prettier',
  configNames: ['.prettierrc', '.prettierrc.*', 'prettier.config.*', '.prettierignore', 'package.json'],
  open({ installed, home, configs }) {
    const api: Prettier = createRequire(join(installed, 'package.json'))(installed);
    const ignoreFiles = new Set([
      join(home, '.gitignore'),
      join(home, '.prettierignore'),
      ...configs.map(({ name }) => name).filter((name) => basename(name) === '.prettierignore'),
    ]);
    // A watching process has the configs of its earlier runs in there.
    const cleared = api.clearConfigCache();
    return async (filepath, text) => {
      await cleared;
      const config = await api.resolveConfig(filepath, { editorconfig: true });
      const plugins = config?.plugins?.map((plugin) => locatePlugin(plugin, home)) ?? [];
      for (const ignorePath of ignoreFiles) {
        const { ignored, inferredParser } = await api.getFileInfo(filepath, { ignorePath, plugins });
        if (ignored || !(inferredParser ?? config?.parser)) return text;
      }
      return api.format(text, { ...config, plugins, filepath });
    };
  },
};
