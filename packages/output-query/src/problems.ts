import { defineProblems } from '@tapweave/core';

export const problems = defineProblems('query', {
  'no-client': {
    severity: 'error',
    explain: (_details: Record<never, never>) => ({
      message: 'Query options call the functions of a client, and this run generates none.',
      fix: 'Use the `fetch` or `axios` preset, or add one of those outputs to `plugins`.',
    }),
  },
  'unknown-operation': {
    severity: 'warning',
    distinct: true,
    explain: ({
      option,
      name,
      kind,
      nearest,
    }: Record<'option' | 'name' | 'kind', string> & { nearest: string | undefined }) => ({
      message: `The option \`${option}\` names \`${name}\`, which is not ${kind}.`,
      fix: nearest ? `Did you mean \`${nearest}\`?` : 'Use the name of a function of the client.',
    }),
  },
  'no-pagination': {
    severity: 'warning',
    distinct: true,
    explain: ({ name }: { name: string }) => ({
      message: `\`${name}\` gets no infinite query, because its \`pagination\` does not tell how to reach the next page.`,
      fix: 'Give `kind` and a `parameter` that the operation has, with `next` for a cursor or `items` for a page or offset.',
    }),
  },
});
