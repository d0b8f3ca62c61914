import type { Diagnostic } from '../problems.js';

const styles = { error: 31, warning: 33, bold: 1, dim: 2 };

/** Text from a description must not be able to steer the terminal. */
const printable = (text: string): string =>
  text.replace(/[^\P{Cc}\n\t]/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);

function placeOf({ location, pointer }: Diagnostic): string | undefined {
  if (location?.line === undefined) return pointer?.replace(/#$/, '') ?? location?.file;
  return [location.file, location.line, location.column].filter((part) => part !== undefined).join(':');
}

/** A diagnostic as lines of text: its place, cause, code frame and fix. `color` adds terminal colours. */
export function formatDiagnostic(diagnostic: Diagnostic, { color = false }: { color?: boolean } = {}): string {
  const { severity, code, message, fix, frame, repeats } = diagnostic;
  const paint = (style: keyof typeof styles, text: string): string =>
    color ? `\x1b[${styles[style]}m${printable(text)}\x1b[0m` : printable(text);
  const place = placeOf(diagnostic);
  const head = `${paint(severity, severity)} ${paint('dim', `${code}:`)} ${printable(message)}`;
  const lines = [
    place === undefined ? head : `${paint('bold', place)}: ${head}`,
    ...(frame?.split('\n').map((line) => (line.startsWith('>') ? printable(line) : paint('dim', line))) ?? []),
    `${paint('bold', 'Fix:')} ${printable(fix)}`,
    ...(repeats ? [paint('dim', `… and ${repeats} more like this.`)] : []),
  ];
  return lines.join('\n  ');
}
