// Tries our typings together with SAP's typings and tools.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { apiFiles, errorsIn, generate, here, libraryFiles, project, report, theirFolder } from './workspace.js';

const without = (files, others) => files.filter((file) => !others.some((other) => basename(other) === basename(file)));

/** SAP's typings of the libraries that we have no api.json for. */
export function compileOnTop(version, ours) {
  const others = without(libraryFiles(theirFolder(version)), libraryFiles(ours));
  report(
    `SAP's ${others.length} other libraries compile on ours`,
    errorsIn(project([...libraryFiles(ours), ...others])),
  );
}

/** Each library but the core stands in for one of an author's own. */
export function compilePublished(version, ours) {
  const names = libraryFiles(ours).map((file) => basename(file, '.d.ts'));
  const own = names.filter((name) => name !== 'sap.ui.core');
  const published = libraryFiles(generate(apiFiles(version), '--ui5-only', own.join(',')));
  for (const [whose, folder] of Object.entries({ "SAP's": theirFolder(version), our: ours })) {
    const errors = errorsIn(project([...without(libraryFiles(folder), published), ...published]));
    report(`--ui5-only ${own.join(',')} compiles on ${whose} typings`, errors);
  }
}

const control = (name, base) => `import Base from '${base}';
/** @namespace my */
export default class ${name} extends Base {
  constructor(idOrSettings?: string | $${name}Settings);
  constructor(id?: string, settings?: $${name}Settings);
  constructor(id?: string, settings?: $${name}Settings) { super(id, settings); }
  static readonly metadata: object = {
    properties: { size${name}: 'sap.ui.core.CSSSize', look${name}: { type: 'sap.m.ButtonType', bindable: true } },
    aggregations: { parts${name}: { type: 'sap.ui.core.Item', multiple: true, bindable: true } },
    associations: { label${name}: { type: 'sap.m.Label' } },
    events: { rate${name}: { parameters: { value: { type: 'int' } } } },
  };
}`;

const bases = [
  ...['sap/m/Button', 'sap/m/Input', 'sap/m/Table', 'sap/m/Dialog', 'sap/m/CustomListItem', 'sap/ui/core/Item'],
  ...['sap/ui/core/Control', 'sap/ui/core/Element', 'sap/ui/base/ManagedObject', 'sap/ui/core/UIComponent'],
  'sap/ui/core/webc/WebComponent',
];

/** A control that extends another needs the settings of that one, so each group of sources has a run of its own. */
function generateInterfaces(typings, groups) {
  const folder = project(typings, {
    'tool.json': '{ "extends": "./tsconfig.json", "compilerOptions": { "skipLibCheck": true } }',
  });
  const tool = here('../node_modules/@ui5/ts-interface-generator/dist/generateTSInterfaces.js');
  for (const sources of groups) {
    for (const [name, text] of Object.entries(sources)) writeFileSync(join(folder, name), text);
    const command = [tool, '--config', join(folder, 'tool.json'), '--loglevel', 'error'];
    execFileSync(process.execPath, command, { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
  }
  const names = readdirSync(folder).filter((name) => name.endsWith('.gen.d.ts'));
  return { folder, texts: new Map(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')])) };
}

/** `@ui5/ts-interface-generator` must write the same bytes with our typings as with SAP's. */
export function compareInterfaces(version, ours) {
  const named = (base) => `My${basename(base)}`;
  const direct = Object.fromEntries(bases.map((base) => [`${named(base)}.ts`, control(named(base), base)]));
  const sources = [direct, { 'OnControl.ts': control('OnControl', './MyControl') }];
  const deeper = [direct, { ...sources[1], 'OnButton.ts': control('OnButton', './MyButton') }];
  const theirs = generateInterfaces(libraryFiles(theirFolder(version)), deeper).texts;
  const config = join(project([], { 'plain.json': '{ "ui5": { "plainSettings": true } }' }), 'plain.json');
  const plain = generate(apiFiles(version), '--config', config);
  for (const [title, typings, files] of [
    ['', ours, sources],
    [' under plainSettings', plain, deeper],
  ]) {
    const { folder, texts } = generateInterfaces(libraryFiles(typings), files);
    const expected = files.flatMap(Object.keys).map((name) => name.replace('.ts', '.gen.d.ts'));
    const differing = expected.filter((name) => !texts.has(name) || texts.get(name) !== theirs.get(name));
    report(`SAP's interface generator writes the same ${expected.length} files${title}`, [
      ...differing,
      ...errorsIn(folder),
    ]);
  }
}
