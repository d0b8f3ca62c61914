#!/usr/bin/env node
const main = new URL('../dist/main.js', import.meta.url);

// V8's defaults suit long-lived processes; see docs/speed.md. It complains of flags that it lacks, hence the one version.
const node22Flags = [
  '--invocation-count-for-turbofan=10000',
  '--max-inlined-bytecode-size-cumulative=100',
  '--semi-space-growth-factor=1',
  '--no-parallel-scavenge',
];

if (!process.getBuiltinModule) {
  console.error(`Tapweave needs Node 20.19 or later, and this is ${process.version}.`);
  process.exitCode = 1;
} else if (!process.getBuiltinModule('node:fs').existsSync(main)) {
  console.error('Tapweave is not built yet. In the root of the checkout, run: npx --yes pnpm@10.34.9 build');
  process.exitCode = 1;
} else {
  if (process.version.startsWith('v22.')) process.getBuiltinModule('node:v8').setFlagsFromString(node22Flags.join(' '));
  process.getBuiltinModule('node:module').enableCompileCache?.();
  await import(main.href);
}
