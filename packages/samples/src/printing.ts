import {
  camelCase,
  type Namer,
  printBraces,
  printList,
  stringLiteral,
  valueKey,
  valueLiteral,
} from '@tapweave/typescript';
import type { Samples } from './samples.js';
import type { Sample } from './scope.js';

/** Prints samples. The usual value of a named type becomes a constant, which all of its uses share. */
export interface ValuePrinter {
  print(value: Sample, indent: string): string;
  /** The constants that the printed values refer to, each after those that it refers to itself. */
  constants: string[];
}

/** Starts the samples of one generated file. */
export function createValuePrinter(owners: Samples['owners'], namer: Namer): ValuePrinter {
  const names = new Map<Sample, string>();
  const constants: string[] = [];

  function literal(value: Sample, indent: string): string {
    if (typeof value === 'string') return stringLiteral(value);
    if (value instanceof Date) return `/* @__PURE__ */ new Date(${stringLiteral(value.toISOString())})`;
    // The compiler refuses a literal below the target ES2020.
    if (typeof value === 'bigint') return `/* @__PURE__ */ BigInt('${value}')`;
    if (typeof value !== 'object' || value === null) return valueLiteral(value);
    const inner = `${indent}  `;
    if (Array.isArray(value))
      return printList(
        value.map((item) => print(item, inner)),
        indent,
      );
    return printBraces(
      Object.keys(value).map((key) => `${valueKey(key)}: ${print(value[key] as Sample, inner)}`),
      indent,
    );
  }

  function print(value: Sample, indent: string): string {
    const owner = typeof value === 'object' && owners.get(value);
    if (!owner) return literal(value, indent);
    let name = names.get(value);
    if (name === undefined) {
      name = namer.claim(camelCase(`${owner.name} sample`));
      names.set(value, name);
      const text = literal(value, '');
      constants.push(`const ${name}: unknown = ${text};\n`);
    }
    return name;
  }

  return { print, constants };
}
