export const seconds = (run) => `${run.seconds.toFixed(run.seconds < 1 ? 3 : 2)} s`;
export const megabytes = (run) => `${Math.round(run.megabytes)} MB`;
export const times = (ratio) => `${ratio.toFixed(1)}×`;

export function printTable(title, head, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log(['', `## ${title}`, '', line(head), `|${'---|'.repeat(head.length)}`, ...rows.map(line), ''].join('\n'));
}

export function printVerdict(met, text) {
  console.log(`${met ? 'Met' : 'MISSED'}: ${text}`);
}

/** Gives the run, unless it failed. */
export function succeeded(run) {
  if (run.failure) throw new Error(run.failure);
  return run;
}
