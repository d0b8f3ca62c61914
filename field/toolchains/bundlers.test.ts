import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rspack } from '@rspack/core';
import * as rollup from 'rollup';
import { WebSocket } from 'undici';
import * as vite from 'vite';
import { expect, it, onTestFinished, vi } from 'vitest';
import webpack from 'webpack';
import forRollup from '../../packages/bundler/src/rollup.js';
import forRspack from '../../packages/bundler/src/rspack.js';
import forVite from '../../packages/bundler/src/vite.js';
import forWebpack from '../../packages/bundler/src/webpack.js';
import { describing, itBundles, project } from '../../test/bundler/bundlers.js';
import { writeFiles } from '../../test/support/scratch.js';
import { scratch } from '../support/scratch.js';

const built = (cwd, errors = '') => {
  const path = join(cwd, 'dist/main.js');
  return { code: existsSync(path) ? readFileSync(path, 'utf8') : undefined, errors };
};
const failed = (cwd, error) => {
  const { loc, message } = error.errors?.[0] ?? error;
  return built(cwd, `${loc?.file}:${loc?.line}: ${message}`);
};

function follow(watcher, cwd, onBuild) {
  watcher.on('event', ({ code, error }) => {
    if (code === 'ERROR') onBuild(failed(cwd, error));
    if (code === 'BUNDLE_END') onBuild(built(cwd));
  });
  return () => watcher.close();
}

function rollupOptions(cwd, config) {
  // Rollup has no root but the working folder.
  const spy = vi.spyOn(process, 'cwd').mockReturnValue(cwd);
  onTestFinished(() => spy.mockRestore());
  return { input: join(cwd, 'main.js'), output: { dir: join(cwd, 'dist') }, plugins: [forRollup(config)] };
}

itBundles('Rollup', {
  scratch,
  async build(cwd, config) {
    const options = rollupOptions(cwd, config);
    const writing = rollup.rollup(options).then((bundle) => bundle.write(options.output));
    return writing.then(
      () => built(cwd),
      (error) => failed(cwd, error),
    );
  },
  watch: (cwd, onBuild) => follow(rollup.watch(rollupOptions(cwd)), cwd, onBuild),
});

const viteOptions = (root, config, watch) => ({
  root,
  configFile: false,
  logLevel: 'silent',
  plugins: [forVite(config)],
  build: { watch, lib: { entry: 'main.js', formats: ['es'], fileName: 'main' } },
});

itBundles('Vite', {
  scratch,
  build: (cwd, config) =>
    vite.build(viteOptions(cwd, config)).then(
      () => built(cwd),
      (error) => failed(cwd, error),
    ),
  watch: async (cwd, onBuild) => follow(await vite.build(viteOptions(cwd, undefined, {})), cwd, onBuild),
});

for (const [name, compile, plugin] of [
  ['webpack', webpack, forWebpack],
  ['Rspack', rspack, forRspack],
]) {
  const compilerFor = (context, config) =>
    compile({
      context,
      mode: 'development',
      entry: './main.js',
      output: { path: join(context, 'dist') },
      plugins: [plugin(config)],
    });
  const resultOf = (cwd, failure, stats) =>
    built(
      cwd,
      failure?.message ??
        stats
          .toJson({ all: false, errors: true })
          .errors.map(({ message }) => message)
          .join('\n'),
    );
  itBundles(name, {
    scratch,
    build: (cwd, config) =>
      new Promise((resolve) => compilerFor(cwd, config).run((...ended) => resolve(resultOf(cwd, ...ended)))),
    watch(cwd, onBuild) {
      const watching = compilerFor(cwd).watch({}, (...ended) => onBuild(resultOf(cwd, ...ended)));
      return () => new Promise((resolve) => watching.close(resolve));
    },
  });
}

it("serves a changed description from Vite's development server, and shows an error in its overlay", async () => {
  const root = scratch(project, { 'specs/pets.yaml': describing('/cats', 'Lost') });
  const server = await vite.createServer({ ...viteOptions(root), server: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  await server.listen();
  const origin = `127.0.0.1:${server.httpServer.address().port}`;
  const messages = [];
  const socket = new WebSocket(`ws://${origin}/?token=${server.config.webSocketToken}`, 'vite-hmr');
  onTestFinished(() => socket.close());
  socket.addEventListener('message', ({ data }) => messages.push(JSON.parse(data)));
  const eventually = (read) => expect.poll(read, { timeout: 20_000 });
  const served = async () => (await fetch(`http://${origin}/api/operations.js`)).text();

  await eventually(() => messages.at(-1)).toMatchObject({
    type: 'error',
    err: {
      plugin: 'tapweave',
      loc: { file: join(root, 'specs/pets.yaml'), line: 8 },
      frame: expect.stringContaining('Lost'),
    },
  });
  writeFiles(root, { 'specs/pets.yaml': describing('/cats') });
  await eventually(() => messages.at(-1).type).toBe('full-reload');
  expect(await served()).toContain('/cats');
  writeFiles(root, { 'specs/pets.yaml': describing('/dogs') });
  await eventually(served).toContain('/dogs');
});
