import { scratchBelow } from '../../test/support/scratch.js';

/** Inside `field/`, so that a project there finds the tools that are installed for it. */
export const scratch = scratchBelow(new URL('../.scratch/', import.meta.url));
