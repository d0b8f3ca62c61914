import type { OutputFile } from '@tapweave/core';
import { propertyKey } from '../../printing/escape.js';
import { createNamer, identifier } from '../../printing/identifiers.js';
import { printFile } from '../../printing/layout.js';

/** No name from the model is in this file, so none can hide the global that an expression means. */
export const promiseFile = 'promise.ts';

const dottedName = /^[A-Za-z_$][\w$]*(?:\.[A-Za-z_$][\w$]*)*$/;

/** By expression, the name of the function that gives its class of promise. */
export function namePromises(expressions: string[]): Map<string, string> {
  const namer = createNamer(expressions.flatMap((expression) => expression.match(/[\w$]+/g) ?? []));
  return new Map([...new Set(expressions)].map((expression) => [expression, namer.claim('promiseClass')]));
}

/** The file that finds the classes of promise when a call is made. It declares the globals that hold them. */
export function printPromiseFile(promises: Map<string, string>): OutputFile[] {
  const globals = new Map<string, string[]>();
  const functions = [...promises].map(([expression, name]) => {
    const head = `export const ${name} = (): PromiseConstructor =>`;
    if (!dottedName.test(expression)) return `${head} (\n  ${expression}\n);\n`;
    const [first = '', ...members] = expression.split('.');
    const root = first === 'globalThis' ? first : identifier(first);
    const type = members.reduceRight((inner, member) => `{ ${propertyKey(member)}: ${inner} }`, 'PromiseConstructor');
    globals.set(root, [...(globals.get(root) ?? []), type]);
    return `${head} ${[root, ...members].join('.')};\n`;
  });
  const declarations = [...globals].map(([root, types]) => `declare const ${root}: ${types.join(' & ')};\n`);
  return promises.size > 0 ? [{ path: promiseFile, text: printFile([declarations.join(''), ...functions]) }] : [];
}
