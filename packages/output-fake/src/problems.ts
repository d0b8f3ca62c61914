import { defineProblems } from '@tapweave/core';

export const problems = defineProblems('fake', {
  'no-sample': {
    severity: 'warning',
    explain: ({ name }: { name: string }) => ({
      message: `The values of \`${name}\` break their schema, because none that satisfy it were found.`,
      fix: 'Give the schema a valid example. If there can be none, mend it: often the members of a `oneOf` overlap.',
    }),
  },
});
