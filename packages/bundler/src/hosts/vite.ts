import { formatDiagnostic } from '@tapweave/core';
import type { Log } from '../messages.js';
import type { Outcome, Runner } from '../runner.js';
import { type BuildHooks, firstErrorOf, rollupHooks } from './rollup.js';

/** What is used of Vite's development server. */
interface Server {
  config: { root: string; logger: Record<'info' | 'warn' | 'error', (text: string, options: object) => void> };
  ws: {
    send(payload: { type: 'error'; err: Log & { stack: string } } | { type: 'full-reload' }): void;
    on(event: 'connection', listener: () => void): void;
  };
}

interface ViteHooks extends BuildHooks {
  configResolved(config: { root: string; command: string }): void;
  configureServer(server: Server): Promise<void>;
  buildEnd(): void;
}

/** Generates, and keeps doing so until the result is called. An error goes to the overlay, and the server lives on. */
async function serve({ config: { logger }, ws }: Server, runner: Runner): Promise<() => void> {
  let error: Log | undefined;
  const showOverlay = (): void => error && ws.send({ type: 'error', err: { ...error, stack: '' } });
  const log = (level: keyof typeof logger, text: string): void =>
    logger[level](`[tapweave] ${text}`, { timestamp: true });
  const show = (outcome: Outcome): void => {
    const { errors, warnings, changes } = outcome;
    for (const warning of warnings) log('warn', formatDiagnostic(warning));
    for (const each of errors) log('error', formatDiagnostic(each));
    if (changes > 0) log('info', `${changes} generated ${changes === 1 ? 'file' : 'files'} changed`);
    // A mended description may give the same files as before, and then nothing else would take the overlay away.
    if (error && errors.length === 0) ws.send({ type: 'full-reload' });
    error = firstErrorOf(outcome);
    showOverlay();
  };
  ws.on('connection', showOverlay);
  show(await runner.update());
  return runner.watch(show);
}

export function viteHooks(runnerFor: (root: string) => Runner): ViteHooks {
  let building: Runner | undefined;
  // On a restart, the new server is made before the old one ends.
  const stops: (() => void)[] = [];
  return {
    ...rollupHooks(() => building),
    configResolved({ root, command }) {
      building = command === 'build' ? runnerFor(root) : undefined;
    },
    async configureServer(server) {
      stops.push(await serve(server, runnerFor(server.config.root)));
    },
    buildEnd() {
      stops.shift()?.();
    },
  };
}
