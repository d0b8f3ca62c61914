import { defineProblems } from '@tapweave/core';

/** All that can go wrong while the paths types are written. */
export const problems = defineProblems('paths', {
  'repeated-route': {
    severity: 'warning',
    explain: ({ method, route, name }: { method: string; route: string; name: string }) => ({
      message: `An earlier operation is ${method} ${route} too, so "${name}" is not among the paths.`,
      fix: 'Leave one of them out, or give each description a job of its own.',
    }),
  },
  'no-conversion': {
    severity: 'warning',
    explain: (_: object) => ({
      message: 'The paths types show values as they are on the wire, since no code comes with them to convert any.',
      fix: 'Drop "dates", "int64" and "case". If your own middleware converts values, state their types with "formats".',
    }),
  },
});
