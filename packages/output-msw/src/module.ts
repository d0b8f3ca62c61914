import type { Model, Operation, OutputFile, Report, Symbols } from '@tapweave/core';
import { createSamples, createValuePrinter } from '@tapweave/samples';
import {
  createImports,
  createNamer,
  createResolver,
  createSnippets,
  findTypes,
  nameModel,
  printDocs,
  printFile,
  printList,
  stringLiteral,
} from '@tapweave/typescript';
import { printRoute, printTypeArguments } from './handler.js';
import helperSource from './helpers.ts?raw';
import { problems } from './problems.js';
import { defaultReply, type SampleOf } from './replies.js';
import { findRoutes, type Route, serverPaths } from './routes.js';

/** The options of the MSW output. */
export interface MswOptions {
  /** Another number gives other made-up values. */
  seed?: number;
}

const path = 'msw.ts';

function printCollection(names: string[]): string {
  // The compiler gives up on the union of an array literal with a thousand different members.
  const list = printList(names, '  ').slice(1, -1);
  return `/** A handler with the default reply for every operation. Closer matches come first. */
export function createHandlers(options?: MockOptions): HttpHandler[] {
  const factories = Array.of<(reply: undefined, options?: MockOptions) => HttpHandler>(${list});
  return factories.map((make) => make(undefined, options));
}

export const handlers: HttpHandler[] = /* @__PURE__ */ createHandlers();
`;
}

/** Makes `msw.ts` for the types whose names are in `symbols`. Where it has none, they get a file beside it. */
export function printMsw(
  model: Model,
  { symbols, report, seed = 0 }: MswOptions & { symbols: Symbols; report: Report },
): OutputFile[] {
  const types = findTypes(model, symbols, 'msw-types.ts');
  const resolve = createResolver(model);
  const samples = createSamples(model, { seed });
  const helpers = createSnippets(helperSource);
  const namer = createNamer();
  const values = createValuePrinter(samples.owners, namer);
  const operationNames = nameModel(model).operations;
  const imports = createImports(path, {
    isTaken: (name, symbol) => 'file' in symbol && (helpers.mentions(name) || namer.has(name)),
  });
  const { routes, ranked } = findRoutes(model, resolve);
  const names = new Map<Operation, string>();

  function printHandler(route: Route): string {
    const { operation } = route;
    const responses = types.get({ of: 'operation', id: operation.id, role: 'responses' });
    const functionName = operationNames.get(operation.id)?.function ?? '';
    // With a suffix, `delete_` is no longer a reserved word.
    const name = namer.claim(`${functionName.replace(/_$/, '')}Handler`);
    names.set(operation, name);
    const sampleOf: SampleOf = (type, examples, field) => {
      const value = samples.valid(type, examples, field);
      if (value !== undefined) return samples.held(value, type);
      report(problems['no-sample']({ name: functionName }, operation.source));
      return samples.held(samples.rough(type, examples, field), type);
    };
    const reply = defaultReply(operation, resolve, sampleOf);
    const { summary, deprecated } = operation.docs ?? {};
    const type = `MockHandler<${printTypeArguments(imports.type(responses), route, reply)}>`;
    const value = `/* @__PURE__ */ ${helpers.use('mock')}(() => (${printRoute(route, reply, values, resolve)}))`;
    return `${printDocs({ summary, deprecated })}export const ${name}: ${type} =\n  ${value.replaceAll('\n', '\n  ')};\n`;
  }

  const handlers = routes.map(printHandler);
  const isEmpty = handlers.length === 0;
  helpers.use(isEmpty ? 'MockOptions' : 'MockHandler');
  imports[isEmpty ? 'type' : 'value']({ name: 'HttpHandler', package: 'msw' });
  const bases = `const serverPaths: string[] = ${printList(serverPaths(model.servers).map(stringLiteral))};\n`;
  const collection = printCollection(ranked.flatMap(({ operation }) => names.get(operation) ?? []));
  const sections = [
    imports.print(),
    isEmpty ? '' : bases,
    ...values.constants,
    ...handlers,
    collection,
    helpers.print(),
  ];
  return [{ path, text: printFile(sections) }, ...types.files];
}
