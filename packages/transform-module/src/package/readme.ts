import type { DeclareContext, Model, OutputFile, SecurityScheme } from '@tapweave/core';
import { identifier, printBraces, stringLiteral, valueKey } from '@tapweave/typescript';
import type { Identity } from './identity.js';
import type { Entry } from './manifest.js';
import { findSampleCall, type SampleCall } from './sample-call.js';

const companions = new Map([
  ['sdk', '`createSdk`, which gives the operations by group, bound to one client'],
  ['zod', 'A zod schema for each type, input and reply'],
  ['query', 'Keys and options for TanStack Query'],
  ['msw', 'Handlers for Mock Service Worker'],
  ['fake', 'Factories that make up a value of each type'],
  ['fake-api', 'A working stand-in for the API, in memory'],
]);

/** Text from a description as it may stand in one line of Markdown, or in a table. */
const prose = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]<>|&#~]/g, '\\$&')
    .trim();

const fence = (language: string, lines: string[]): string => `\`\`\`${language}\n${lines.join('\n')}\n\`\`\``;

const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const isBasic = (scheme: SecurityScheme): boolean => scheme.kind === 'http' && scheme.scheme === 'basic';

function describeScheme(scheme: SecurityScheme): string {
  if (scheme.kind === 'apiKey') return `A key, sent in the ${scheme.in} as ${prose(scheme.parameter)}`;
  if (isBasic(scheme)) return '`{ username, password }`';
  return scheme.kind === 'http' ? `A ${prose(scheme.scheme)} token` : 'An access token, sent as a bearer token';
}

function printCredential(scheme: SecurityScheme): string {
  const value = isBasic(scheme)
    ? "{ username: 'your-name', password: 'your-password' }"
    : stringLiteral(scheme.kind === 'apiKey' ? 'your-key' : 'your-token');
  return `${valueKey(scheme.name)}: ${value}`;
}

function baseUrlOf({ servers: [server] }: Model): string {
  const defaults = new Map(server?.variables.map(({ name, default: value }) => [`{${name}}`, value]));
  const url = server?.url.replace(/\{[^}]*\}/g, (name) => defaults.get(name) ?? name) ?? '';
  return /^https?:/.test(url) ? url : `https://api.example.com${url.replace(/^\/?/, '/').replace(/\/$/, '')}`;
}

function printUsage(name: string, { operation, name: exported, input }: SampleCall, model: Model): string[] {
  const asked = new Set(operation.security.find((all) => all.length > 0)?.map(({ scheme }) => scheme));
  const schemes = model.securitySchemes.filter((scheme) => asked.has(scheme.name) && scheme.kind !== 'mutualTls');
  const options = [`baseUrl: ${stringLiteral(baseUrlOf(model))}`];
  if (schemes.length > 0) options.push(`auth: ${printBraces(schemes.map(printCredential), '  ')}`);
  const local = identifier(exported);
  const result = local === 'result' ? 'data' : 'result';
  const code = [
    `import { defaultClient, ${local === exported ? local : `${exported} as ${local}`} } from ${stringLiteral(name)};`,
    '',
    `defaultClient.configure(${printBraces(options)});`,
    '',
    `const ${result} = await ${local}(${input ?? ''});`,
    `console.log(${result});`,
  ];
  const route = prose(`${operation.method} ${operation.path}`);
  const outcome = operation.flat
    ? 'A call resolves to the data of the reply.'
    : `A call resolves to the data of the reply, or rejects with an \`ApiError\` that has the \`status\` and \`data\`.\n\`${local}.result()\` resolves whatever the status.`;
  return ['## Call the API', `Each operation is a function. This one sends ${route}:`, fence('js', code), outcome];
}

function printAuthentication({ securitySchemes }: Model): string[] {
  const schemes = securitySchemes.filter(({ kind }) => kind !== 'mutualTls');
  const [first] = schemes;
  if (!first) {
    const code = "defaultClient.configure({ headers: { authorization: 'Bearer your-token' } });";
    return [
      '## Authentication',
      'The API describes no credentials. If it needs some, set a header:',
      fence('js', [code]),
    ];
  }
  return [
    '## Authentication',
    'Give `auth` a value, or a function that gives it for each request. It is sent only to the operations that ask for it.',
    fence('js', [`defaultClient.configure({ auth: { ${printCredential(first)} } });`]),
    table(
      ['Key of `auth`', 'Value'],
      schemes.map((scheme) => [prose(scheme.name), describeScheme(scheme)]),
    ),
  ];
}

function printEntries(name: string, entries: Entry[], installed: string[]): string[] {
  const rows = entries.flatMap(({ stem, packages }) => {
    const needs = packages.filter((one) => !installed.includes(one)).map((one) => `\`${one}\``);
    return stem === 'index' ? [] : [[`\`${name}/${stem}\``, companions.get(stem) ?? '', needs.join(', ')]];
  });
  return rows.length > 0 ? ['## Also in this package', table(['Import', 'Has', 'Install too'], rows)] : [];
}

/** The README of a package: how to install it, authenticate and make a call. */
export function printReadme({ name }: Identity, entries: Entry[], run: DeclareContext | undefined): OutputFile {
  const peers = entries.find(({ stem }) => stem === 'index')?.packages ?? [];
  const call = run && findSampleCall(run);
  const title = prose(run?.model.title ?? '') || 'an API';
  const sections = [
    `# ${prose(name)}`,
    `${call ? 'A typed client' : 'Types'} for ${title}, generated by Tapweave.`,
    '## Install',
    fence('sh', [['npm install', name, ...peers].join(' ')]),
    ...(run && call ? [...printUsage(name, call, run.model), ...printAuthentication(run.model)] : []),
    ...printEntries(name, entries, peers),
  ];
  return { path: 'README.md', text: `${sections.join('\n\n')}\n` };
}
