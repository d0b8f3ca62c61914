import type { Model, Report } from '@tapweave/core';
import { printFetchClient } from '@tapweave/output-fetch';
import { type BundleOptions, bundleFiles } from '@tapweave/transform-module';
import { memberAccess, nameFlatCalls, nameModel, printFile, stringLiteral, valueKey } from '@tapweave/typescript';
import type { Settings } from './options.js';

const identifierName = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** Each endpoint under its name in the list, with its name in the client. */
type Endpoints = [name: string, inClient: string][];

/** ES2015 cannot export a name that is no identifier, so such an endpoint goes by its name in the client. */
function printEsExports(endpoints: Endpoints): string {
  const entries = endpoints.map(([name, inClient]) =>
    identifierName.test(name) ? `${inClient} as ${name}` : inClient,
  );
  return `export { ${entries.join(', ')} } from './index.js';\n`;
}

function printCommonJsExports(endpoints: Endpoints): string[] {
  return endpoints.map(([name, inClient]) =>
    name === '__proto__'
      ? `Object.defineProperty(exports, '__proto__', { value: client.${inClient}, enumerable: true });`
      : `exports${memberAccess(name)} = client.${inClient};`,
  );
}

function printGlobal(endpoints: Endpoints, globalName: string): string[] {
  const members = endpoints.map(([name, inClient]) => `${valueKey(name)}: client.${inClient}`);
  const path = globalName.split('.').map(memberAccess);
  const holder = path.slice(0, -1).reduce((outer, member) => `(${outer}${member} ||= {})`, 'page');
  return [
    `const api = { ${members.join(', ')} };`,
    "const page = typeof globalThis === 'object' ? globalThis : self;",
    `${holder}${path.at(-1)} = api;`,
  ];
}

/** What browserify gave: a global `require` that knows this module, and asks an earlier one for the others. */
function printRequire(globalName: string): string {
  return `const earlier = page.require;
page.require = (name) => {
  if (name === ${stringLiteral(globalName)}) return api;
  if (typeof earlier === 'function') return earlier(name);
  throw Object.assign(new Error("Cannot find module '" + name + "'"), { code: 'MODULE_NOT_FOUND' });
};`;
}

/** A module that gives the client's endpoints one shape, how it is bundled, and the statements after the bundle. */
interface Shape extends Pick<BundleOptions, 'format' | 'globalName' | 'externalPackages'> {
  text: string;
  footer?: string[];
}

function shapeOf(endpoints: Endpoints, { module, globalName }: Settings): Shape {
  if (globalName !== undefined) {
    const statements = ["import * as client from './index.js';", ...printGlobal(endpoints, globalName)];
    if (module === 'commonjs') statements.push(printRequire(globalName));
    return { format: 'browser', text: statements.join('\n') };
  }
  if (module === 'es2015') return { format: 'esm', text: printEsExports(endpoints) };
  // Plain assignments, because programs replace the endpoints in tests and a bundler's getters would refuse that.
  const text = printEsExports(endpoints.map(([, inClient]) => [inClient, inClient]));
  return {
    format: 'browser',
    globalName: 'client',
    externalPackages: true,
    text,
    footer: printCommonJsExports(endpoints),
  };
}

/** One file of JavaScript that exports the endpoints and nothing else. */
export function printSource(model: Model, settings: Settings, report: Report): string | undefined {
  const inClient = nameFlatCalls(model, nameModel(model));
  const endpoints: Endpoints = model.operations.map(({ id, name }) => [name, inClient.get(id) ?? name]);
  const { text, footer = [], ...bundling } = shapeOf(endpoints, settings);
  const entry = 'api.ts';
  const code = bundleFiles([{ path: entry, text: printFile([text]) }, ...printFetchClient(model)], {
    ...bundling,
    entry,
    target: 'es2015',
    ascii: !/^(?:utf|ucs)/i.test(settings.encoding ?? 'utf8'),
    cwd: settings.folder,
    report,
  });
  return code && code + footer.map((statement) => `${statement}\n`).join('');
}
