import { readFileSync } from 'node:fs';
import { parserConfig } from '@tapweave/compat/ui5-parser';
import { generate } from '@tapweave/core';
import { expect, it } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { loopback } from '../support/server.js';
import { sharedPath } from '../support/shared.js';

const original = JSON.parse(readFileSync(sharedPath('replaced-tools/ui5-parser-config.json'), 'utf8'));

async function run(changes) {
  const { url } = await loopback((request) => {
    const library = request.url.slice(1).replace('/designtime/api.json', '').replaceAll('/', '.');
    return { body: readFileSync(sharedPath(`ui5/${library === 'sap.m' ? '1.52.5' : '1.46.8'}/${library}.api.json`)) };
  });
  const cwd = scratch();
  const config = { ...original, connection: { ...original.connection, root: url }, ...changes };
  const result = await generate(parserConfig(config, { name: 'config.json', cwd }));
  expect(result.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return { ...result, folder: `${cwd}/declarations` };
}

it('runs the config of the old parser to the end, and names the rules that do nothing', async () => {
  const { diagnostics, changes } = await run({});
  const messages = diagnostics.map(({ message }) => message).join('\n');
  expect(messages).toContain('"correctcomboboxbasedestroyitems" cannot be parsed');
  expect(messages).toContain('"classes/sap/m/selectionDetails" matches nothing');
  expect(messages).toContain('"interfaces/sap/ui/core/util/XMLPreprocessor.IContext" matches nothing');
  expect(diagnostics.filter(({ code }) => code.startsWith('patch/'))).toHaveLength(1);
  expect(changes.written).toEqual(
    expect.arrayContaining([
      'classes/sap/m/Button.d.ts',
      'enums/sap.ui.core.Popup.Dock.d.ts',
      'namespaces/jQuery.sap.history.d.ts',
      'interfaces/sap/m/library.IBar.d.ts',
      'namespaces/sap.m.ValueCSSColor.d.ts',
      'classes/jquery.sap.events.d.ts',
      'classes/jquery.sap.global.Version.d.ts',
      'substituted.d.ts',
    ]),
  );
});

it.each([
  ['with', {}],
  ['without', { postProcessing: undefined }],
])('gives typings without errors %s its postProcessing', async (_, changes) => {
  const { folder } = await run(changes);
  expect(await typeErrors(folder, { resolution: 'bundler' })).toEqual([]);
});
