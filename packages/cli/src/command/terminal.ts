export type Channel = 'stdout' | 'stderr';

function ignoreClosedPipe(failure: NodeJS.ErrnoException): void {
  if (failure.code !== 'EPIPE') process.exitCode = 1;
}

/** Writes text. A reader that has gone away, as `head` does, is no failure. */
export function print(channel: Channel, text: string): void {
  const stream = process[channel];
  if (!stream.listeners('error').includes(ignoreClosedPipe)) stream.on('error', ignoreClosedPipe);
  stream.write(text);
}

/** Whether a person watches the channel, on a terminal that can redraw a line. */
export function isInteractive(channel: Channel): boolean {
  return process[channel].isTTY === true && process.env.TERM !== 'dumb';
}

/** Whether to colour what goes to the channel. `NO_COLOR` wins over `FORCE_COLOR`. */
export function hasColor(channel: Channel): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR === undefined ? isInteractive(channel) : !['0', 'false'].includes(FORCE_COLOR);
}

/** Waits until all that was printed has been handed over, which for a pipe may take as long as its reader likes. */
export async function flush(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write('', resolve));
  }
}
