import type { Type } from '@tapweave/core';
import type { Sample, Scope } from './scope.js';

/** What a value is wanted for. */
export interface Request {
  /** The value must meet all of these. */
  types: Type[];
  /** The name of the field that holds it. */
  name: string;
  /** Decides every random choice. */
  seed: string;
  /** Values that the description suggests. */
  examples: Sample[];
  /** 0 asks for the usual value; each other number asks for a different one. */
  variant: number;
  /** How many declarations are being written out around it. Deep down, all that is optional is left out. */
  nesting: number;
}

/** What the makers of lists and objects call back into. */
export interface Maker extends Scope {
  /** False where a value that breaks a rule is better than none. */
  exact: boolean;
  /** True where what is optional is left out. */
  brief: boolean;
  make(request: Request): Sample | undefined;
  /** Whether a value is small enough to be put where it could be left out. */
  isSmall(value: Sample | undefined): value is Sample;
}

export const deepestOptional = 3;
