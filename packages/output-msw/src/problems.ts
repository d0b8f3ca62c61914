import { defineProblems } from '@tapweave/core';

export const problems = defineProblems('msw', {
  'no-sample': {
    severity: 'warning',
    explain: ({ name }: { name: string }) => ({
      message: `The default reply of \`${name}\` breaks its schema, because no value that satisfies it was found.`,
      fix: 'Give the reply a valid example. If there can be none, mend the schema: often the members of a `oneOf` overlap.',
    }),
  },
});
