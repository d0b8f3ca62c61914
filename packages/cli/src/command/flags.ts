import type { Json } from '@tapweave/core';
import { jobKeys } from '../job/job-schema.js';
import { addOns } from '../job/presets.js';

export const commandNames = ['generate', 'init', 'inspect'] as const;

export type CommandName = (typeof commandNames)[number];

/** One flag of the command. */
export interface Flag {
  name: string;
  short?: string;
  /** What stands for its value in the help. A flag without it is a switch. */
  value?: string;
  help: string;
  /** The key of the job that it sets, with a dot between levels. */
  key?: string;
  choices?: readonly Json[];
  /** `repeat` may be given several times, and `list` may also hold values between commas. */
  kind?: 'count' | 'time' | 'repeat' | 'list';
}

/** The flags under one heading of the help, and the commands that take them. */
export interface FlagGroup {
  title: string;
  commands: readonly CommandName[];
  flags: Flag[];
}

// biome-ignore format: one flag a line reads as a table.
export const flagGroups: FlagGroup[] = [
  {
    title: 'Output',
    commands: ['generate', 'init'],
    flags: [
      { name: 'output', short: 'o', value: 'dir', key: 'output', help: 'The folder to write to' },
      { name: 'preset', short: 'p', value: 'name', key: 'preset', choices: jobKeys.preset.enum, help: 'What to make' },
      { name: 'with', value: 'names', key: 'with', kind: 'list', choices: addOns, help: 'Add to the client' },
      { name: 'split', value: 'by', key: 'split', choices: jobKeys.split.enum, help: 'Split operations into files' },
      { name: 'enums', value: 'style', key: 'enums', choices: jobKeys.enums.enum, help: 'How enums are written' },
      { name: 'names', value: 'style', key: 'names', choices: jobKeys.names.enum, help: 'How operations and types are named' },
      { name: 'client-parameters', value: 'names', key: 'clientParameters', kind: 'list', help: 'Parameters that the client supplies' },
      { name: 'dates', key: 'dates', help: 'Make date-time values Date objects' },
      { name: 'int64', value: 'type', key: 'int64', choices: jobKeys.int64.enum, help: 'The type of int64 values' },
      { name: 'case', value: 'style', key: 'case', choices: jobKeys.case.enum, help: 'How properties are spelt' },
      { name: 'import-extension', value: 'ext', key: 'importExtension', choices: ['.js', '.ts', 'none'], help: 'How relative imports end' },
      { name: 'format', value: 'name', key: 'format', choices: jobKeys.format.enum, help: 'Module format' },
      { name: 'package', value: 'name', key: 'package', help: 'Make a package that can be published' },
      { name: 'global-name', value: 'name', key: 'globalName', help: 'The global that a browser script defines' },
      { name: 'target', value: 'level', key: 'target', choices: jobKeys.target.enum, help: 'JavaScript level' },
      { name: 'formatter', value: 'name', key: 'formatter', choices: jobKeys.formatter.enum, help: "Run the project's formatter" },
      { name: 'force', key: 'force', help: 'Overwrite files that Tapweave did not write' },
    ],
  },
  {
    title: 'Calls of the generated client',
    commands: commandNames,
    flags: [
      { name: 'call-timeout', value: 'ms', key: 'policy.timeout', kind: 'time', help: 'Give up on a call after this long' },
      { name: 'dedupe', key: 'policy.dedupe', help: 'Let equal calls in flight share one request' },
      { name: 'check-arguments', key: 'policy.checkArguments', help: 'Check arguments before sending' },
      { name: 'validate', value: 'what', key: 'validate', choices: jobKeys.validate.enum, help: 'Check calls with zod' },
      { name: 'lang', value: 'name', key: 'lang', choices: jobKeys.lang.enum, help: "An endpoint list's messages" },
    ],
  },
  {
    title: 'Templates',
    commands: ['generate', 'init'],
    flags: [
      { name: 'template', value: 'file', key: 'template.templates', kind: 'repeat', help: 'Render this template' },
      { name: 'each', value: 'part', key: 'template.each', choices: ['operation', 'tag', 'type'], help: 'One file for each' },
      { name: 'context', value: 'name', key: 'template.context', choices: ['model', 'swagger-codegen-prepare'], help: 'What templates see' },
      { name: 'data', value: 'key=value', kind: 'repeat', help: 'Add a value to what templates see' },
    ],
  },
  {
    title: 'Input',
    commands: commandNames,
    flags: [
      { name: 'config', short: 'c', value: 'file', help: 'The config file' },
      { name: 'overlay', value: 'file', key: 'overlay', kind: 'repeat', help: 'Apply an OpenAPI Overlay' },
      { name: 'encoding', value: 'name', key: 'encoding', help: 'The encoding of unmarked text, such as gbk' },
      { name: 'strict', key: 'strict', help: 'Fail on warnings' },
      { name: 'lenient', key: 'lenient', help: 'Read a dangling $ref as unknown' },
      { name: 'ui5', value: 'version', key: 'ui5.version', help: 'Download the UI5 libraries that the arguments name' },
      { name: 'ui5-root', value: 'url', key: 'ui5.root', help: 'The UI5 SDK to download from' },
      { name: 'ui5-only', value: 'libraries', key: 'ui5.only', kind: 'list', help: 'Write only these UI5 libraries, for publishing' },
      { name: 'ui5-globals', key: 'ui5.globals', help: 'Declare UI5 as globals, not modules' },
    ],
  },
  {
    title: 'Downloads',
    commands: ['generate', 'inspect'],
    flags: [
      { name: 'header', short: 'H', value: 'name: value', kind: 'repeat', help: "Send a header to the input URL's origin" },
      { name: 'allow', value: 'origin', key: 'network.allow', kind: 'list', help: 'Let a $ref lead to this origin' },
      { name: 'timeout', value: 'ms', key: 'network.timeout', kind: 'time', help: 'Time for one attempt' },
      { name: 'retries', value: 'count', key: 'network.retries', kind: 'count', help: 'How often to try again' },
      { name: 'cache-dir', value: 'dir', key: 'network.cache', help: 'Keep downloads here, and fall back on them' },
      { name: 'offline', key: 'network.offline', help: 'Read URLs from the cache alone' },
    ],
  },
  {
    title: 'Mode',
    commands: ['generate'],
    flags: [
      { name: 'check', key: 'check', help: 'Write nothing, and fail if the output is out of date' },
      { name: 'watch', short: 'w', help: 'Run again whenever a file that was read changes' },
    ],
  },
  {
    title: 'Messages',
    commands: commandNames,
    flags: [
      { name: 'quiet', short: 'q', help: 'Print errors only' },
      { name: 'verbose', help: 'Print every warning, changed files and the time of each plugin' },
      { name: 'json', help: 'Print the outcome and all diagnostics as JSON' },
      { name: 'help', short: 'h', help: 'Show this help' },
      { name: 'version', short: 'v', help: 'Show the version' },
    ],
  },
];

export const allFlags = flagGroups.flatMap(({ flags }) => flags);
