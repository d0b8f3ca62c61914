import { type CommandName, commandNames, type Flag, flagGroups } from './flags.js';

const pages: Record<CommandName, { summary: string; forms: string[]; examples: string[] }> = {
  generate: {
    summary: 'Write a client, typings, a reference or templated text',
    forms: ['<file|glob|url|->... -o <dir> [flags]', '[flags]    (reads tapweave.config.{ts,js,mjs,json,yaml})'],
    examples: [
      'openapi.yaml -o src/api',
      'openapi.yaml -o src/api --preset axios --with zod,query,msw',
      'https://example.com/openapi.json -H "Authorization: Bearer $TOKEN" -o src/api',
      'api.yml -o public --format browser --global-name api',
      '--ui5 1.136.1 sap.m sap.f -o types',
      'openapi.yaml --template client.hpp.eta -o include',
      '--check',
    ],
  },
  init: {
    summary: 'Find the description and write a config file',
    forms: ['[file|glob|url]... [flags]'],
    examples: ['', 'openapi.yaml --preset axios --config tapweave.config.yaml'],
  },
  inspect: {
    summary: 'Print the model that outputs and templates see, as JSON',
    forms: ['<file|glob|url|->... [flags]'],
    examples: ['openapi.yaml > model.json'],
  },
};

export function section(title: string, lines: string[]): string {
  return `${title}:\n${lines.map((line) => `  ${line.trimEnd()}\n`).join('')}`;
}

export function flagLine({ name, short, value, help, choices = [] }: Flag): string {
  const spelling = `${short ? `-${short},` : '   '} --${name}${value ? ` <${value}>` : ''}`;
  const listed = choices.length > 8 ? `${choices[0]} to ${choices.at(-1)}` : choices.join(', ');
  return `${spelling.padEnd(29)} ${help}${listed && `: ${listed}`}`;
}

/** The help for one command or, with the flags of `generate`, for all. */
export function helpText(command: CommandName | undefined): string {
  const shown = command ? [command] : commandNames;
  const calls = (part: 'forms' | 'examples'): string[] =>
    shown.flatMap((name) => pages[name][part].map((words) => `tapweave ${name} ${words}`));
  const overview = section('Commands', [
    ...commandNames.map((name) => name.padEnd(10) + pages[name].summary),
    'paths     Stand in for openapi-typescript. See tapweave paths --help',
  ]);
  return [
    `${command ? pages[command].summary : 'Tapweave turns API descriptions into typings, clients and any text'}.\n`,
    section('Usage', calls('forms')),
    ...(command ? [] : [overview]),
    ...flagGroups
      .filter(({ commands }) => commands.includes(command ?? 'generate'))
      .map(({ title, flags }) => section(title, flags.map(flagLine))),
    section('Examples', calls('examples')),
    'Exit codes: 0 done, 1 bad input or drift, 2 bad usage.\n',
  ].join('\n');
}
