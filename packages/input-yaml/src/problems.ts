import { defineProblems, nearestName } from '@tapweave/core';

/** Names the nearest right word, or else all of them. */
function suggest(word: string, choices: readonly string[]): string {
  const nearest = nearestName(word, choices);
  return nearest === undefined ? `Use one of: ${choices.join(', ')}.` : `Did you mean "${nearest}"?`;
}

/** What can be wrong with an endpoint list. */
export const problems = defineProblems('list', {
  'not-a-list': {
    severity: 'error',
    explain: ({ found }: { found: string }) => ({
      message: `"api" must be a list of endpoints, but it is ${found}.`,
      fix: 'Start each endpoint under "api:" with a dash, and give it a "name" and a "url".',
    }),
  },
  'missing-key': {
    severity: 'error',
    explain: ({ key, endpoint }: { key: string; endpoint: string }) => ({
      message: `Endpoint ${endpoint} has no "${key}".`,
      fix: `Add "${key}" to it, indented like its other keys.`,
    }),
  },
  'repeated-name': {
    severity: 'error',
    explain: ({ name, first }: { name: string; first: string }) => ({
      message: `The name "${name}" is already that of ${first}.`,
      fix: 'Give each endpoint a name of its own.',
    }),
  },
  'invalid-value': {
    severity: 'error',
    explain: ({ subject, expected, found }: { subject: string; expected: string; found: string }) => ({
      message: `${subject} must be ${expected}, but it is ${found}.`,
      fix: `Write ${expected} here.`,
    }),
  },
  'promise-script': {
    severity: 'error',
    explain: () => ({
      message: '"promise" holds code, and a description may only name a global, such as Promise or window.Bluebird.',
      fix: 'Name a global, or move the expression to the "config" option of input-yaml in your Tapweave config.',
    }),
  },
  'unknown-key': {
    severity: 'warning',
    distinct: true,
    explain: ({ key, place, known }: { key: string; place: string; known: readonly string[] }) => ({
      message: `"${key}" is not a key of ${place}, so it is ignored.`,
      fix: suggest(key, known),
    }),
  },
  'config-only': {
    severity: 'warning',
    explain: ({ key }: { key: string }) => ({
      message: `"${key}" has no effect on an endpoint.`,
      fix: 'Move it to "config", where it holds for all endpoints.',
    }),
  },
  'unknown-choice': {
    severity: 'warning',
    distinct: true,
    explain: (details: { word: string; subject: string; reading: string; known: readonly string[] }) => ({
      message: `"${details.word}" is not ${details.subject}, so it is ${details.reading}.`,
      fix: suggest(details.word, details.known),
    }),
  },
  'invalid-header': {
    severity: 'warning',
    explain: ({ name }: { name: string }) => ({
      message: `The header "${name}" cannot be sent, so every call that uses it will fail.`,
      fix: 'Write its name without spaces or separators, and its value on one line in Latin-1.',
    }),
  },
  'multipart-content-type': {
    severity: 'warning',
    explain: () => ({
      message: 'A FormData body needs the Content-Type that names its boundary, so this header is ignored.',
      fix: 'Remove the header.',
    }),
  },
  'name-not-identifier': {
    severity: 'warning',
    explain: ({ name }: { name: string }) => ({
      message: `"${name}" is not an identifier, so it is turned into camelCase wherever one is needed.`,
      fix: 'Use letters, digits, "_" and "$", and do not start with a digit.',
    }),
  },
});
