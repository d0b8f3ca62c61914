import { defineProblems } from '@tapweave/core';

/** What can be wrong with templates. */
export const problems = defineProblems('template', {
  'nothing-to-render': {
    severity: 'error',
    explain: () => ({
      message: 'output-template was given nothing to render.',
      fix: 'List your templates under "templates", or set "reference" to true for the HTML reference.',
    }),
  },
  'unknown-engine': {
    severity: 'error',
    explain: ({ name, extensions }: { name: string; extensions: string[] }) => ({
      message: `The extension of ${name} names no template engine.`,
      fix: `End the file's name in one of ${extensions.join(', ')}.`,
    }),
  },
  syntax: {
    severity: 'error',
    explain: ({ cause }: { cause: string }) => ({
      message: `The template cannot be compiled: ${cause}`,
      fix: 'Correct the tag at this place, or close the tag or block that was opened before it.',
    }),
  },
  failed: {
    severity: 'error',
    explain: ({ cause, path }: { cause: string; path: string }) => ({
      message: `The template failed while making ${path}: ${cause}`,
      fix: 'Check the names and values at this place. The helper jsonText prints what a value holds.',
    }),
  },
  'missing-include': {
    severity: 'error',
    explain: ({ name }: { name: string }) => ({
      message: `The included template "${name}" was not found.`,
      fix: 'Put it beside the template or in a "partials" folder there, or name its file in the "partials" option.',
    }),
  },
  'bad-path': {
    severity: 'error',
    explain: ({ path, cause }: { path: string; cause: string }) => ({
      message: `The output path "${path}" ${cause}.`,
      fix: 'With "each", and only then, put {name} in the path, or {name|kebabCase} to pass it through a helper.',
    }),
  },
});
