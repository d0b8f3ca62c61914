import { readFileSync } from 'node:fs';
import { parseUi5 } from '@tapweave/input-ui5';
import { printDeclarations } from '@tapweave/output-dts';
import { transformModel } from '@tapweave/transform-model';
import { beforeAll, expect, it } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { sharedPath } from '../support/shared.js';

let library;
beforeAll(() => {
  const documents = ['sap.ui.core', 'sap.m'].map((name) => ({
    name,
    data: JSON.parse(readFileSync(sharedPath(`ui5/1.136.1/${name}.api.json`), 'utf8')),
  }));
  library = parseUi5(documents, { report: () => {} });
});

const application = `import Button from 'sap/m/Button';
import MessageToast from 'sap/m/MessageToast';
import type Control from 'sap/ui/core/Control';

const control: Control = new Button({ text: 'a', press: (event) => MessageToast.show(event.getSource().getText()) });
if (control.isA('sap.m.Button')) control.getText();
`;

it.each([
  [{ include: { modules: ['sap/m/Button', 'sap/m/MessageToast'] } }, 'sap.m.Wizard'],
  [{ include: { types: ['sap.m.Button', 'sap.m.MessageToast', 'sap.ui'] } }, 'sap.m.Wizard'],
  [{ exclude: [{ deprecated: true }, { modules: 'sap/ui/test/**' }] }, 'sap.m.UploadCollection'],
  [
    { typeMap: { 'sap.ui.core.CSSSize': 'string', 'sap.m.Text': 'object' }, exclude: { types: '*Wizard*' } },
    'sap.m.Wizard',
  ],
])('leaves typings that compile after %j', async (options, dropped) => {
  const problems = [];
  const model = transformModel(library, { ...options, report: (problem) => problems.push(problem) });
  expect(problems).toEqual([]);
  expect(model.declarations.filter(({ id, partOf }) => id === dropped || partOf === dropped)).toEqual([]);
  const folder = scratch(printDeclarations(model), { 'app.ts': application });
  expect(await typeErrors(folder, { resolution: 'bundler' })).toEqual([]);
});
