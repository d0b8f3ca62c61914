import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { writeFiles } from '../support/scratch.js';
import { errorsIn, itServesApplications, readLibraries, sampleFolder, typings } from './typings.js';

const read = () => readLibraries(sampleFolder);

describe('the sample libraries', () => {
  itServesApplications(read);

  it('compile where the typings of jQuery and QUnit are not installed', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'tapweave-ui5-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFiles(folder, typings(read()).files);
    expect(await typeErrors(folder)).toEqual([]);
  });

  it('are laid out by symbol, under the named conventions and with a type map', async () => {
    const options = {
      conventions: 'named',
      layout: 'symbol',
      typeMap: { int: 'bigint', jQuery: '{ length: number }' },
      substitutedTypes: { 'sap.ui.core.ID': "declare namespace sap.ui.core { type ID = 'only' }" },
    };
    expect(typings(read(), options).files.map(({ path }) => path)).toEqual(
      expect.arrayContaining([
        'classes/sap/m/Button.d.ts',
        'enums/sap.m.ButtonType.d.ts',
        'interfaces/sap/ui/core/library.IFormContent.d.ts',
        'namespaces/sap.m.MessageBox.d.ts',
        'substituted.d.ts',
        'index.d.ts',
      ]),
    );
    const app = `
      import { Button, type IButtonSettings } from 'sap/m/Button';
      import { Text } from 'sap/m/Text';
      const settings: IButtonSettings = { id: 'only', type: sap.m.ButtonType.Accept };
      export const length: number = new Button(settings).$().length;
      export const lines: bigint = new Text().getMaxLines();
      // @ts-expect-error
      new Text({ id: 'other' });`;
    expect(await errorsIn(read(), options, { 'app.ts': app })).toEqual([]);
  });

  it('degrade without the core, with one warning that names it', async () => {
    const alone = read().filter(({ name }) => name === 'sap.m.api.json');
    expect(typings(alone).problems).toMatchObject([
      { code: 'ui5/missing-library', message: expect.stringContaining('library sap.ui.core ') },
    ]);
    const app = "import Button from 'sap/m/Button'; export const text: string = new Button({ text: '' }).getText();";
    expect(await errorsIn(alone, {}, { 'app.ts': app })).toEqual([]);
  });

  it('give the same bytes in any order, and no warning', () => {
    expect(typings(read().reverse())).toEqual({ problems: [], files: typings(read()).files });
  });
});
