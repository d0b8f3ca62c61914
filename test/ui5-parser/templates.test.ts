import { expect, it } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { library, project } from './project.js';

const button = 'classes/demo/Button.d.ts';
const paths = { modularClass: 'class.hb', ambientClass: 'ambient.hb', interface: 'interface.hb', enum: 'enum.hb' };
const namespace = 'templates/namespace.d.ts.hb';

async function render(template, settings = {}, files = {}) {
  const { run } = await project(
    { templates: { modularClass: 'class.hb' }, ...settings },
    { 'class.hb': template, ...files },
  );
  return run();
}

it('gives each template the documented context, as plain data', async () => {
  const files = Object.fromEntries([...Object.values(paths), namespace].map((path) => [path, '{{json this}}']));
  const { run } = await project({ templates: paths }, files);
  const { texts, codes } = await run({ helpers: { json: (value) => JSON.stringify(value) } });
  const contextOf = (path) => JSON.parse(texts[path]);
  const other = {
    name: 'demo.other.Control',
    basename: 'Control',
    module: 'demo/other/Control',
    alias: 'demo_other_Control',
  };
  expect(codes).toEqual([]);
  expect(contextOf(button)).toMatchObject({
    name: 'demo.Button',
    basename: 'Button',
    namespace: 'demo',
    module: 'demo/Button',
    description: 'A <code>Button</code>.<br>Ends */ here.',
    extendedClass: 'demo.Control',
    baseclass: {
      basename: 'Control',
      module: 'demo/Control',
      settingsInterfaceProperties: [{ name: 'busy', type: 'boolean' }],
    },
    imports: { 'demo.Control': { basename: 'Control' }, 'demo.other.Control': other },
    Imports: expect.arrayContaining([other]),
    settingsInterfaceProperties: [
      { name: 'width', type: 'demo.Size' },
      { name: 'look', type: 'demo.Look' },
    ],
    constructors: [
      { name: 'constructor', parameters: [{ name: 'mSettings', type: 'IButtonSettings', optional: true }] },
      { parameters: [{ name: 'sId' }, { name: 'mSettings' }] },
    ],
    methods: [
      {
        name: 'attachPress',
        IsGeneric: false,
        parameters: [{ type: expect.stringContaining('(oEvent: Event) => void') }],
        returntype: { type: 'this' },
      },
      { name: 'attachPress', IsGeneric: true, GenericParameters: ['TData'] },
      { name: 'focus', visibility: 'public', returntype: { type: 'any', unknown: true } },
      {
        parameters: [{ name: 'vData', type: 'demo_other_Control', raw: { type: 'demo.other.Control' } }],
        returntype: {
          type: 'Control | string',
          rawTypes: { Control: 'demo.Control', string: 'sting' },
        },
      },
      { name: 'getCounts', isStatic: true, parsedDescription: '* Counts.\n * @return {number[]} The result.' },
    ],
    events: [
      {
        name: 'press',
        visibility: 'public',
        callback: 'Event',
        parameters: [{ hasCustomEventHandler: true }],
        asString: expect.stringMatching(/Pressed\..*\npress: \(oEvent: Event\) => void;$/s),
      },
    ],
  });
  expect(contextOf('classes/demo.global.d.ts')).toMatchObject({ name: 'demo.util.Version', module: 'demo.global' });
  expect(contextOf('interfaces/demo/library.IBar.d.ts').methods[0].returntype.type).toBe(
    "import('demo/Button').Button",
  );
  expect(contextOf('enums/demo.Look.d.ts')).toMatchObject({
    kind: 'enum',
    properties: [{ name: 'Flat' }, { name: 'Round' }],
  });
  expect(contextOf('namespaces/demo.Toast.d.ts')).toMatchObject({
    name: 'demo.Toast',
    basename: 'Toast',
    methods: [{ name: 'show' }],
    fields: [{ name: 'DELAY', type: 'number', Visibility: 'public' }],
  });
});

it('gives settings their plain types beside the core library too', async () => {
  const { run } = await project(
    { templates: { modularClass: 'class.hb' } },
    { 'class.hb': '{{#each settingsInterfaceProperties}}{{type}};{{/each}}' },
    () => ({ json: { ...library, library: 'sap.ui.core' } }),
  );
  const { texts } = await run();
  expect(texts['sap.ui.core.d.ts']).toContain('PropertyBindingInfo');
  expect(texts[button]).toBe('demo.Size;demo.Look;');
});

