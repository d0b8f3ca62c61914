import type { Operation, ParameterLocation } from '@tapweave/core';
import { htmlText, identifier, type Resolve, replyBodies, requestBodies, successResponses } from '@tapweave/typescript';
import { narrowBraces, objectSample, type Sampler, sample } from './samples.js';

const mostValues = 400;
const groups: [ParameterLocation, string][] = [
  ['path', 'path'],
  ['query', 'query'],
  ['header', 'headers'],
  ['cookie', 'cookies'],
];

function inputSample({ method, parameters, body }: Operation, sampler: Sampler): string {
  const entries: string[] = [];
  for (const [location, key] of groups) {
    const required = parameters.filter((parameter) => parameter.in === location && parameter.required);
    if (required.length > 0) entries.push(`${key}: ${objectSample(required, sampler, '  ')}`);
  }
  const whole = parameters.find((parameter) => parameter.in === 'querystring');
  if (whole) entries.push(`query: ${sample(whole, sampler, '  ')}`);
  // fetch refuses a body with these methods.
  const showsBody = body && (body.required || (method !== 'GET' && method !== 'HEAD'));
  const [first] = showsBody ? requestBodies(body, sampler.resolve) : [];
  if (first) {
    const type = first.form === 'jsonLines' ? ({ kind: 'array', items: first.type } as const) : first.type;
    entries.push(`body: ${sample({ name: 'body', type }, sampler, '  ')}`);
  }
  return entries.length === 0 ? '' : narrowBraces(entries, '', 0);
}

/** A call of the operation in the generated client, with all that it requires. */
export function callSample(operation: Operation, name: string, resolve: Resolve): string {
  const sampler = { resolve, budget: mostValues };
  const input = operation.flat
    ? sample({ name: 'data', type: operation.flat.type }, sampler, '').replace(/^\{\}$/, '')
    : inputSample(operation, sampler);
  const [reply] = successResponses(operation.responses).flatMap((response) => replyBodies(response, resolve).usual);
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
    /('(?:[^'\\]|\\.)*'|(?<![\w$])-?\d[\d.]*|\b(?:true|false|null)\b)|\b(import|from|const|await|for|of|new)(?= )|[<>&]/g;
  return code.replace(token, (text, value, keyword) =>
    value ? `<i>${htmlText(text)}</i>` : keyword ? `<b>${text}</b>` : htmlText(text),
  );
}
