import { type FieldEncoding, mediaKind, type Operation, type Parameter, type Type } from '@tapweave/core';
import { printEntry } from '../printing/entries.js';
import { stringLiteral } from '../printing/escape.js';
import { printBraces, printList } from '../printing/layout.js';
import { isScalar } from '../printing/type-tests.js';
import { type Body, isAll, requestBodies } from '../typings/bodies.js';
import { parameterGroups } from '../typings/input-type.js';
import { propertiesOf } from './needs.js';
import { type FileScope, pure } from './scope.js';

/** What differs from the default of the parameter's place, as far as it matters for its type. */
function styleEntries(parameter: Parameter, scope: FileScope): string[] {
  const { style, explode, allowReserved, itemStyle, mediaType } = parameter;
  if (mediaType) {
    const isJsonHeader = parameter.in === 'header' && mediaKind(mediaType) === 'json';
    const encode = isJsonHeader ? [`encode: ${scope.runtime('header-values', 'asciiJson')}`] : [];
    return [`mediaType: ${stringLiteral(mediaType)}`, ...encode];
  }
  const inPairs = parameter.in === 'query' || parameter.in === 'cookie';
  const entries: string[] = [];
  if (style !== (inPairs ? 'form' : 'simple')) entries.push(`style: ${stringLiteral(style)}`);
  if (explode !== inPairs && style !== 'deepObject' && !isAll(parameter.type, scope.resolve, isScalar)) {
    entries.push(`explode: ${explode}`);
  }
  if (allowReserved) entries.push('allowReserved: true');
  if (itemStyle) entries.push(`itemStyle: ${stringLiteral(itemStyle)}`);
  return entries;
}

function printStyles({ parameters }: Operation, scope: FileScope): string | undefined {
  const special = parameters.filter((parameter) => styleEntries(parameter, scope).length > 0);
  if (special.length === 0) return undefined;
  const groups = parameterGroups.flatMap(({ location, key }) => {
    const styles = special
      .filter((parameter) => parameter.in === location)
      .map((parameter) =>
        printEntry(parameter.wireName ?? parameter.name, printBraces(styleEntries(parameter, scope), '      ')),
      );
    return styles.length > 0 ? `${key}: ${printBraces(styles, '    ')}` : [];
  });
  return groups.length > 0 ? printBraces([...groups, `write: ${scope.runtime('styles', 'styled')}`], '  ') : undefined;
}

/** A style takes the place of a field's media type. */
function fieldEntries({ mediaType, serialization }: FieldEncoding): string[] {
  if (!serialization) return mediaType ? [`mediaType: ${stringLiteral(mediaType)}`] : [];
  const { style, explode, allowReserved, itemStyle } = serialization;
  const entries = [`style: ${stringLiteral(style)}`];
  if (!explode && style !== 'deepObject') entries.push('explode: false');
  if (allowReserved) entries.push('allowReserved: true');
  if (itemStyle) entries.push(`itemStyle: ${stringLiteral(itemStyle)}`);
  return entries;
}

const encodedFields = (encodings: FieldEncoding[] = []): Map<string, string[]> =>
  new Map(encodings.map((field) => [field.name, fieldEntries(field)]));

/** What is special about each field of a form. Those for files are marked, so that nothing else passes for one. */
function fieldsOf({ content, form, type }: Body, { resolve }: FileScope): Map<string, string[]> {
  const fields = encodedFields(content.encodings);
  const isBytes = (member: Type): boolean =>
    member.kind === 'binary' || (member.kind === 'literal' && member.value === null);
  const isFiles = (member: Type): boolean =>
    member.kind === 'array' ? isAll(member.items, resolve, isBytes) : isBytes(member);
  for (const { name, wireName = name, type: field } of form === 'multipart' ? propertiesOf(type, resolve) : []) {
    if (isAll(field, resolve, isFiles)) fields.set(wireName, [...(fields.get(wireName) ?? []), 'file: true']);
  }
  return fields;
}

const writers = new Map<string, [part: string, name: string]>([
  ['form', ['forms', 'urlencoded']],
  ['query', ['forms', 'percentEncoded']],
  ['multipart', ['multipart', 'multipart']],
  ['binary', ['body', 'binary']],
  ['jsonLines', ['streams', 'lines']],
]);

function printFormat(
  mediaType: string,
  form: string,
  fields: Map<string, string[]>,
  scope: FileScope,
  indent: string,
): string {
  const writer = writers.get(form);
  if (!writer) return stringLiteral(mediaType);
  const entries = [`mediaType: ${stringLiteral(mediaType)}`, `write: ${scope.runtime(...writer)}`];
  const inner = `${indent}  `;
  const styles = [...fields].map(([name, field]) => printEntry(name, printBraces(field, `${inner}  `)));
  if (styles.length > 0) entries.push(`fields: ${printBraces(styles, inner)}`);
  return printBraces(entries, indent);
}

function printBodies(bodies: Body[], scope: FileScope): string {
  const formats = bodies.map((body) =>
    printFormat(body.content.mediaType, body.form, fieldsOf(body, scope), scope, '    '),
  );
  return formats.length === 1 && formats[0]?.startsWith("'") ? formats[0] : printList(formats, '  ');
}

/** The entries of a route that say how its parameters and body are written. */
export function requestEntries(operation: Operation, scope: FileScope): string[] {
  const entries: string[] = [];
  const styles = printStyles(operation, scope);
  if (styles) entries.push(`styles: ${styles}`);
  if (operation.parameters.some((parameter) => parameter.in === 'cookie')) {
    entries.push(`cookies: ${scope.runtime('cookies', 'writeCookies')}`);
  }
  const whole = operation.parameters.find((parameter) => parameter.in === 'querystring');
  if (whole) {
    const mediaType = whole.mediaType ?? 'application/x-www-form-urlencoded';
    const form = mediaKind(mediaType) === 'form' ? 'form' : 'query';
    const format = printFormat(mediaType, form, encodedFields(whole.encodings), scope, '  ');
    entries.push(`querystring: ${pure}${scope.runtime('forms', 'wholeQuery')}(${format})`);
  }
  if (operation.body) {
    const bodies = requestBodies(operation.body, scope.resolve);
    const isJson = bodies.length === 1 && bodies[0]?.form === 'json' && !bodies[0].content.mediaType.includes('*');
    const write = isJson ? scope.runtime('json-body', 'jsonBody') : scope.runtime('body', 'writeBody');
    entries.push(`body: ${printBodies(bodies, scope)}`, `write: ${write}`);
  }
  return entries;
}

/** What a function takes: its input type, where a body of bytes or a form may also have its other shapes. */
export function printArgument({ body, flat }: Operation, input: string, scope: FileScope): string {
  const forms = body && !flat ? requestBodies(body, scope.resolve).map(({ form }) => form) : [];
  const bytes = forms.includes('binary') ? `${scope.runtimeType('body-types', 'WithBytes')}<${input}>` : input;
  return forms.includes('multipart') ? `${scope.runtimeType('body-types', 'WithForm')}<${bytes}>` : bytes;
}
