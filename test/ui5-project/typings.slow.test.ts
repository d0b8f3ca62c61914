import { describe, expect, it } from 'vitest';
import { scratch } from '../support/scratch.js';
import { compile, fixture, typeProject, ui5Yaml } from './project.js';

const paths = { 'my/app/*': ['./webapp/*'] };

const control = (metadata, head = 'export default class Box extends Control') =>
  `import Control from 'sap/ui/core/Control';\n${head} {\n  static readonly metadata = ${metadata};\n}\n`;
const view = (content, controller = '') =>
  `<mvc:View xmlns="sap.m" xmlns:mvc="sap.ui.core.mvc" xmlns:core="sap.ui.core" ${controller}>\n  ${content}\n</mvc:View>`;
const placesIn = async (files) => (await typeProject(scratch({ 'ui5.yaml': ui5Yaml(), ...files }))).places;

describe('an application', () => {
  it('gets the accessors of its controls and the ids of its views', async () => {
    const folder = scratch(fixture('app'), { 'ui5.yaml': ui5Yaml() });
    const { places, files } = await typeProject(folder);
    expect(places).toEqual(['ui5/not-literal webapp/control/Forms.ts:11:41']);
    expect(await Promise.all([compile(folder, 7, { paths }), compile(folder, 5, { paths })])).toEqual([[], []]);
    const { text } = files.find(({ path }) => path === 'project/my/app/control/Stars.d.ts');
    expect(text).toMatch(/How many are lit\.\s+\* @deprecated Use the shape\.\s+\*\/\s+getStars/);
  });

  it('is typed under `strict`, with the output among its sources', async () => {
    const folder = scratch(fixture('app'), {
      'ui5.yaml': ui5Yaml(),
      'names.ts': `import Stars from './webapp/control/Stars';
        new Stars().setProperty('stars', 1);
        // @ts-expect-error
        new Stars().setProperty('starz', 1);`,
    });
    const first = await typeProject(folder, { strict: true, output: 'webapp/types' });
    expect(await compile(folder, 7, { paths })).toEqual([]);
    expect((await typeProject(folder, { strict: true, output: 'webapp/types' })).files).toEqual(first.files);
  });
});

it('writes a project alone, or leaves it out, under `only`', async () => {
  const files = { 'ui5.yaml': ui5Yaml(), 'webapp/Box.ts': control("{ properties: { size: 'int' } }") };
  const pathsFor = async (...only) => (await typeProject(scratch(), { files, only })).files.map(({ path }) => path);
  expect(await pathsFor('my.app')).toEqual(['project/my/app/Box.d.ts', 'index.d.ts']);
  expect(await pathsFor('sap.m')).toEqual(['sap.m.d.ts', 'index.d.ts']);
});

it('finds the sources of libraries, modules and custom folders, and types them together', async () => {
  const within = (lines) => `resources:\n  configuration:\n    paths:\n      ${lines}\n`;
  const extension = 'specVersion: "4.0"\nkind: extension\ntype: task\nmetadata:\n  name: task\n';
  const box = control("{ properties: { size: 'int' } }");
  const folder = scratch({
    'flat/ui5.yaml': ui5Yaml({ type: 'library', name: 'flat-package' }),
    'flat/src/.library': '<library><name>my.flat</name></library>',
    'flat/src/Box.ts': box,
    'deep/ui5.yaml': `${extension}---\n${ui5Yaml({ type: 'library', name: 'deep' })}${within('src: main/ts')}`,
    'deep/main/ts/my/deep/library.ts': 'export {};',
    'deep/main/ts/my/deep/Box.ts': box,
    'module/ui5.yaml': ui5Yaml({ type: 'module' }) + within('/resources/my/module/: lib'),
    'module/lib/Box.ts': box,
    'node_modules/reuse/index.d.ts': `import Button, { type $ButtonSettings } from 'sap/m/Button';
      export class Reused extends Button { constructor(id?: string, settings?: $ButtonSettings & { reused?: 1 }) }`,
    'app (1)/ui5.yaml': `---\n${ui5Yaml()}${within('webapp: ./ui/')}---\n${extension}`,
    'app (1)/ui/manifest.json': '{ "sap.app": { "id": "my.shop" } }',
    'app (1)/ui/Main.view.xml': view(
      ['flat', 'deep', 'module'].map((id) => `<Box xmlns="my.${id}" id="${id}" />`).join(''),
      'controllerName="my.shop.Main"',
    ),
    'app (1)/ui/Main.controller.ts': `import Controller from 'sap/ui/core/mvc/Controller';
      export default class Main extends Controller {
        sizes = (): number[] => [this.byId('flat').getSize(), this.byId('deep').getSize(), this.byId('module').getSize()];
      }`,
    'app (1)/ui/Own.ts': `import { Reused } from 'reuse';
      export default class Own extends Reused { static metadata = { properties: { own: 'int' } }; }
      export const settings: $OwnSettings = { own: 1, reused: 1, text: '' };`,
  });
  expect((await typeProject(folder, { input: '*/ui5.yaml' })).places).toEqual([]);
  expect(await compile(folder)).toEqual([]);
});

