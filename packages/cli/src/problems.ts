import { defineProblems } from '@tapweave/core';

const reasonOf = (failure: unknown): string => (failure instanceof Error ? failure.message : String(failure));

export const problems = defineProblems('cli', {
  'unreadable-config': {
    severity: 'error',
    explain: ({ name, code }: { name: string; code: string | undefined }) => ({
      message: code === 'ENOENT' ? `The config file ${name} does not exist.` : `${name} cannot be read (${code}).`,
      fix: 'Check the path, or run `tapweave init` to write a config.',
    }),
  },
  'several-configs': {
    severity: 'error',
    explain: ({ names }: { names: string[] }) => ({
      message: `This folder has more than one config: ${names.join(', ')}.`,
      fix: 'Keep one, or choose with --config.',
    }),
  },
  'no-config': {
    severity: 'error',
    explain: ({ folder }: { folder: string }) => ({
      message: `There is no tapweave.config.{ts,js,mjs,json,yaml} in ${folder === '.' ? 'this folder' : folder}.`,
      fix: 'Write one with `tapweave init`, or give the plugin a config or the path of one.',
    }),
  },
  'newer-config': {
    severity: 'error',
    explain: ({ version }: { version: number }) => ({
      message: `This config has version ${version} of the format, and this Tapweave reads version 1.`,
      fix: 'Update Tapweave.',
    }),
  },
  'no-default-export': {
    severity: 'error',
    explain: ({ name }: { name: string }) => ({
      message: `${name} has no default export.`,
      fix: 'Write `export default defineConfig({ input, output })`.',
    }),
  },
  'script-syntax': {
    severity: 'error',
    explain: ({ text }: { text: string }) => ({
      message: `${text}.`,
      fix: text.startsWith('Could not resolve')
        ? 'Install the package, or correct the path.'
        : 'Correct the code here.',
    }),
  },
  'script-failed': {
    severity: 'error',
    explain: ({ name, failure }: { name: string; failure: unknown }) => ({
      message: `${name} failed while it was loaded: ${reasonOf(failure)}`,
      fix: 'Correct the code that threw.',
    }),
  },
  uncaught: {
    severity: 'error',
    explain: ({ failure }: { failure: unknown }) => ({
      message: `The config or a plugin failed outside a hook: ${reasonOf(failure)}`,
      fix: 'Await each promise, and catch what timers and callbacks throw. --verbose prints the stack.',
    }),
  },
  stalled: {
    severity: 'error',
    explain: ({ subject }: { subject: string }) => ({
      message: `${subject} waits for something that can no longer happen.`,
      fix: 'Make sure that each promise settles, and that each `tapAsync` calls its callback.',
    }),
  },
  'no-jobs': {
    severity: 'error',
    explain: (_: object) => ({
      message: 'The list of jobs is empty.',
      fix: 'Add a job with an `input` and an `output`.',
    }),
  },
  'no-output': {
    severity: 'error',
    explain: (_: object) => ({
      message: 'This job has no output folder.',
      fix: 'Add `output` to it, or pass -o <dir>.',
    }),
  },
  'shared-output': {
    severity: 'error',
    explain: ({ output }: { output: string }) => ({
      message: `An earlier job writes to ${output} too, so each would remove the other's files.`,
      fix: 'Give each job its own folder, or its own `name`.',
    }),
  },
  'missing-plugin': {
    severity: 'error',
    explain: ({ name, nearest }: { name: string; nearest: string | undefined }) => ({
      message: `The plugin ${name} was not found.`,
      fix: nearest
        ? `Did you mean @tapweave/${nearest}?`
        : 'Install the package beside the config. The path of a file starts with ./ or ../.',
    }),
  },
  'not-a-plugin': {
    severity: 'error',
    explain: ({ name }: { name: string }) => ({
      message: `The default export of ${name} does not make a plugin.`,
      fix: 'Export the result of `definePlugin`, or a function that returns `{ name, apply }`.',
    }),
  },
  'factory-not-called': {
    severity: 'error',
    explain: (_: object) => ({
      message: 'This entry of `plugins` is a function, not a plugin.',
      fix: 'Call it: write `plugin()` in place of `plugin`.',
    }),
  },
  'instance-option': {
    severity: 'error',
    explain: ({ key, plugin }: { key: string; plugin: string }) => ({
      message: `The option \`${key}\` cannot reach ${plugin}, which the config has already made.`,
      fix: `Pass it where the plugin is made, or list the plugin by name: '@tapweave/${plugin}'.`,
    }),
  },
  'unused-option': {
    severity: 'warning',
    explain: ({ key }: { key: string }) => ({
      message: `The option \`${key}\` has no effect, because no plugin of this job takes it from there.`,
      fix: 'Remove it. A plugin that the config makes itself needs the option in its own call.',
    }),
  },
  'needs-format': {
    severity: 'warning',
    explain: ({ key, formats }: { key: string; formats: string }) => ({
      message: `The option \`${key}\` has no effect on this module format.`,
      fix: `Set \`format\` (--format) to ${formats}.`,
    }),
  },
  'http-preset': {
    severity: 'warning',
    explain: ({ preset }: { preset: string }) => ({
      message: `The preset ${preset} is for HTTP APIs, and the input describes UI5 libraries.`,
      fix: 'Leave the preset out, or use ui5 or ui5-strict.',
    }),
  },
  'missing-input': {
    severity: 'error',
    explain: ({ name }: { name: string }) => ({
      message: `No file matches ${name}.`,
      fix: 'Check the path, or pass --force if the file is made later.',
    }),
  },
  'no-description': {
    severity: 'error',
    explain: (_: object) => ({
      message: 'No OpenAPI description, UI5 api.json or endpoint list was found in this folder or below it.',
      fix: 'Name it: `tapweave init <file|url>`.',
    }),
  },
  'config-exists': {
    severity: 'error',
    explain: ({ name }: { name: string }) => ({
      message: `${name} exists already.`,
      fix: 'Edit it, or pass --force to replace it.',
    }),
  },
  'unwritable-config': {
    severity: 'error',
    explain: ({ name, code }: { name: string; code: string | undefined }) => ({
      message: `${name} cannot be written (${code}).`,
      fix: 'Check the permissions of its folder.',
    }),
  },
  crash: {
    severity: 'error',
    explain: ({ cause }: { cause: string | undefined }) => ({
      message: `Tapweave failed unexpectedly: ${cause}`,
      fix: 'This is a bug. Please report it with what --verbose prints.',
    }),
  },
  usage: {
    severity: 'error',
    explain: ({ message, fix }: { message: string; fix: string }) => ({ message, fix }),
  },
});
