// For each runtime: the files of a usual project, and how it runs the wire suite against a URL.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { launchBrowser } from '../../test/support/browser.js';
import { writeFiles } from '../../test/support/scratch.js';
import { startServer } from '../support/start.js';
import { installed, node22, quiet, runTool } from '../support/tools.js';
import { runOnReactNative } from './react-native.js';

const esm = { 'package.json': '{ "type": "module" }' };
const imports = (ending) =>
  `import * as api from './api/index${ending}';\nimport { runSuite } from './wire-suite.js';\n`;
const bundle = (cwd, options) =>
  build({
    entryPoints: [join(cwd, 'main.js')],
    outfile: join(cwd, 'bundle.js'),
    bundle: true,
    format: 'esm',
    ...options,
  });

async function runScript(cwd, url, [program, ...args], file = 'undefined') {
  writeFiles(cwd, {
    'main.js': `${imports('.ts')}console.log(JSON.stringify(await runSuite(api, '${url}', ${file})));\nprocess.exit();`,
  });
  if (args.includes('bundle.js')) await bundle(cwd, { packages: 'external' });
  return JSON.parse(await runTool(cwd, program, ...args));
}

async function runInTest(cwd, url, head, args) {
  const body = `test('wire', async () => writeFileSync('out.json', JSON.stringify(await runSuite(api, '${url}'))), 100_000);`;
  writeFiles(cwd, { 'wire.test.ts': `${head}import { writeFileSync } from 'node:fs';\n${imports('')}${body}` });
  await runTool(cwd, node22, ...args);
  return JSON.parse(readFileSync(join(cwd, 'out.json'), 'utf8'));
}

const workerConfig = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (modules = [(name = "main", esModule = embed "bundle.js")], compatibilityDate = "2026-01-01")),
    (name = "internet", network = (allow = ["local"])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`;

export const runtimes = {
  Node: { files: esm, run: (cwd, url) => runScript(cwd, url, [process.execPath, 'bundle.js']) },
  "Node 22's type stripping": {
    files: { ...esm, 'tsconfig.json': '{ "compilerOptions": { "rewriteRelativeImportExtensions": true } }' },
    run: (cwd, url) => runScript(cwd, url, [node22, 'main.js']),
  },
  Bun: {
    files: { ...esm, 'scan.bin': new Uint8Array([0, 255, 13, 10]) },
    run: (cwd, url) =>
      runScript(
        cwd,
        url,
        [installed('@oven/bun-linux-x64/bin/bun'), '--no-install', 'main.js'],
        "() => Bun.file('scan.bin')",
      ),
  },
  Deno: {
    files: { ...esm, 'deno.json': '{ "nodeModulesDir": "manual" }' },
    run: (cwd, url) =>
      runScript(cwd, url, [
        installed('@deno/linux-x64-glibc/deno'),
        'run',
        '--cached-only',
        '--allow-net=127.0.0.1',
        '--allow-env',
        'main.js',
      ]),
  },
  workerd: {
    files: { ...esm, 'config.capnp': workerConfig },
    async run(cwd, url) {
      writeFiles(cwd, {
        'main.js': `${imports('.js')}export default { fetch: async () => Response.json(await runSuite(api, '${url}')) };`,
      });
      await bundle(cwd, { conditions: ['workerd', 'worker', 'browser'] });
      const args = ['serve', 'config.capnp', '--control-fd', '1'];
      const worker = await startServer(installed('@cloudflare/workerd-linux-64/bin/workerd'), args, {
        cwd,
        env: quiet,
        ready: /"port":(\d+)/,
      });
      return fetch(worker.url)
        .then((response) => response.json())
        .finally(worker.stop);
    },
  },
  Chromium: {
    files: esm,
    async run(cwd, url) {
      writeFiles(cwd, {
        'main.js': `${imports('.js')}globalThis.outcome = runSuite(api, '${url}');`,
        'index.html': '<meta charset="utf-8"><script src="bundle.js"></script>',
      });
      await bundle(cwd, { format: 'iife' });
      const browser = await launchBrowser();
      try {
        const page = await browser.newPage();
        await page.goto(`file://${cwd}/index.html`);
        return await page.evaluate('outcome');
      } finally {
        await browser.close();
      }
    },
  },
  'jsdom under Vitest': {
    files: { ...esm, 'vitest.config.js': "export default { test: { environment: 'jsdom', globals: true } };" },
    run: (cwd, url) => runInTest(cwd, url, '', [installed('vitest/vitest.mjs'), 'run']),
  },
  'jsdom under Jest': {
    files: {
      'package.json': JSON.stringify({ jest: { testEnvironment: 'jsdom', transform: { '\\.[jt]s$': 'ts-jest' } } }),
      'tsconfig.json':
        '{ "compilerOptions": { "module": "commonjs", "target": "es2022", "allowJs": true, "esModuleInterop": true, "isolatedModules": true, "outDir": "out" } }',
    },
    // Jest's jsdom has no fetch, so projects load this one.
    run: (cwd, url) =>
      runInTest(cwd, url, "import 'whatwg-fetch';\n", [installed('jest/bin/jest.js'), '--no-cache', '--forceExit']),
  },
  'React Native': {
    files: { 'package.json': '{}' },
    run(cwd, url) {
      const file = { uri: 'file:///scan.bin', name: 'scan.bin', type: 'application/pdf' };
      writeFiles(cwd, {
        'main.js': `${imports('')}globalThis.outcome = runSuite(api, '${url}', () => (${JSON.stringify(file)}));`,
      });
      return runOnReactNative(cwd, 'main.js', { [file.uri]: [0, 255, 13, 10] });
    },
  },
};
