import { defineProblems } from '@tapweave/core';

export const problems = defineProblems('ui5-parser', {
  'bad-setting': {
    severity: 'error',
    explain: ({ key, expected }: { key: string; expected: string }) => ({
      message: `${key} must be ${expected}.`,
      fix: 'Correct it. The migration page of the UI5 parser describes every key.',
    }),
  },
  'develop-branch': {
    severity: 'error',
    explain: ({ key }: { key: string }) => ({
      message: `${key} is an object, as on the old parser's \`develop\` branch. Only configs of \`master\` are taken as they are.`,
      fix: 'Use the `ui5` preset, which has default exports as that branch does: tapweave generate --ui5 <version> <libraries> -o types',
    }),
  },
  'bad-rule': {
    severity: 'warning',
    distinct: true,
    explain: ({ name, expected }: { name: string; expected: string }) => ({
      message: `The rule "${name}" cannot be parsed and is skipped.`,
      fix: `Write it as ${expected}.`,
    }),
  },
  'unknown-setting': {
    severity: 'warning',
    distinct: true,
    explain: ({ key, nearest }: { key: string; nearest: string | undefined }) => ({
      message: `The key "${key}" is not known, and is ignored.`,
      fix:
        key === 'globalModules'
          ? "It belongs to the old parser's `develop` branch, whose users are served by the `ui5` preset."
          : nearest
            ? `Did you mean "${nearest}"?`
            : 'Remove it.',
    }),
  },
  'missing-template': {
    severity: 'warning',
    distinct: true,
    explain: ({ file }: { file: string }) => ({
      message: `The template ${file} does not exist, so the built-in output takes its place.`,
      fix: 'Correct the path, which starts from the working directory, or remove the key.',
    }),
  },
  'bad-template': {
    severity: 'error',
    explain: ({ reason }: { reason: string }) => ({
      message: `The template fails: ${reason}`,
      fix: 'Correct it. Helpers of your own are added with `helpers` in the config, or with registerHelper.',
    }),
  },
  'bad-helpers': {
    severity: 'error',
    explain: ({ file, reason }: { file: string; reason: string }) => ({
      message: `The helpers in ${file} cannot be loaded: ${reason}`,
      fix: 'Name a JavaScript module that exports the helpers, or a function registerHelpers(Handlebars).',
    }),
  },
  'binary-replacement': {
    severity: 'warning',
    distinct: true,
    explain: ({ name }: { name: string }) => ({
      message: `${name} is not text, and is not copied.`,
      fix: 'Remove it from replacements/, and copy it yourself if the output needs it.',
    }),
  },
  'cache-unwritable': {
    severity: 'warning',
    distinct: true,
    explain: ({ file, reason }: { file: string; reason: string }) => ({
      message: `The download cannot be kept in ${file}: ${reason}`,
      fix: 'Make the folder writable, or set cacheApis to false.',
    }),
  },
});