it('has the eight helpers, and escapes no HTML', async () => {
  const comparisons = [
    '1 "==" "1"',
    '1 "===" "1"',
    '1 "!=" "1"',
    '1 "!==" "1"',
    '1 "<" 2',
    '2 "<=" 2',
    '1 ">" 2',
    '1 ">=" 2',
    '1 "&&" 0',
    '1 "||" 0',
  ];
  const { texts } = await render(
    [
      comparisons.map((each) => `{{#ifCond ${each}}}y{{else}}n{{/ifCond}}`).join(''),
      '{{#unlessCond name "==" "x"}}{{basename}}{{/unlessCond}}',
      '{{#each methods}}{{#ifIsThis returntype.type}}y{{else}}n{{/ifIsThis}}{{/each}}{{#ifIsThis "Control"}}!{{/ifIsThis}}',
      '{{getNamespace name}} {{getName name}} {{toNamespace module}} {{breakpointer "<a>"}}',
      '{{#each baseclass.childClasses}}{{name}}{{/each}}',
      '{{documentThis description}}',
    ].join('|'),
  );
  expect(texts[button].split('|')).toEqual([
    'ynnyyynnny',
    'Button',
    'yynnn!',
    'demo Button demo.Button <a>',
    'demo.Button',
    expect.stringMatching(/^\* A `Button`\.\s*\n( \* \n)? \* Ends \*\\\/ here\.$/),
  ]);
});

it('formats what a template gives before rules meet it, and leaves quoted text and comments alone', async () => {
  const { texts, codes } = await render(
    "declare module '{{module}}'{\nclass {{basename}}{\n/**\n* It's  a {\n*/\n  f(a: '{  ',  b: {}): void;  \n\n      }\n}\n a  b",
    { postProcessing: { 'classes/demo/Button': [{ searchString: 'class Button {', replacement: 'class Knob {' }] } },
  );
  expect(codes).toEqual([]);
  expect(texts[button].split('\n')).toEqual([
    "declare module 'demo/Button' {",
    '    class Knob {',
    '        /**',
    "         * It's  a {",
    '         */',
    "        f(a: '{  ', b: {}): void;",
    '',
    '    }',
    '}',
    ' a  b',
  ]);
});

it('keeps the built-in files compiling beside those of templates', async () => {
  const { cwd, run } = await project(
    { templates: { enum: 'enum.hb', interface: 'missing.hb' } },
    {
      'enum.hb':
        'declare namespace {{getNamespace name}} { type {{basename}} = {{#each properties}}| "{{name}}"{{/each}}; }',
      'app.ts': "import { Button } from 'demo/Button';\nnew Button({ look: 'Round' });",
    },
  );
  const { texts, codes } = await run();
  expect(codes).toEqual(['ui5-parser/missing-template']);
  expect(texts['enums/demo.Look.d.ts']).toBe('declare namespace demo { type Look = | "Flat"| "Round"; }');
  expect(await typeErrors(cwd, { resolution: 'bundler' })).toEqual([]);
});

it.each([
  ['helpers.mjs', 'export const twice = (text) => text + text;'],
  ['helpers.cjs', "exports.registerHelpers = (h) => h.registerHelper('twice', (text) => text + text);"],
])('takes more helpers from %s', async (helpers, code) => {
  const { texts } = await render('{{twice basename}}', { helpers }, { [helpers]: code });
  expect(texts[button]).toBe('ButtonButton');
});

it.each([
  ['a\n{{#if name}}\n{{/each}}', 2, "doesn't match"],
  ['a\nb\n{{name}', 3, 'Expecting'],
  ['{{#each methods}}\n{{shout name}}\n{{/each}}', 2, 'shout'],
  ['\n{{#ifCond 1 "=" 1}}{{/ifCond}}', 2, '"="'],
])('names the file and line of the fault in %j, once', async (template, line, cause) => {
  expect((await render(template)).diagnostics).toMatchObject([
    { code: 'ui5-parser/bad-template', location: { file: 'class.hb', line }, message: expect.stringContaining(cause) },
  ]);
});
