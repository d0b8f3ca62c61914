import { defineProblems } from '@tapweave/core';

/** All that `tapweave paths` can find wrong around the description. */
export const problems = defineProblems('paths', {
  'foreign-file': {
    severity: 'error',
    explain: ({ path }: { path: string }) => ({
      message: `${path} already exists, and its header names neither Tapweave nor openapi-typescript.`,
      fix: 'Move it, choose another file, or overwrite it with --force.',
    }),
  },
  'write-failed': {
    severity: 'error',
    explain: ({ path, cause }: { path: string; cause: string }) => ({
      message: `${path} cannot be written: ${cause}.`,
      fix: 'Name a file, and check its folder, its permissions and the free space.',
    }),
  },
  drift: {
    severity: 'error',
    explain: ({ path, isMissing }: { path: string; isMissing: boolean }) => ({
      message: `${path} is ${isMissing ? 'missing' : 'out of date'}.`,
      fix: 'Run again without --check to update it.',
    }),
  },
  'invalid-redocly': {
    severity: 'error',
    explain: (details: { message: string; fix: string }) => details,
  },
  ignored: {
    severity: 'warning',
    explain: ({ subject, reason, fix }: { subject: string; reason: string; fix: string }) => ({
      message: `${subject} has no effect, since ${reason}.`,
      fix,
    }),
  },
});
