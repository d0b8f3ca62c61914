import { defineProblems } from '@tapweave/core';

export const problems = defineProblems('formatter', {
  missing: {
    severity: 'error',
    explain: ({ name, folder }: { name: string; folder: string }) => ({
      message: `The formatter ${name} is not installed: no node_modules at or above ${folder} has it.`,
      fix: `Install it in the project, as with \`npm install --save-dev ${name}\`, or leave out --formatter.`,
    }),
  },
  failed: {
    severity: 'error',
    explain: ({ name, path, cause }: { name: string; path: string; cause: string }) => ({
      message: `The formatter ${name} failed on ${path}: ${cause}`,
      fix: "Correct the formatter's config, or have it ignore this file.",
    }),
  },
});
