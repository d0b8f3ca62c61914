import { join } from 'node:path';
import ts from 'typescript-5';
import { describe, expect, it } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { scratch } from '../support/scratch.js';
import { application, errorsIn, readLibraries, sampleFolder, typings } from './typings.js';

const classOf = (name, rest) => ({ kind: 'class', name, module: name.replaceAll('.', '/'), export: '', ...rest });
const library = (symbols) => ({ name: 'my.json', data: { library: 'my.lib', symbols } });
const taking = (...parameters) => ({ constructor: { parameters } });

const glow = { name: 'glow', type: 'sap.ui.core.ID' };
const fancy = classOf('my.lib.Fancy', {
  extends: 'sap.m.Button',
  'ui5-metadata': { stereotype: 'control', properties: [glow], events: [{ name: 'shine', parameters: [glow] }] },
  ...taking({ name: 'sId', type: 'string', optional: true }, { name: 'mSettings', type: 'object', optional: true }),
  methods: [
    { name: 'attachShine', parameters: [{ name: 'fnFunction', type: 'function' }], returnValue: { type: 'this' } },
    { name: 'extend', static: true, parameters: [{ name: 'sClassName', type: 'string' }, { name: 'oClassInfo' }] },
  ],
});
const withFancy = () => [...readLibraries(sampleFolder), library([fancy])];

it("lets classes in the form of SAP's generator extend ours, and keeps settings open to both uses", async () => {
  const app = `
    import Button, { type $ButtonSettings } from 'sap/m/Button';
    export declare class Gauge extends Button {
      static extend<T extends Record<string, unknown>>(name: string, info?: sap.ClassInfo<T, Gauge>, meta?: Function): Function;
    }
    export interface Own<T> extends $ButtonSettings<T> { own?: true }
    declare module 'sap/m/Button' { interface $ButtonSettings { added?: number } }
    new Button({ added: 1 } satisfies $ButtonSettings<Button>);`;
  expect(await errorsIn(readLibraries(sampleFolder), {}, { 'app.ts': app })).toEqual([]);
});

