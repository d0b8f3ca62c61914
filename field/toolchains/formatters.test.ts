import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { itFormats } from '../../test/formatter/formatters.js';
import { scratch } from '../support/scratch.js';
import { generateIn, installed, runTool } from '../support/tools.js';

const prettier = [installed('prettier/bin/prettier.cjs'), '--check', 'api'];
const oxfmt = [installed('oxfmt/bin/oxfmt'), '--check', '--no-ignore=vcs', 'api'];

for (const [formatter, file, check] of [
  ['prettier', '.prettierrc', prettier],
  ['oxfmt', '.oxfmtrc.json', oxfmt],
]) {
  const configs = {
    tabs: { [file]: '{ "useTabs": true, "semi": false }', '.prettierignore': 'api/kept\n' },
    spaces: { [file]: '{ "tabWidth": 8 }' },
    broken: { [file]: '{ "tabWidth": "wide" }' },
  };
  itFormats(formatter, { scratch, configs, check });

  it(`writes a client with its companions that ${formatter} accepts`, async () => {
    const description = readFileSync(new URL('../../examples/quick-start/openapi.yaml', import.meta.url), 'utf8');
    const cwd = scratch({ 'openapi.yaml': description }, configs.tabs);
    const words = `openapi.yaml -o api --with zod,query,msw --formatter ${formatter}`;
    await generateIn(cwd, words);
    expect(await runTool(cwd, process.execPath, ...check)).toContain('All matched files use');
    await generateIn(cwd, `${words} --check`);
  });
}
