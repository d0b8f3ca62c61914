import { nearestName, type Problem } from '@tapweave/core';
import { type Invocation, parseArguments, usage } from '../command/arguments.js';
import type { Flag } from '../command/flags.js';
import { fileFlags, flagName, idleFlag, renamedFlags, sharedFlags, typeFlags } from './flags.js';

/** A command line of `tapweave paths`, taken apart. */
export interface PathsInvocation extends Invocation {
  /** The switches of the plugin. */
  options: Record<string, boolean>;
  output?: string;
  redocly?: string;
}

const knownFlags = [...fileFlags, ...typeFlags, ...sharedFlags, idleFlag];

function findFlag(dashes: string, word: string): { flag: Flag; isNegated: boolean } | undefined {
  const name = flagName(word);
  const plain = knownFlags.find((flag) => flag.short === word || (dashes === '--' && flag.name === name));
  const flag = plain ?? knownFlags.find((one) => !one.value && `no-${one.name}` === name);
  return flag && { flag, isNegated: !plain };
}

function unknownFlag(spelling: string, word: string): Problem {
  const names = knownFlags.map(({ name }) => name);
  const meant = renamedFlags.get(word) ?? nearestName(flagName(word), names);
  const fix = meant ? `Did you mean --${meant}?` : 'See `tapweave paths --help`.';
  return usage(`${spelling} is not a flag of tapweave paths.`, fix);
}

/**
 * Reads flags as openapi-typescript does: with dashes or in camelCase, and a switch also as `--no-enum`, `--enum=false`
 * or `--enum false`. Node's own parser knows none of these forms.
 */
export function parsePathsArguments(args: string[]): { invocation: PathsInvocation; problems: Problem[] } {
  const found: Problem[] = [];
  const own: Omit<PathsInvocation, keyof Invocation> = { options: {} };
  const shared: string[] = [];
  const operands: string[] = [];
  const words = [...args];
  for (let next = words.shift(); next !== undefined; next = words.shift()) {
    const [, dashes = '', word, attached] = /^(--?)([^-=][^=]*)(?:=(.*))?$/s.exec(next) ?? [];
    if (word === undefined) {
      operands.push(...(next === '--' ? words.splice(0) : [next]));
      continue;
    }
    const { flag, isNegated } = findFlag(dashes, word) ?? {};
    if (!flag) found.push(unknownFlag(dashes + word, word));
    else if (flag.value) {
      const value = attached ?? (/^-./.test(words[0] ?? '') ? undefined : words.shift());
      if (!value) found.push(usage(`${dashes + word} needs a value.`, `Write ${dashes + word} <${flag.value}>.`));
      else if (!fileFlags.includes(flag)) shared.push(`--${flag.name}=${value}`);
      else if (flag.name === 'redocly') own.redocly = value;
      else if (value !== '-') own.output = value;
    } else {
      const value = attached ?? (/^(?:true|false)$/.test(words[0] ?? '') ? words.shift() : 'true');
      const isOn = (value === 'true') !== isNegated;
      if (value !== 'true' && value !== 'false') {
        found.push(usage(`${dashes + word} does not take "${value}".`, 'Write it alone, or with true or false.'));
      } else if (flag.key && typeFlags.includes(flag)) own.options[flag.key] = isOn;
      else if (isOn && flag !== idleFlag) shared.push(`--${flag.name}`);
    }
  }
  const { invocation, problems } = parseArguments(['generate', ...shared]);
  return { invocation: { ...invocation, ...own, operands }, problems: [...found, ...problems] };
}
