import {
  createFileBuilder,
  type Model,
  type Operation,
  type OutputFile,
  type Report,
  type Symbols,
} from '@tapweave/core';
import { createSamples, createValuePrinter, type SampleOf } from '@tapweave/samples';
import {
  createImports,
  createNamer,
  createResolver,
  createSnippets,
  findConversions,
  findTypes,
  type ModelNames,
  nameModel,
  printDocs,
  printFile,
  printList,
  stringLiteral,
} from '@tapweave/typescript';
import { printConversions } from './conversions.js';
import { printRoute, printTypeArguments } from './handler.js';
import { problems } from './problems.js';
import { defaultReply, type ReplySamples } from './replies.js';
import { findRoutes, type Route, serverPaths } from './routes.js';
import mockSource from './runtime/mock.ts?raw';
import requestsSource from './runtime/requests.ts?raw';
import typesSource from './runtime/types.ts?raw';

/** The options of the MSW output. */
export interface MswOptions {
  /** Another number gives other made-up values. */
  seed?: number;
}

const file = 'msw.ts';

const helperSource = [typesSource, requestsSource, mockSource].join('\n');

function printCollection(names: string[]): string {
  // The compiler gives up on the union of an array literal with a thousand different members.
  const list = printList(names, '  ').slice(1, -1);
  return `/**
 * A handler for every operation. Closer matches come first.
 * Each gives its default reply, unless \`resolvers\` has a function for it under its maker, such as \`getPetHandler\`.
 */
export function createHandlers(
  options?: MockOptions,
  resolvers?: ReadonlyMap<object, (request: never) => unknown>,
): HttpHandler[] {
  const factories = Array.of<(reply: undefined, options?: MockOptions) => HttpHandler>(${list});
  return factories.map((make) => make(resolvers?.get(make) as undefined, options));
}

export const handlers: HttpHandler[] = /* @__PURE__ */ createHandlers();
`;
}

function nameHandlers(model: Model): Map<string, string> {
  const namer = createNamer();
  const { operations } = nameModel(model);
  // With a suffix, `delete_` is no longer a reserved word.
  const nameOf = (id: string): string => namer.claim(`${operations.get(id)?.function.replace(/_$/, '')}Handler`);
  return new Map(model.operations.map(({ id }) => [id, nameOf(id)]));
}

/** Publishes the name of each operation's handler, and `createHandlers`. */
export function declareHandlers(model: Model, symbols: Symbols): void {
  for (const [id, name] of nameHandlers(model)) symbols.set({ of: 'operation', id, role: 'handler' }, { name, file });
  symbols.set({ of: 'shared', id: 'createHandlers', role: 'mock' }, { name: 'createHandlers', file });
}

/** Makes `msw.ts` for the types whose names are in `symbols`. Where it has none, they get a file beside it. */
export function printMsw(
  model: Model,
  { symbols, report, seed = 0 }: MswOptions & { symbols: Symbols; report: Report },
): OutputFile[] {
  const types = findTypes(model, symbols, 'msw-types.ts');
  const conversions = findConversions(model, symbols, 'msw-conversions.ts');
  const resolve = createResolver(model);
  const samples = createSamples(model, { seed });
  const held: ReplySamples['held'] = conversions ? samples.held : (value) => value;
  const helpers = createSnippets(helperSource);
  const namer = createNamer();
  const values = createValuePrinter(samples.owners, namer);
  const imports = createImports(file, {
    isTaken: (name, symbol) => 'file' in symbol && (helpers.mentions(name) || namer.has(name)),
  });
  const { routes, ranked } = findRoutes(model, resolve);
  const builder = createFileBuilder();
  let ownNames: Map<string, string> | undefined;
  let modelNames: ModelNames | undefined;

  function nameOf({ id }: Operation): string {
    const published = symbols.get({ of: 'operation', id, role: 'handler' });
    if (published) return published.name;
    ownNames ??= nameHandlers(model);
    return ownNames.get(id) ?? '';
  }

  function printHandler(route: Route): string {
    const { operation } = route;
    const { id, parameters, body } = operation;
    const typeOf = (role: string): string => imports.type(types.get({ of: 'operation', id, role }));
    const sampleOf: SampleOf = (type, examples, field) => {
      const value = samples.valid(type, examples, field);
      if (value !== undefined) return value;
      modelNames ??= nameModel(model);
      report(problems['no-sample']({ name: modelNames.operations.get(id)?.function ?? '' }, operation.source));
      return samples.rough(type, examples, field);
    };
    const reply = defaultReply(operation, resolve, { sampleOf, held });
    const { summary, deprecated } = operation.docs ?? {};
    const input =
      body || parameters.some((parameter) => parameter.in.startsWith('query')) ? typeOf('input') : undefined;
    const type = `MockHandler<${printTypeArguments(typeOf('responses'), input, route, reply)}>`;
    const converting = conversions ? printConversions(operation, { conversions, imports, resolve }) : [];
    const value = `/* @__PURE__ */ mock(() => (${printRoute(route, reply, converting, values, resolve)}))`;
    return `${printDocs({ summary, deprecated })}export const ${nameOf(operation)}: ${type} =\n  ${value};\n`;
  }

  for (const route of routes) {
    const handler = printHandler(route);
    for (const section of [...values.constants.splice(0), handler]) builder.append(`\n${section}`);
  }
  const head: string[] = [];
  if (routes.length > 0) {
    for (const name of ['mock', 'MockHandler']) helpers.use(name);
    for (const name of ['HttpHandler', 'HttpResponse']) imports.value({ name, package: 'msw' });
    const [parse, stringify] = (['parseJson', 'stringifyJson'] as const).map((name) =>
      conversions?.helper(name, imports),
    );
    head.push(
      `const serverPaths: string[] = ${printList(serverPaths(model.servers).map(stringLiteral))};\n`,
      `const json: { parse(text: string): unknown; stringify(value: unknown): string } = ${
        parse && parse !== 'JSON.parse' ? `{ parse: ${parse}, stringify: ${stringify} }` : 'JSON'
      };\n`,
    );
  }
  helpers.use('MockOptions');
  imports.type({ name: 'HttpHandler', package: 'msw' });
  builder.append(`\n${printCollection(ranked.map(({ operation }) => nameOf(operation)))}\n`);
  builder.append(helpers.print().replace(/^export (?=\w+ (?!Mock))/gm, ''));
  return [builder.finish(file, printFile([imports.print(), ...head])), ...types.files, ...(conversions?.files ?? [])];
}
