import type { Declaration, Model, Type } from '@tapweave/core';
import { createHolder } from './held.js';
import { createSampler } from './sampler.js';
import { createScope, type Sample } from './scope.js';

/** Makes the values of one model. `name` is that of the field or operation, and decides what is made up. */
export interface Samples {
  /** The first example that satisfies the type, or else a made-up value that does, if one can be found. */
  valid(type: Type, examples: Sample[], name: string): Sample | undefined;
  /** A value of the right shape, which breaks the rules that it cannot meet. */
  rough(type: Type, examples: Sample[], name: string): Sample;
  /** A sample as a program holds it: with its dates, large integers and renamed keys. */
  held(value: Sample, type: Type): Sample;
  /** The declaration of which an object or list is the usual value. Such values are shared, so copy one to change it. */
  owners: Map<Sample, Declaration>;
}

/** Which values are made up. */
export interface SampleOptions {
  /** Another number gives other values. */
  seed?: number;
  /** For code that people read: only what is required, with short and plain values. */
  brief?: boolean;
  /** Gives up early on hard schemas once a few have taken long, so their values depend on what was asked before. */
  quick?: boolean;
}

/** Starts the samples of a model. */
export function createSamples(model: Model, { seed = 0, brief, quick }: SampleOptions = {}): Samples {
  const scope = createScope(model);
  const exact = createSampler(scope, { seed, brief, quick, exact: true });
  const lax = createSampler(scope, { seed, brief, quick, exact: false });
  return {
    valid: exact.sample,
    rough: (type, examples, name) => lax.sample(type, examples, name) ?? null,
    held: createHolder(scope, exact.owners),
    owners: exact.owners,
  };
}
