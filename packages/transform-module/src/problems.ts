import { defineProblems } from '@tapweave/core';

/** What can keep generated TypeScript from becoming JavaScript. */
export const problems = defineProblems('module', {
  'cannot-compile': {
    severity: 'error',
    explain: ({ place, cause }: { place: string; cause: string }) => ({
      message: `The generated ${place} cannot be compiled: ${cause}.`,
      fix: 'Check the templates, replacements and code in your config that write this file, or choose a later target.',
    }),
  },
  'missing-package': {
    severity: 'error',
    explain: ({ name }: { name: string }) => ({
      message: `The script needs the package "${name}", which is not installed.`,
      fix: `Install it, or name the global that holds it: globals: { ${JSON.stringify(name)}: "…" }.`,
    }),
  },
  'missing-entry': {
    severity: 'error',
    explain: ({ entry }: { entry: string }) => ({
      message: `A script is made from ${entry}, and no output wrote that file.`,
      fix: 'Use a preset that writes a client, such as fetch or axios, or another format.',
    }),
  },
  'invalid-global-name': {
    severity: 'error',
    explain: ({ name }: { name: string }) => ({
      message: `"${name}" cannot be the name of a global.`,
      fix: 'Use an identifier such as myApi, or several joined by dots such as app.api.',
    }),
  },
  'invalid-package-name': {
    severity: 'error',
    explain: ({ name }: { name: string }) => ({
      message: `"${name}" cannot be the name of a package.`,
      fix: 'Use lower-case letters, digits and hyphens, such as pets-api or @acme/api, and no name of a module of Node.',
    }),
  },
  'invalid-package-version': {
    severity: 'error',
    explain: ({ version }: { version: string }) => ({
      message: `"${version}" cannot be the version of a package.`,
      fix: 'Use three numbers, such as 1.4.0 or 2.0.0-beta.1.',
    }),
  },
  'no-package-version': {
    severity: 'warning',
    explain: ({ version }: { version: string | undefined }) => ({
      message: `The description ${version ? `has the version "${version}", which is no number` : 'has no version'}, so the package has 0.0.0.`,
      fix: 'Give the description a version such as 1.4.0, or set package: { name, version } in the config.',
    }),
  },
  'package-conflict': {
    severity: 'error',
    explain: ({ option }: { option: string }) => ({
      message: `A package cannot be made with ${option}.`,
      fix: 'A package is JavaScript modules with a package.json of its own. Leave out either that or package.',
    }),
  },
  'untyped-export': {
    severity: 'warning',
    explain: ({ place, cause }: { place: string; cause: string }) => ({
      message: `The declaration for the generated ${place} is incomplete: ${cause}`,
      fix: 'Give the export an explicit type in the plugin or template that writes it.',
    }),
  },
});
