// Runs a sample's `tsx file.ts`.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const [file] = process.argv.splice(2, 1);
const outfile = resolve(`${file}.bundle.mjs`);
await build({ entryPoints: [file], outfile, bundle: true, format: 'esm', packages: 'external', tsconfigRaw: {} });
await import(pathToFileURL(outfile).href);