// These are the steps by which @ui5/ts-interface-generator finds a base's settings. bench/ui5 runs the tool itself.
it.each([
  [{}, 'sap.m.Button.$ButtonSettings', '"sap/ui/base/ManagedObject".$ManagedObjectSettings'],
  [{ plainSettings: true }, '"sap/m/Button".$ButtonSettings', '"sap/ui/core/Control".$ControlSettings'],
])("gives a constructor settings that SAP's interface generator can follow, with %o", (options, name, base) => {
  const folder = scratch(typings(readLibraries(sampleFolder), options).files);
  const program = ts.createProgram([join(folder, 'index.d.ts')], { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const module = checker.getAmbientModules().find((each) => each.name === '"sap/m/Button"');
  const { parameters } = module.exports.get('default').valueDeclaration.members.find(ts.isConstructorDeclaration);
  const type = checker.getTypeFromTypeNode(parameters.at(-1).type);
  expect(type.isClassOrInterface()).toBe(true);
  expect(checker.getFullyQualifiedName(type.symbol)).toBe(name);
  expect(checker.getBaseTypes(type).map(({ symbol }) => checker.getFullyQualifiedName(symbol))).toContain(base);
});

describe('only', () => {
  const app = `
    import Fancy from 'my/lib/Fancy';
    new Fancy({ text: 'a', glow: 'red' }).attachShine((event) => event.getParameter('glow')?.length).setText('b');
    // @ts-expect-error
    new Fancy({ text: 5 });`;

  // What SAP's typings have of the names that the library uses, in their form.
  const theirs = `
    declare namespace sap { type ClassInfo<T, C> = T & Partial<C> & ThisType<T & C> }
    declare module 'sap/ui/base/ManagedObject' { export type PropertyBindingInfo = { path: string } }
    declare module 'sap/ui/core/library' { export type ID = string }
    declare module 'sap/ui/base/Event' {
      export default class Event<P extends Record<string, any>, S extends { setText: unknown }> {
        getParameter<K extends keyof P>(name: K): P[K];
        getSource(): S;
      }
    }
    declare module 'sap/m/Button' {
      export interface $ButtonSettings { text?: string }
      export default class Button {
        static extend<T extends Record<string, unknown>>(name: string, info?: sap.ClassInfo<T, Button>, meta?: Function): Function;
        setText(text: string): this;
      }
    }`;

  it("writes the named library alone, for SAP's typings and for ours", async () => {
    const { files, problems } = typings(withFancy(), { only: ['my.lib'] });
    expect(problems).toEqual([]);
    expect(files.map(({ path }) => path)).toEqual(['my.lib.d.ts', 'index.d.ts']);
    const published = { 'my.lib.d.ts': files[0].text, 'app.ts': app };
    expect(await typeErrors(scratch(published, { 'sap.d.ts': theirs }), { resolution: 'bundler' })).toEqual([]);
    expect(await errorsIn(readLibraries(sampleFolder), {}, published)).toEqual([]);
  });

  it.each([
    [{ only: ['my.lib', 'my.other'] }, 'ui5/only-not-loaded', 'my.other'],
    [{ only: ['my.lib'], strict: true }, 'ui5/only-conflict', 'strict'],
    [{ only: ['my.lib'], globals: true }, 'ui5/only-conflict', 'globals'],
  ])('refuses %j', (options, code, named) => {
    expect(typings(withFancy(), options).problems).toMatchObject([{ code, message: expect.stringContaining(named) }]);
  });
});

it('reads what current UI5 writes', async () => {
  const member = (name, value) => ({ name, value, static: true, type: 'string' });
  const batch = { name: 'batch', type: 'boolean', optional: true };
  const symbols = [
    classOf('my.lib.Format', taking({ name: '[oOptions={\n  digits: 2\n}]', type: 'object', optional: false })),
    classOf('my.lib.Store', taking({ name: 'mOptions', type: 'Object<string,any>', parameterProperties: { batch } })),
    { ...classOf('my.lib.Verb'), kind: 'enum', properties: [member('GET', 'GET'), member('Post', 'POST')] },
    classOf('my.lib.Call', {
      ...taking({ name: 'sVerb', type: 'my.lib.Verb' }, { name: 'oRange', type: 'sap.ui.unified.DateRange' }),
      implements: ['sap.f.IShellBar'],
    }),
  ];
  const app = `
    import Call from 'my/lib/Call';
    import Format from 'my/lib/Format';
    import Store from 'my/lib/Store';
    import Verb from 'my/lib/Verb';
    declare global { namespace sap { interface ClassesByName { 'sap.ui.unified.DateRange': Date } } }
    new Format();
    new Format({ digits: 1 });
    new Store({ batch: true, other: 1 });
    // @ts-expect-error
    new Store({ batch: 'yes' });
    new Call(Verb.Post, new Date()) satisfies { __implements__sap_f_IShellBar: boolean };
    new Call('GET', new Date());
    // @ts-expect-error
    new Call('Post', new Date());
    // @ts-expect-error
    new Call('GET', 5);`;
  expect(await errorsIn([...readLibraries(sampleFolder), library(symbols)], {}, { 'app.ts': app })).toEqual([]);
});

describe('TypedJSONModel', () => {
  const symbols = [classOf('sap.ui.model.Context'), classOf('sap.ui.model.json.JSONModel')];
  const core = (version) => [{ name: 'core.json', data: { library: 'sap.ui.core', version, symbols } }];

  it('checks paths and values', async () => {
    expect(await errorsIn(core('1.140.0'), {}, { 'app.ts': application('app-typed-json') })).toEqual([]);
  });

  it.each([
    ['1.139.2', false],
    [undefined, false],
    ['1.152.0-SNAPSHOT', true],
    ['2.0.0', true],
  ])('is declared for %s: %s', (version, isDeclared) => {
    expect(typings(core(version)).files[0].text.includes('class TypedJSONModel')).toBe(isDeclared);
  });
});
