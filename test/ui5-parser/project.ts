import { parserConfig } from '@tapweave/compat/ui5-parser';
import { generate } from '@tapweave/core';
import { scratch } from '../support/scratch.js';
import { loopback } from '../support/server.js';

const symbol = (kind, name, module, more) => ({ kind, name, basename: name.split('.').at(-1), module, ...more });
const method = (name, parameters = [], type = undefined, more = {}) => ({
  name,
  visibility: 'public',
  parameters: parameters.map(([name, type, optional]) => ({ name, type, optional })),
  ...(type && { returnValue: { type, description: 'The result.' } }),
  ...more,
});

/** A small library in the style of UI5 1.46. */
export const library = {
  library: 'demo',
  symbols: [
    symbol('class', 'sap.ui.base.Event', 'sap/ui/base/Event'),
    symbol('class', 'demo.Control', 'demo/Control', {
      'ui5-metadata': { stereotype: 'control', properties: [{ name: 'busy', type: 'boolean' }] },
      methods: [method('focus')],
    }),
    symbol('class', 'demo.other.Control', 'demo/other/Control'),
    symbol('class', 'demo.Button', 'demo/Button', {
      extends: 'demo.Control',
      description: 'A <code>Button</code>.<br>Ends */ here.',
      'ui5-metadata': {
        properties: [
          { name: 'width', type: 'demo.Size' },
          { name: 'look', type: 'demo.Look' },
        ],
      },
      constructor: method('constructor', [
        ['sId', 'string', true],
        ['mSettings', 'object', true],
      ]),
      events: [{ name: 'press', description: 'Pressed.', parameters: [{ name: 'oEvent', type: 'sap.ui.base.Event' }] }],
      methods: [
        method(
          'attachPress',
          [
            ['oData', 'object', true],
            ['fnFunction', 'function'],
          ],
          'demo.Button',
        ),
        method('focus', [], undefined, { visibility: 'protected' }),
        method('pair', [['<code>vData</code>', 'demo.other.Control']], 'demo.Control|sting'),
        method('getCounts', [], 'int[]', { static: true, description: 'Counts.' }),
      ],
    }),
    symbol('class', 'demo.util.Version', 'demo.global', { methods: [method('getMajor', [], 'int')] }),
    symbol('interface', 'demo.IBar', 'demo/library', { methods: [method('getButton', [], 'demo.Button')] }),
    symbol('enum', 'demo.Look', 'demo/library', { properties: [{ name: 'Flat' }, { name: 'Round' }] }),
    symbol('namespace', 'demo.Size', 'demo/library'),
    symbol('namespace', 'demo.Toast', 'demo/Toast', {
      properties: [{ name: 'DELAY', type: 'int', visibility: 'public' }],
      methods: [
        method('show', [['oOwner', 'demo.Button']]),
        method('hide', [], undefined, { visibility: 'protected' }),
      ],
    }),
  ],
};

/** A folder with a `config.json` that points at a loopback server with the library. */
export async function project(settings = {}, files = {}, answer = () => ({ json: library })) {
  const { url, requests } = await loopback(answer);
  const config = {
    connection: { root: `${url}/resources`, endpoints: ['demo/designtime/api.json'] },
    outdir: 'out',
    typeMap: { int: 'number', sting: 'string' },
    substitutedTypes: { 'demo.Size': 'declare namespace demo { export type Size = 1 | 2; }' },
    cleanParamNames: { '<code>vData</code>': 'vData' },
    ...settings,
  };
  const cwd = scratch({ 'config.json': JSON.stringify(config, null, 2) }, files);
  async function run(options = {}) {
    const result = await generate(parserConfig(config, { name: 'config.json', cwd, ...options }));
    const texts = Object.fromEntries(result.files.map(({ path, text }) => [path, text]));
    return { ...result, texts, codes: result.diagnostics.map(({ code }) => code) };
  }
  return { cwd, requests, run };
}
