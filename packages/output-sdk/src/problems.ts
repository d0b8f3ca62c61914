import { defineProblems } from '@tapweave/core';

export const problems = defineProblems('sdk', {
  'no-client': {
    severity: 'error',
    explain: () => ({
      message: 'An SDK calls the functions of a client, and this run makes none.',
      fix: 'Use the preset fetch or axios.',
    }),
  },
});
