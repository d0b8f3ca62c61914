import type { SourceLocation, SourceText } from '@tapweave/core';

/** The place of an offset in a text. It is worked out only for a problem. */
export function locate({ name, text }: SourceText, offset: number): SourceLocation {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { file: name, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
