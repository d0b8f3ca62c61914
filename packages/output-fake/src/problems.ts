import { defineProblems } from '@tapweave/core';

export const problems = defineProblems('fake', {
  'no-sample': {
    severity: 'warning',
    explain: ({ name }: { name: string }) => ({
      message: `The values of \`${name}\` break their schema, because none that satisfy it were found.`,
      fix: 'Give the schema a valid example. If there can be none, mend it: often the members of a `oneOf` overlap.',
    }),
  },
  'no-last-page': {
    severity: 'warning',
    explain: ({ name }: { name: string }) => ({
      message: `The last page of \`${name}\` breaks its schema, which demands a next page in every reply.`,
      fix: 'Make the field that names the next page optional or nullable.',
    }),
  },
  'no-short-list': {
    severity: 'warning',
    explain: ({ name }: { name: string }) => ({
      message: `The list of \`${name}\` breaks its \`minItems\` when filters, paging or deletions leave too few items.`,
      fix: 'Take `minItems` off the list, if the server can give an empty one too.',
    }),
  },
});
