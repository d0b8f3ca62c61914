#!/usr/bin/env node
const main = new URL('../dist/main.js', import.meta.url);

if (!process.getBuiltinModule) {
  console.error(`Tapweave needs Node 20.19 or later, and this is ${process.version}.`);
  process.exitCode = 1;
} else if (!process.getBuiltinModule('node:fs').existsSync(main)) {
  console.error('Tapweave is not built yet. In the root of the checkout, run: npx --yes pnpm@10.34.9 build');
  process.exitCode = 1;
} else {
  // V8's defaults suit long-lived processes; see docs/speed.md. It complains of a flag that it lacks, hence by version.
  const flags = { v20: '--no-turbo-inlining', v22: '--no-turbo-inlining --invocation-count-for-turbofan=12000' }[
    process.version.split('.')[0]
  ];
  // Bun claims a version of Node, but has no V8.
  if (flags && !process.versions.bun) {
    // Once a flag is set, V8 refuses the compiled code that Node carries for its own modules.
    for (const name of ['node:crypto', 'node:net']) process.getBuiltinModule(name);
    process.getBuiltinModule('node:v8').setFlagsFromString(flags);
  }
  process.getBuiltinModule('node:module').enableCompileCache?.();
  await import(main.href);
}
