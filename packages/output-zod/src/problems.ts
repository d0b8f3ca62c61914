import { defineProblems } from '@tapweave/core';

export const problems = defineProblems('zod', {
  'no-client': {
    severity: 'error',
    explain: (_details: Record<never, never>) => ({
      message: 'The option `validate` makes a client check its calls, and this run generates none.',
      fix: 'Use the `fetch` or `axios` preset, or leave `validate` out.',
    }),
  },
  'not-enforced': {
    severity: 'warning',
    explain: ({ keyword }: { keyword: string }) => ({
      message: `The zod schema does not enforce \`${keyword}\`.`,
      fix: 'If the rule matters to you, add it to the generated schema with `.refine()` where you use it.',
    }),
  },
  'format-without-type': {
    severity: 'warning',
    explain: ({ format }: { format: string }) => ({
      message: `The zod schema does not enforce \`format: ${format}\`, because the schema states no type.`,
      fix: 'Add `type: string` beside the format.',
    }),
  },
  'no-type': {
    severity: 'warning',
    explain: ({ type }: { type: 'object' | 'array' }) => ({
      message: `The schema has the keywords of an ${type} but no type, so zod and the generated type admit text, numbers and null too.`,
      fix: `Add \`type: ${type}\`, or take \`assumeTypes: false\` from the options of \`output-zod\` to assume all such types.`,
    }),
  },
  'bad-default': {
    severity: 'warning',
    explain: ({ name }: { name: string }) => ({
      message: `The zod schema does not fill in the default of "${name}", which is not a value of its type.`,
      fix: 'Correct the default, in the description or with an overlay.',
    }),
  },
  'bad-pattern': {
    severity: 'warning',
    explain: ({ pattern }: { pattern: string }) => ({
      message: `The zod schema does not enforce the pattern \`${pattern}\`, which is not an ECMAScript regular expression.`,
      fix: 'Rewrite the pattern in ECMAScript syntax, in the description or with an overlay.',
    }),
  },
});
