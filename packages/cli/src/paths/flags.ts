import outputPaths from '@tapweave/output-paths';
import { allFlags, type Flag } from '../command/flags.js';

/** A flag's name, whether it was spelt with dashes or in camelCase. */
export const flagName = (word: string): string => word.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** A switch for each of the plugin's, whose `key` is the option that it sets. */
export const typeFlags: Flag[] = Object.entries(outputPaths.optionsSchema.properties ?? {})
  .filter(([, { type }]) => type === 'boolean')
  .map(([key, { description = '', default: initial }]) => ({
    name: flagName(key),
    ...(key === 'exportType' && { short: 't' }),
    key,
    help: description.replace(/\.$/, initial ? '. On unless =false' : ''),
  }));

export const fileFlags: Flag[] = [
  { name: 'output', short: 'o', value: 'file', help: 'The file to write, in place of standard output' },
  { name: 'redocly', short: 'c', value: 'path', help: 'The Redocly config, or its folder' },
];

const sharedNames =
  'check force watch formatter overlay encoding strict lenient header allow timeout retries cache-dir offline quiet verbose json help version';

/** The flags that mean what they mean to `tapweave generate`. */
export const sharedFlags: Flag[] = sharedNames
  .split(' ')
  .flatMap((name) => allFlags.find((flag) => flag.name === name) ?? []);

/** Flags of openapi-typescript's earlier versions, with their present names. */
export const renamedFlags = new Map([
  ['ap', 'additional-properties'],
  ['it', 'immutable'],
  ['immutable-types', 'immutable'],
  ['support-array-length', 'array-length'],
  ['redoc', 'redocly'],
]);

/** openapi-typescript still takes this one, and does nothing with it. */
export const idleFlag: Flag = { name: 'content-never', help: '' };
