import { defineProblems } from '@tapweave/core';

export const problems = defineProblems('model', {
  'no-match': {
    severity: 'warning',
    distinct: true,
    explain: ({ option, nearest }: { option: string; nearest?: string | undefined }) => ({
      message: `${option} matches nothing.`,
      fix: nearest
        ? `Did you mean "${nearest}"?`
        : 'Correct or remove it. `tapweave inspect` prints the names that the description has.',
    }),
  },
  'nothing-left': {
    severity: 'warning',
    explain: () => ({
      message: 'The filters leave no operation and no type.',
      fix: 'Widen include or narrow exclude. A selector chooses what meets all of its keys.',
    }),
  },
  'still-used': {
    severity: 'warning',
    distinct: true,
    explain: ({ name, user }: { name: string; user: string }) => ({
      message: `The type ${name} is excluded, but stays because ${user} uses it.`,
      fix: `Exclude ${user} too, or patch the description so that it no longer uses ${name}.`,
    }),
  },
  'name-clash': {
    severity: 'warning',
    distinct: true,
    explain: ({ option, from, to }: { option: string; from: string; to: string }) => ({
      message: `${option} calls ${from} "${to}", a name that another has too, so one of them gets a number.`,
      fix: 'Choose another name, or rename the other as well.',
    }),
  },
  'case-clash': {
    severity: 'warning',
    distinct: true,
    explain: ({ name, other, wanted }: { name: string; other: string; wanted: string }) => ({
      message: `"${name}" keeps its spelling, because as "${wanted}" it would collide with "${other}".`,
      fix: `Use it as "${name}", or take the one that you do not need out of the description with a patch.`,
    }),
  },
  'int64-type-only': {
    severity: 'warning',
    explain: ({ format }: { format: string }) => ({
      message: `formats changes the type of ${format} alone: at run time the values are numbers, rounded beyond 2^53.`,
      fix: 'Use the option `int64`, as in `--int64 bigint` or `--int64 string`, which keeps every digit.',
    }),
  },
  'bad-name': {
    severity: 'error',
    explain: ({ option, from }: { option: string; from: string }) => ({
      message: `${option} gives no usable name for ${from}.`,
      fix: 'Give a string that is not empty. A function may return nothing to keep the name.',
    }),
  },
});
