import { defineProblems } from '@tapweave/core';

const quote = (text: string): string => JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);

export const problems = defineProblems('ui5', {
  'not-api-json': {
    severity: 'error',
    explain: ({ cause }: { cause: string }) => ({
      message: `This is not a library's api.json: ${cause}.`,
      fix: 'Use the file at test-resources/<library path>/designtime/api.json of the SDK or of `ui5 build jsdoc`.',
    }),
  },
  'bad-download-option': {
    severity: 'error',
    explain: ({ option, value, example }: { option: string; value: string; example: string }) => ({
      message: `${quote(value)} is not a ${option}.`,
      fix: `Give one such as ${example}.`,
    }),
  },
  'missing-version': {
    severity: 'error',
    explain: (_: null) => ({
      message: 'Libraries are listed for download, but no UI5 version is.',
      fix: 'Set `version`, or pass `--ui5 <version>`.',
    }),
  },
  'only-not-loaded': {
    severity: 'error',
    explain: ({ library, loaded }: { library: string; loaded: string[] }) => ({
      message: `The library ${quote(library)} is to be written, but is not among the inputs.`,
      fix: `Add its api.json, or name one of these: ${loaded.join(', ')}.`,
    }),
  },
  'only-conflict': {
    severity: 'error',
    explain: ({ option }: { option: string }) => ({
      message: `\`only\` writes typings that fit SAP's, which those of \`${option}\` do not.`,
      fix: `Leave \`${option}\` out of the run that writes the typings to publish.`,
    }),
  },
  malformed: {
    severity: 'warning',
    explain: ({ what, expected }: { what: string; expected: string }) => ({
      message: `${what} is not ${expected}, so it is left out.`,
      fix: 'Build the api.json again, or correct it with a patch.',
    }),
  },
  'repeated-library': {
    severity: 'warning',
    explain: ({ library }: { library: string }) => ({
      message: `The library ${quote(library)} is given more than once. Each symbol is taken from one of the files.`,
      fix: 'Give one version of each library.',
    }),
  },
  'missing-library': {
    distinct: true,
    severity: 'warning',
    explain: ({ library, example, user }: { library: string; example: string; user: string | undefined }) => ({
      message: `The library ${library} is not loaded, so its types, such as ${example}${user ? ` in ${user}` : ''}, are \`any\`.`,
      fix: 'Add its api.json to the inputs if you use those types.',
    }),
  },
  'unknown-types': {
    severity: 'warning',
    explain: ({ names }: { names: string[] }) => ({
      message: `These types are used but not described, so they are \`any\`: ${names.slice(0, 20).map(quote).join(', ')}${names.length > 20 ? ` and ${names.length - 20} more` : ''}.`,
      fix: 'They are most often private. If one matters to you, say what it stands for in the `typeMap` option.',
    }),
  },
  'bad-type': {
    severity: 'warning',
    explain: ({ text, cause }: { text: string; cause: string }) => ({
      message: `The type ${quote(text)} cannot be read (${cause}), so it is \`any\`.`,
      fix: 'Say what it stands for in the `typeMap` option.',
    }),
  },
  circular: {
    severity: 'warning',
    explain: ({ name, limit }: { name: string; limit: number }) => ({
      message: `${quote(name)} is defined by itself, or through more than ${limit} others, so the chain is cut here.`,
      fix: 'Correct its `extends` or `type` with a patch.',
    }),
  },
});
