import {
  createFileBuilder,
  type GeneratedSymbol,
  type Model,
  type Operation,
  type OutputFile,
  type Report,
  type Symbols,
} from '@tapweave/core';
import { createSamples, createValuePrinter, type Recipes } from '@tapweave/samples';
import {
  createImports,
  createNamer,
  createResolver,
  createSnippets,
  printBraces,
  printDocs,
  printFile,
  printType,
  propertyKey,
  stringLiteral,
  type TypeSymbols,
} from '@tapweave/typescript';
import { factoriesPath } from '../factories/module.js';
import { createRecipePrinter, recipeGlobals, recipeSource } from '../factories/print-recipe.js';
import { problems } from '../problems.js';
import { countParameters, type FoundCollection, findCollections } from './collections.js';
import { type ActionScope, printAction } from './print-action.js';
import { createRulePrinter } from './print-rules.js';
import actions from './runtime/actions.ts?raw';
import api from './runtime/api.ts?raw';
import lists from './runtime/lists.ts?raw';
import rules from './runtime/rules.ts?raw';
import store from './runtime/store.ts?raw';
import { loose } from './structure.js';

const path = 'fake-api.ts';
const helperSource = [api, actions, lists, store, rules, recipeSource].join('\n');
const stamps = {
  created: /^(?:date)?(?:created?|creation|inserted)(?:at|on|date|time|timestamp|utc)?$/,
  updated: /^(?:date)?(?:last)?(?:updated?|modified|modification)(?:at|on|date|time|timestamp|utc)?$/,
};

/** What `fake-api.ts` is made from. */
export interface ApiSources {
  symbols: Symbols;
  /** `createHandlers` of `msw.ts`. */
  handlers: GeneratedSymbol;
  /** The name of each declaration's factory. */
  factories: Map<string, string>;
  recipes: Recipes;
  types: TypeSymbols;
  report: Report;
}

function printCollection(collection: FoundCollection, scope: ActionScope): string {
  const { name, topic, types, fields, key, uses, segments } = collection;
  const operation = uses[0]?.endpoint.operation as Operation;
  const [main, listed] = types.map((type) => scope.maker(type, topic, operation, '  '));
  const entries = [
    `name: ${stringLiteral(name)}`,
    `make: ${listed ? `${scope.helper('both')}(${listed}, ${main})` : main}`,
  ];
  if (key) entries.push(`key: ${stringLiteral(key.name)}`);
  for (const [role, pattern] of Object.entries(stamps)) {
    const names = fields.flatMap((field) => (pattern.test(loose(field.name)) ? field.name : []));
    if (names.length > 0) entries.push(`${role}: ${scope.value(names, '  ')}`);
  }
  const isFound = uses.some(
    ({ does, endpoint }) =>
      does === 'create' || (does === 'list' && endpoint.parameters.length === countParameters(segments)),
  );
  if (!isFound) entries.push('isOpen: true');
  return `const ${scope.nameOf(collection)}: Collection = ${printBraces(entries)};\n`;
}

/** Makes `fake-api.ts`, which gives the handlers of `msw.ts` resolvers that keep their collections in memory. */
export function printApi(
  model: Model,
  { symbols, handlers, factories, recipes, types, report }: ApiSources,
): OutputFile {
  const resolve = createResolver(model);
  const collections = findCollections(model, resolve);
  const helpers = createSnippets(helperSource);
  const namer = createNamer();
  const isOwn = (name: string): boolean => helpers.mentions(name) || recipeGlobals.has(name);
  const [first] = model.operations;
  const imports = createImports(path, {
    importExtension: first && types.get({ of: 'operation', id: first.id, role: 'input' }).importExtension,
    isTaken: (name, symbol) => symbol !== handlers && 'file' in symbol && (isOwn(name) || namer.has(name)),
  });
  const names = new Map(collections.map((one) => [one, namer.claim(`${one.name}Collection`)]));
  const byPath = new Map(collections.flatMap((one) => (one.hasItemPath ? [[one.segments.join('/'), one]] : [])));
  const factoryOf = (id: string): string => imports.value({ name: factories.get(id) ?? '', file: factoriesPath });
  const printRecipe = createRecipePrinter(helpers, ({ id }, index) => `${factoryOf(id)}(undefined, ${index})`);
  const constants = new Map<string, string>();
  const warned = new Set<string>();
  const mentioned = new Set<FoundCollection>();
  const scope: ActionScope = {
    resolve,
    samples: createSamples(model),
    rules: createRulePrinter(model, namer),
    helper: helpers.use,
    nameOf(collection) {
      mentioned.add(collection);
      return names.get(collection) ?? '';
    },
    collectionAt: (segments) => byPath.get(segments.join('/')),
    value: createValuePrinter(new Map(), namer).print,
    maker(type, name, operation, indent) {
      const { recipe, isValid } = recipes.of(type, name);
      if (!isValid) scope.warn('no-sample', operation);
      if (type.kind === 'reference' && !type.checks && factories.has(type.id)) {
        return `(index) => ${factoryOf(type.id)}(undefined, index)`;
      }
      const { text, usesIndex } = printRecipe(recipe, indent);
      return `(${usesIndex ? 'index' : ''}) => ${helpers.use('finished')}(${text})`;
    },
    shared(name, code) {
      if (!constants.has(code)) constants.set(code, namer.claim(name));
      return constants.get(code) ?? '';
    },
    warn(problem, { id, name, source }) {
      if (warned.size < warned.add(`${problem} ${id}`).size) report(problems[problem]({ name }, source));
    },
  };

  function printSeed({ name, types: [type], segments, uses }: FoundCollection): string {
    const reference = (id: string): string => imports.type(types.get({ of: 'declaration', id, role: 'type' }));
    const list = printType({ kind: 'array', items: type }, { reference, compact: true });
    const parents = countParameters(segments) > 0 ? ` | ((parents: string[]) => ${list})` : '';
    const docs = printDocs({ summary: `\`${uses[0]?.endpoint.operation.path}\`` }, '  ');
    return `${docs}  ${propertyKey(name)}?: ${list}${parents};\n`;
  }

  const actions = collections.flatMap((collection) =>
    collection.uses.flatMap((use) => {
      const handler = symbols.get({ of: 'operation', id: use.endpoint.operation.id, role: 'handler' });
      const action = handler && printAction(use, collection, scope);
      return action ? `  actions.set(${imports.value(handler)}, ${action});\n` : [];
    }),
  );
  const used = collections.filter((collection) => mentioned.has(collection));
  const builder = createFileBuilder();
  const seeds = used.map(printSeed).join('') || '  [name: string]: never;\n';
  builder.append(`
/** The first items of collections. A function gets the values of the path parameters that name the parents. */
export interface FakeSeed {\n${seeds}}\n`);
  for (const collection of used) builder.append(`\n${printCollection(collection, scope)}`);
  builder.append('\nfunction listActions(): Map<object, Action> {\n  const actions = new Map<object, Action>();\n');
  for (const action of actions) builder.append(action);
  builder.append('  return actions;\n}\n');
  for (const [code, name] of constants) builder.append(`\nconst ${name}: Answer = ${code};\n`);
  for (const text of scope.rules.declarations()) builder.append(`\n${text}`);
  helpers.use('createFakeApi');
  imports.value(handlers);
  imports.type({ name: 'HttpHandler', package: 'msw' });
  builder.append(
    `\n${helpers.print().replace(/^(?:export )?(?=\w+ (\w+))/gm, (_, name: string) => (name.includes('FakeApi') ? 'export ' : ''))}`,
  );
  return builder.finish(path, printFile([imports.print()]));
}
