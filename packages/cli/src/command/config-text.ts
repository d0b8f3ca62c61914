import { dirname } from 'node:path';
import type { Json } from '@tapweave/core';
import { isScript } from '../config/config-file.js';
import { shownPath } from '../config/shown-path.js';
import type { Job, JobList } from '../job/job.js';

/** The text of a config file, in the language that its name calls for. */
export async function configText(name: string, config: Job | JobList, packageName: string): Promise<string> {
  const entries = Object.entries(config) as [string, Json][];
  const $schema = shownPath(`node_modules/${packageName}/config.schema.json`, dirname(name)).replace(
    /^(?!\.\.\/)/,
    './',
  );
  if (/\.ya?ml$/i.test(name)) {
    const lines = entries.map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`);
    return `# yaml-language-server: $schema=${$schema}\nversion: 1\n${lines.join('')}`;
  }
  if (!isScript(name)) return `${JSON.stringify({ $schema, version: 1, ...config }, null, 2)}\n`;

  const { printBraces, printList, valueKey, valueLiteral } = await import('@tapweave/typescript');
  const print = (value: Json, indent: string): string => {
    if (typeof value !== 'object' || value === null) return valueLiteral(value);
    const inner = `${indent}  `;
    if (Array.isArray(value))
      return printList(
        value.map((item) => print(item, inner)),
        indent,
      );
    return printBraces(
      Object.entries(value).map(([key, item]) => `${valueKey(key)}: ${print(item, inner)}`),
      indent,
    );
  };
  const call = `defineConfig({\n${entries.map(([key, value]) => `  ${key}: ${print(value, '  ')},\n`).join('')}});\n`;
  return /\.cjs$/i.test(name)
    ? `const { defineConfig } = require('${packageName}');\n\nmodule.exports = ${call}`
    : `import { defineConfig } from '${packageName}';\n\nexport default ${call}`;
}