describe('warnings', () => {
  it.each([
    ['build()', 'ui5/not-literal webapp/Box.ts:3:30'],
    ['{ properties: shared }', 'ui5/not-literal webapp/Box.ts:3:44'],
    ['{ properties: { [key]: "int" } }', 'ui5/not-literal webapp/Box.ts:3:46'],
    ['{ properties: { größe: { type: sizeType } } }', 'ui5/not-literal webapp/Box.ts:3:61'],
    ['{ aggregations: { items: { multiple: many } } }', 'ui5/not-literal webapp/Box.ts:3:67'],
    ['{ events: { go: { parameters: { ...all } } } }', 'ui5/not-literal webapp/Box.ts:3:62'],
    ['{ properties: { look: "sap.m.ButonType" } }', 'ui5/unknown-metadata-type webapp/Box.ts:3:52'],
    ['{ properties: { ', 'ui5/bad-source webapp/Box.ts:3:46'],
  ])('point into the metadata %s', async (metadata, place) => {
    expect(await placesIn({ 'webapp/Box.ts': control(metadata) })).toEqual([place]);
  });

  it('name a class that cannot be typed in full, and a file that types it too', async () => {
    const metadata = '{ properties: { size: "int" } }';
    const places = await placesIn({
      'webapp/A.ts': control(metadata, 'class A extends Control'),
      'webapp/B.ts': control(metadata, 'export default class B extends mixin(Control)'),
      'webapp/Box.ts': control(metadata),
      'webapp/Box.gen.d.ts': '',
      'webapp/NoControl.ts': control('build()', 'export default class NoControl'),
    });
    expect(places).toEqual([
      'ui5/not-exported webapp/A.ts:2:7',
      'ui5/unknown-base webapp/B.ts:2:22',
      'ui5/generated-twice webapp/Box.gen.d.ts',
    ]);
  });

  it.each([
    ['<Button id="😀"></Text>', 'ui5/bad-view webapp/A.view.xml:2:19'],
    ['<Button id="a" id="b" />', 'ui5/bad-view webapp/A.view.xml:2:24'],
    ['<f:Card />', 'ui5/bad-view webapp/A.view.xml:2:3'],
    ['<Buton />', 'ui5/unknown-control webapp/A.view.xml:2:3'],
    ['<core:Fragment fragmentName="my.app.Lost" type="XML" />', 'ui5/missing-module webapp/A.view.xml:2:3'],
  ])('point into the view %s', async (content, place) => {
    expect(await placesIn({ 'webapp/A.view.xml': view(content) })).toEqual([place]);
  });

  it('suggest the control that was meant, once, and leave web components alone', async () => {
    const files = {
      'ui5.yaml': ui5Yaml(),
      'webapp/A.view.xml': view('<Buton /><Item /><Buton /><Tag xmlns="@ui5/webcomponents" />'),
    };
    const { diagnostics } = await typeProject(scratch(), { files });
    expect(diagnostics.map(({ fix }) => fix)).toEqual(['Did you mean sap.m.Button?', 'Did you mean sap.ui.core.Item?']);
  });

  it('are not given for a fragment that includes itself, or one of another project', async () => {
    const fragment = (name) => `<Fragment xmlns="sap.ui.core" id="a" fragmentName="${name}" type="XML" />`;
    const files = { 'webapp/A.fragment.xml': fragment('my.app.A'), 'webapp/B.fragment.xml': fragment('their.B') };
    expect(await placesIn(files)).toEqual([]);
  });
});
