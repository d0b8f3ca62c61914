import { basename, dirname, relative, sep } from 'node:path';
import { decodeData, type SourceText } from '@tapweave/core';
import picomatch from 'picomatch';
import { pipeThrough } from './command.js';
import type { Formatter } from './project.js';

/** Biome does not apply the exceptions of `includes` to a text that it is piped. The last pattern that fits decides. */
function excludedBy(config: SourceText): (path: string) => boolean {
  const data = Object(decodeData(config, () => undefined)?.data);
  const lists = [data.files?.includes, data.formatter?.includes].filter(Array.isArray).map((patterns) =>
    patterns.map(String).flatMap((pattern) => {
      const glob = pattern.replace(/^!*(?:\.\/)?|\/$/g, '');
      const isException = pattern.startsWith('!');
      return glob ? [{ isException, fits: picomatch(isException ? [glob, `${glob}/**`] : glob, { dot: true }) }] : [];
    }),
  );
  return (path) => {
    const name = relative(dirname(config.name), path).replaceAll(sep, '/');
    return lists.some((list) => list.findLast(({ fits }) => fits(name))?.isException);
  };
}

export const biome: Formatter = {
  packageName: '@biomejs/biome',
  configNames: ['biome.json', 'biome.jsonc', '.biome.json', '.biome.jsonc'],
  open({ installed, home, configs }) {
    const nearest = configs.find(({ name }) => basename(name).includes('biome'));
    const isExcluded = nearest ? excludedBy(nearest) : () => false;
    const cwd = nearest ? dirname(nearest.name) : home;
    const pipe = pipeThrough({ installed, name: 'biome', cwd, declines: /^The content was not formatted because/m });
    return async (path, text) => (isExcluded(path) ? text : pipe(['format', `--stdin-file-path=${path}`], text));
  },
};
