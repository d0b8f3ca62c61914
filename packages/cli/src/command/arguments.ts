import { parseArgs } from 'node:util';
import { nearestName, type Problem } from '@tapweave/core';
import { problems } from '../problems.js';
import { allFlags, type CommandName, commandNames, type Flag, flagGroups } from './flags.js';

export type FlagValue = true | string | number | string[];

/** A command line, taken apart. */
export interface Invocation {
  command: CommandName | undefined;
  /** The words after the command that belong to no flag. */
  operands: string[];
  /** The flags that were given, by long name. */
  flags: Map<string, FlagValue>;
}

/** The problem for a command line that makes no sense. It ends the command with exit code 2. */
export function usage(message: string, fix: string): Problem {
  return problems.usage({ message, fix });
}

function suggest(word: string, candidates: readonly string[], otherwise: string): string {
  const nearest = nearestName(word, candidates);
  return nearest ? `Did you mean ${nearest}?` : otherwise;
}

function readValue(flag: Flag, text: string, earlier: FlagValue | undefined, found: Problem[]): FlagValue {
  const words = flag.kind === 'list' ? text.split(/\s*,\s*/).filter(Boolean) : [text];
  const choices = flag.choices?.map(String);
  for (const word of words) {
    if (!choices || choices.includes(word)) continue;
    const fix = `${suggest(word, choices, '')} Choose from ${choices.join(', ')}.`.trimStart();
    found.push(usage(`--${flag.name} does not take "${word}".`, fix));
  }
  switch (flag.kind) {
    case 'count':
    case 'time': {
      const least = flag.kind === 'time' ? 1 : 0;
      if (!/^\d+$/.test(text) || Number(text) < least) {
        found.push(usage(`--${flag.name} does not take "${text}".`, `Give a whole number of at least ${least}.`));
      }
      return Number(text);
    }
    case 'list':
    case 'repeat':
      return [...(Array.isArray(earlier) ? earlier : []), ...words];
    case undefined:
      return text;
  }
}

/** Takes a command line apart, and finds all that is wrong with its words. */
export function parseArguments(args: string[]): { invocation: Invocation; problems: Problem[] } {
  const options = Object.fromEntries(
    allFlags.map(({ name, short, value }) => [
      name,
      { type: value ? 'string' : 'boolean', ...(short && { short }) } as const,
    ]),
  );
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const found: Problem[] = [];
  const flags = new Map<string, FlagValue>();
  const isHelp = positionals[0] === 'help';
  if (isHelp) flags.set('help', true);
  const [word, ...operands] = positionals.slice(isHelp ? 1 : 0);
  const command = commandNames.find((name) => name === word);
  if (word !== undefined && !command) {
    const otherwise = `To generate from it, run \`tapweave generate ${word} -o <dir>\`. See \`tapweave --help\`.`;
    found.push(usage(`"${word}" is not a command.`, suggest(word, commandNames, otherwise)));
  }
  const known = flagGroups
    .filter((group) => !command || group.commands.includes(command))
    .flatMap(({ flags }) => flags);
  const seeHelp = `See \`tapweave ${command ? `${command} ` : ''}--help\`.`;

  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const flag = known.find((candidate) => candidate.name === name);
    if (!flag) {
      const fix = Object.hasOwn(options, name)
        ? seeHelp
        : suggest(
            `--${name}`,
            known.map((other) => `--${other.name}`),
            seeHelp,
          );
      found.push(usage(`${rawName} is not a flag of ${command ? `tapweave ${command}` : 'tapweave'}.`, fix));
    } else if (!flag.value) {
      if (value !== undefined) found.push(usage(`${rawName} takes no value.`, `Write ${rawName} alone.`));
      flags.set(name, true);
    } else if (!value || (!inlineValue && /^-./.test(value))) {
      found.push(usage(`${rawName} needs a value.`, `Write ${rawName} <${flag.value}>.`));
    } else if (name === 'output' && value === '-') {
      found.push(usage(`${rawName} cannot be standard output, since a run writes several files.`, 'Name a folder.'));
    } else {
      flags.set(name, readValue(flag, value, flags.get(name), found));
    }
  }
  return { invocation: { command, operands, flags }, problems: found };
}
