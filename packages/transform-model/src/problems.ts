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
  'bad-name': {
    severity: 'error',
    explain: ({ option, from }: { option: string; from: string }) => ({
      message: `${option} gives no usable name for ${from}.`,
      fix: 'Give a string that is not empty. A function may return nothing to keep the name.',
    }),
  },
});
