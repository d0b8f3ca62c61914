import { defineProblems } from '@tapweave/core';

interface Failure {
  /** The rule or action, as a sentence begins with it. */
  label: string;
  reason: string;
}

export const problems = defineProblems('patch', {
  'no-match': {
    severity: 'warning',
    distinct: true,
    explain: ({ label, path }: { label: string; path: string }) => ({
      message: `${label} matches nothing: ${path}`,
      fix: 'Correct its path, or remove it if the description no longer needs it.',
    }),
  },
  'bad-rule': {
    severity: 'warning',
    distinct: true,
    explain: ({ label, reason }: Failure) => ({
      message: `${label} cannot be parsed and is skipped: ${reason}`,
      fix: 'Give it a JSONPath such as $.paths[?(@.get)] and one of set, merge, remove and script.',
    }),
  },
  'failed-rule': {
    severity: 'warning',
    distinct: true,
    explain: ({ label, reason, document }: Failure & { document: string }) => ({
      message: `${label} failed on ${document}, which it leaves unchanged: ${reason}`,
      fix: 'Narrow its path to the values that it can handle, or correct the rule.',
    }),
  },
  'bad-overlay': {
    severity: 'error',
    explain: ({ reason }: { reason: string }) => ({
      message: `This is not an OpenAPI Overlay 1.0 or 1.1: ${reason}`,
      fix: 'An overlay has `overlay: 1.1.0` and a list of `actions`, each with a `target`.',
    }),
  },
  'missing-overlay': {
    severity: 'error',
    explain: ({ glob }: { glob: string }) => ({
      message: `No overlay file matches ${glob}.`,
      fix: 'Correct the pattern, which starts from the same folder as the inputs.',
    }),
  },
  'unused-overlay': {
    severity: 'warning',
    distinct: true,
    explain: ({ document }: { document: string }) => ({
      message: `The overlay is not applied: it extends ${document}, which this run does not read.`,
      fix: 'Correct `extends`, or remove it to apply the overlay to every input.',
    }),
  },
  'bad-target': {
    severity: 'error',
    explain: ({ label, reason }: Failure) => ({
      message: `${label} has a query that is not RFC 9535 JSONPath: ${reason}`,
      fix: "Write it as in $.paths['/pets'].get.parameters[?@.name == 'id']. Overlays cannot run JavaScript.",
    }),
  },
  'idle-action': {
    severity: 'warning',
    distinct: true,
    explain: ({ label }: { label: string }) => ({
      message: `${label} has no effect.`,
      fix: 'Give it exactly one of `update`, `copy` and `remove: true`.',
    }),
  },
  'failed-action': {
    severity: 'error',
    explain: ({ label, reason, document }: Failure & { document: string }) => ({
      message: `${label} cannot be applied to ${document}: ${reason}`,
      fix: 'Correct the action. To replace a value by one of another kind, remove it in an earlier action.',
    }),
  },
});
