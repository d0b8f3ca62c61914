import type { Flag } from '../command/flags.js';
import { flagLine, section } from '../command/help.js';
import { fileFlags, sharedFlags, typeFlags } from './flags.js';

const forms = [
  '<file|url> [-o <file>] [flags]',
  '[-o <file>] [flags]    (reads standard input)',
  '[flags]    (reads the apis of redocly.yaml)',
];
const examples = ['openapi.yaml -o src/schema.d.ts', 'openapi.yaml -o src/schema.ts --enum --root-types', '--check'];

const calls = (lines: string[]): string[] => lines.map((words) => `tapweave paths ${words}`);

/** Some of these names are too long for the usual column. */
const typeLine = ({ name, short, help }: Flag): string => `${short ? `-${short},` : '   '} --${name.padEnd(32)}${help}`;

export function pathsHelp(): string {
  return [
    'Write the types that openapi-fetch reads, with the command line of openapi-typescript.\n',
    section('Usage', calls(forms)),
    section('Files', fileFlags.map(flagLine)),
    section('Types', typeFlags.map(typeLine)),
    section('As for tapweave generate', sharedFlags.map(flagLine)),
    section('Examples', calls(examples)),
    'Exit codes: 0 done, 1 bad input or drift, 2 bad usage.\n',
  ].join('\n');
}
