import { fileURLToPath } from 'node:url';

/** A path in the `shared` folder beside the checkout. Only `*.shared.test.ts` files may read it. */
export const sharedPath = (path) => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));
