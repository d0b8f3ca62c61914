import { readFileSync } from 'node:fs';
import { runPlugins } from '@tapweave/core/testing';
import inputYaml from '@tapweave/input-yaml';
import outputFetch from '@tapweave/output-fetch';

/** A list in the layout that the old tool's users write, with a flow mapping that is closed at its key's column. */
export const shop = readFileSync(new URL('fixtures/shop.yml', import.meta.url), 'utf8');

/** The files for a list, given as text or as data. */
export async function generateList(list, plugins = [outputFetch()], options = {}) {
  const input = typeof list === 'string' ? { text: list, name: 'api.yml' } : { data: list };
  const run = await runPlugins([inputYaml(options), ...plugins], { input });
  if (!run.ok) throw new Error(run.diagnostics.map(({ message }) => message).join('\n'));
  return run.files;
}

/** The files, moved into a folder. */
export const within = (folder, files) => files.map(({ path, text }) => ({ path: `${folder}/${path}`, text }));
