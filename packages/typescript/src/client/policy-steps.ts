import { createNamer, type Namer } from '../printing/identifiers.js';

/** For each kind of step, the part of the runtime and the function that make it. */
export const factories = {
  checkArguments: ['checks', 'argumentChecks'],
  dedupe: ['dedupe', 'shareCalls'],
  envelope: ['envelope', 'openEnvelope'],
  timeout: ['deadline', 'deadline'],
  defaults: ['defaults', 'withDefaults'],
  cacheBuster: ['cache-buster', 'bustCache'],
  format: ['flat-format', 'flatFormat'],
} as const;

export type StepKind = keyof typeof factories;

/** The distinct steps of a client. Operations mostly have the same ones, so each is written once. */
export interface PolicySteps {
  namer: Namer;
  steps: Map<string, { name: string; kind: StepKind; parameters: string }>;
}

/** Starts the steps of a client. */
export function createPolicySteps(): PolicySteps {
  return { namer: createNamer(), steps: new Map() };
}
