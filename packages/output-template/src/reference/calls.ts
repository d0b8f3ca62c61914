import type { Operation, ParameterLocation } from '@tapweave/core';
import { examplesIn, fileSample, isObject, type Sample } from '@tapweave/samples';
import {
  htmlText,
  identifier,
  printList,
  type Resolve,
  repliesOf,
  requestBodies,
  stringLiteral,
  valueKey,
  valueLiteral,
} from '@tapweave/typescript';
import type { Examples } from './examples.js';

const groups: [ParameterLocation, string][] = [
  ['path', 'path'],
  ['query', 'query'],
  ['header', 'headers'],
  ['cookie', 'cookies'],
];

/** The column in which calls stand is narrow. */
const width = 40;

function printValue(value: Sample, indent: string): string {
  const inner = `${indent}  `;
  if (value === fileSample) return 'new Blob()';
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof Date) return `new Date(${stringLiteral(value.toISOString())})`;
  if (typeof value !== 'object' || value === null) return valueLiteral(value);
  const entries = Object.entries(value).map(
    ([key, item]) => (Array.isArray(value) ? '' : `${valueKey(key)}: `) + printValue(item, inner),
  );
  if (Array.isArray(value)) return printList(entries, indent);
  const line = entries.join(', ');
  if (indent.length + line.length <= width && !line.includes('\n')) return line ? `{ ${line} }` : '{}';
  return `{\n${entries.map((entry) => `${inner}${entry},\n`).join('')}${indent}}`;
}

/** The argument of a call. Its values are made for the wire's operation, and then converted. */
function inputSample(operation: Operation, wire: Operation, { brief, held }: Examples, resolve: Resolve): Sample {
  const { method, parameters, body, flat } = operation;
  if (flat) return held(brief((wire.flat ?? flat).type, [], 'data'), flat.type);
  const values = parameters.flatMap((parameter, index) => {
    const { name, type, docs } = wire.parameters[index] ?? parameter;
    const isShown = (parameter.required && !parameter.fromClient) || parameter.in === 'querystring';
    return isShown ? { ...parameter, value: held(brief(type, examplesIn(docs), name), parameter.type) } : [];
  });
  const entries = groups.flatMap(([location, key]): [string, Sample][] => {
    const own = values.filter((parameter) => parameter.in === location);
    return own.length > 0 ? [[key, Object.fromEntries(own.map(({ name, value }) => [name, value]))]] : [];
  });
  for (const { in: place, value } of values) if (place === 'querystring') entries.push(['query', value]);
  // fetch refuses a body with these methods.
  const showsBody = body && (body.required || (method !== 'GET' && method !== 'HEAD'));
  const [first] = showsBody ? requestBodies(body, resolve) : [];
  if (first) {
    const onWire = wire.body?.contents[body?.contents.indexOf(first.content) ?? 0];
    const value = held(
      brief((first.type === first.content.type && onWire?.type) || first.type, [], 'body'),
      first.type,
    );
    entries.push(['body', first.form === 'jsonLines' ? [value] : value]);
  }
  return Object.fromEntries(entries);
}

/** A call of the operation in the generated client, with all that it requires. `wire` is it without conversions. */
export function callSample(
  operation: Operation,
  wire: Operation,
  name: string,
  examples: Examples,
  resolve: Resolve,
): string {
  const value = inputSample(operation, wire, examples, resolve);
  const isSpread = !operation.flat && isObject(value);
  const entries = Object.entries(isSpread ? value : {}).map(([key, part]) => `  ${key}: ${printValue(part, '  ')},\n`);
  const input = (entries.length > 0 ? `{\n${entries.join('')}}` : printValue(value, '')).replace(/^\{\}$/, '');
  const [reply] = repliesOf(operation, resolve).flatMap(({ isSuccess, usual }) => (isSuccess ? usual : []));
  // A flat call keeps its name even where that is a reserved word.
  const local = identifier(name);
  const call = `await ${local}(${input})`;
  const [data, item] = [name === 'data' ? 'result' : 'data', name === 'item' ? 'entry' : 'item'];
  const isStream = reply?.form === 'events' || reply?.form === 'jsonLines';
  const statement = isStream
    ? `for await (const ${item} of ${call}) {\n  console.log(${item});\n}`
    : `${reply || operation.flat ? `const ${data} = ` : ''}${call};`;
  return `import { ${local === name ? name : `${name} as ${local}`} } from './api/index.js';\n\n${statement}`;
}

/** The code as HTML, with keywords in `b`, and strings and numbers in `i`. */
export function highlight(code: string): string {
  const token =
    /('(?:[^'\\]|\\.)*'|(?<![\w$])-?\d[\d.]*n?|\b(?:true|false|null)\b)|\b(import|from|const|await|for|of|new)(?= )|[<>&]/g;
  return code.replace(token, (text, value, keyword) =>
    value ? `<i>${htmlText(text)}</i>` : keyword ? `<b>${text}</b>` : htmlText(text),
  );
}
