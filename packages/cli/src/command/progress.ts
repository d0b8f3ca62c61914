import type { Progress } from '@tapweave/core';
import { isInteractive, print } from './terminal.js';
import { isUrl } from './url.js';

const activities: Record<Progress['stage'], string> = {
  load: 'Reading',
  parse: 'Parsing',
  transform: 'Transforming',
  emit: 'Generating',
  write: 'Writing',
};
const clearLine = '\r\u001b[K';

/** Shows how far a run has come. */
export interface ProgressDisplay {
  update(progress: Progress): void;
  clear(): void;
}

function describe({ stage, source }: Progress): string {
  return source ? `[${source.done}/${source.total}] ${source.name}` : `${activities[stage]}...`;
}

/** One line that is redrawn on a terminal. A log gets a line for each of several downloads, and nothing else. */
export function createProgressDisplay(): ProgressDisplay {
  let isShown = false;
  return {
    update(progress) {
      if (isInteractive('stderr')) {
        isShown = true;
        print('stderr', clearLine + describe(progress).slice(0, (process.stderr.columns || 80) - 1));
      } else if (progress.source && progress.source.total > 1 && isUrl(progress.source.name)) {
        print('stderr', `${describe(progress)}\n`);
      }
    },
    clear() {
      if (isShown) print('stderr', clearLine);
      isShown = false;
    },
  };
}
