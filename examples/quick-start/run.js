// Generates a client from `openapi.yaml`, and lets `app.ts` call a loopback server with it.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { startServer } from './server.js';

const here = fileURLToPath(new URL('.', import.meta.url));
const command = fileURLToPath(new URL('../../packages/cli/bin/tapweave.js', import.meta.url));
const words = ['generate', 'openapi.yaml', '-o', 'api'];

console.log(`examples/quick-start$ tapweave ${words.join(' ')}`);
execFileSync(process.execPath, [command, ...words], { cwd: here, stdio: 'inherit' });

// Node 20 does not run TypeScript by itself.
await build({ absWorkingDir: here, entryPoints: ['app.ts'], outdir: 'dist', bundle: true, format: 'esm' });
const { visitShelter } = await import('./dist/app.js');

const server = await startServer();
try {
  console.log(`\nCalling ${server.url} from app.ts`);
  await visitShelter(server.url);
} finally {
  server.close();
}
