#!/usr/bin/env node
// `getBuiltinModule` spares Node the work of wrapping a built-in as an ES module.
const { existsSync } = process.getBuiltinModule('node:fs');
const main = new URL('../dist/main.js', import.meta.url);

if (existsSync(main)) {
  process.getBuiltinModule('node:module').enableCompileCache?.();
  await import(main.href);
} else {
  console.error('Tapweave is not built yet. In the root of the checkout, run: npx --yes pnpm@10.34.9 build');
  process.exitCode = 1;
}
