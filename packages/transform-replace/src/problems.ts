import { defineProblems } from '@tapweave/core';

export const problems = defineProblems('replace', {
  'no-file': {
    severity: 'warning',
    distinct: true,
    explain: ({ label, files }: { label: string; files: string }) => ({
      message: `${label} matches nothing: no generated file is called ${files}`,
      fix: 'Correct the glob, which starts from the output folder, or remove the rule.',
    }),
  },
  'no-match': {
    severity: 'warning',
    distinct: true,
    explain: ({ label, search }: { label: string; search: string }) => ({
      message: `${label} matches nothing: its files do not hold ${search}`,
      fix: 'Compare it with the generated text, or remove it if the output no longer needs it.',
    }),
  },
  'bad-rule': {
    severity: 'warning',
    distinct: true,
    explain: ({ label, reason }: { label: string; reason: string }) => ({
      message: `${label} cannot be parsed and is skipped: ${reason}`,
      fix: 'Give it either `search` with some text, or `pattern` with a JavaScript regular expression.',
    }),
  },
});
