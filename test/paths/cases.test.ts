import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { testClaims } from './claims.js';

const fixtures = fileURLToPath(new URL('../cases/fixtures', import.meta.url));

function claimOf(name) {
  const read = (file) => [file, readFileSync(join(fixtures, name, file), 'utf8')];
  const files = Object.fromEntries(readdirSync(join(fixtures, name)).map(read));
  const lines = Object.entries(JSON.parse(files['values.json'] ?? '{}')).flatMap(([type, { accept, reject }]) => {
    const line = (value) => `(${JSON.stringify(value)}) satisfies Schemas[${JSON.stringify(type)}];`;
    return [...accept.map(line), ...reject.map((value) => `// @ts-expect-error\n${line(value)}`)];
  });
  // A valid value may lack a property that has a default.
  return { input: files['spec.yaml'], files, options: { defaultNonNullable: false }, code: lines.join('\n') };
}

testClaims(Object.fromEntries(readdirSync(fixtures).map((name) => [name, claimOf(name)])));
