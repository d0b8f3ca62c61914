// Members are encoded as they come. Kept as strings, they would cost the garbage collector more than all the printing.
import type { FileBuilder } from '@tapweave/core';
import { printRecord } from './members.js';
import type { Scope } from './scope.js';

/** An object type whose members go straight into a file. */
export interface Stream {
  append(member: string): void;
  end(): void;
}

/** Writes members between `open` and `close`, or `empty` if none comes. */
export function streamBlock(file: Pick<FileBuilder, 'append'>, open: string, close: string, empty: string): Stream {
  let isOpen = false;
  return {
    append(member) {
      file.append(isOpen ? member : open + member);
      isOpen = true;
    },
    end: () => file.append(isOpen ? close : empty),
  };
}

/** One of the file's main exports, as an alias or else an interface. */
export function streamRoot(
  file: FileBuilder,
  name: string,
  scope: Pick<Scope, 'options' | 'hidesRecord'>,
  isAlias = scope.options.exportType,
): Stream {
  const alias = `\nexport type ${name} =`;
  const empty = `${alias} ${printRecord('never', scope)};\n`;
  return isAlias
    ? streamBlock(file, `${alias} {\n`, '};\n', empty)
    : streamBlock(file, `\nexport interface ${name} {\n`, '}\n', empty);
}
