import { defineProblems } from '@tapweave/core';

export const problems = defineProblems('migrate', {
  'no-counterpart': {
    severity: 'warning',
    explain: ({ path, fix }: { path: string; fix: string }) => ({ message: `${path} has no counterpart.`, fix }),
  },
  'not-literal': {
    severity: 'warning',
    explain: ({ path, fix }: { path: string; fix: string }) => ({
      message: `${path} is code, which init does not run.`,
      fix,
    }),
  },
  unreadable: {
    severity: 'warning',
    explain: ({ name, cause }: { name: string; cause: string }) => ({
      message: `${name} cannot be read, so none of its options are carried over: ${cause}`,
      fix: 'Correct it and run `tapweave init --force`, or copy the options by hand.',
    }),
  },
});
