import { resolve } from 'node:path';
import type { Diagnostic } from '@tapweave/core';
import { stat } from './sources.js';

/** A diagnostic as Rollup and Vite take it. */
export interface Log {
  message: string;
  plugin: string;
  pluginCode: string;
  id?: string;
  /** Columns count from 0. */
  loc?: { file: string; line: number; column: number };
  frame?: string;
}

/** Text from a description must not be able to steer the terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');

/** The cause and the fix, without the place. */
export function textOf({ code, message, fix, repeats }: Diagnostic): string {
  return printable(`${code}: ${message}\nFix: ${fix}${repeats ? `\n… and ${repeats} more like this.` : ''}`);
}

export function logOf(diagnostic: Diagnostic): Log {
  const { code, location, frame } = diagnostic;
  const file = location && (stat(location.file) ? resolve(location.file) : location.file);
  return {
    message: textOf(diagnostic),
    plugin: 'tapweave',
    pluginCode: code,
    ...(file && { id: file }),
    ...(file && location.line && { loc: { file, line: location.line, column: (location.column ?? 1) - 1 } }),
    ...(frame && { frame: printable(frame) }),
  };
}
