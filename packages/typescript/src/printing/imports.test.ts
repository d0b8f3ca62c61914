import { expect, test } from 'vitest';
import { createImports } from './imports.js';

test('imports are grouped by file, and give way to the names of their file', () => {
  const imports = createImports('operations/pets.ts', { isTaken: (name) => name === 'Pet' });
  const locals = [
    imports.type({ name: 'Pet', file: 'types.ts', importExtension: '.ts' }),
    imports.type({ name: 'z', file: 'operations/shop.ts' }),
    imports.value({ name: 'buy', file: 'operations/shop.ts' }),
    imports.value({ name: 'z', package: 'zod' }),
    imports.value({ name: 'own', file: 'operations/pets.ts' }),
  ];
  expect(locals).toEqual(['Pet2', 'z', 'buy', 'z2', 'own']);
  expect(imports.print().split('\n')).toEqual([
    "import { z as z2 } from 'zod';",
    "import { buy, type z } from './shop.ts';",
    "import type { Pet as Pet2 } from '../types.ts';",
    '',
  ]);
});
