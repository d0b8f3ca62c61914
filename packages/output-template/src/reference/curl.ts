import type { Model, Operation, Parameter, SecurityScheme, Serialization } from '@tapweave/core';
import { examplesIn, fileSample, isObject, type Sample } from '@tapweave/samples';
import { type Body, type Resolve, requestBodies } from '@tapweave/typescript';
import { serverUrl } from '../servers.js';
import { bodyText, type Examples, isMadeUpText, wireBody } from './examples.js';

type Pair = [name: string, text: string];

const separators: Partial<Record<Serialization['style'], string>> = {
  spaceDelimited: ' ',
  pipeDelimited: '|',
  tabDelimited: '\t',
};

/** One word for a POSIX shell, in which nothing is expanded. */
const quoted = (text: string): string => `'${text.replaceAll("'", String.raw`'\''`)}'`;

/** Text and then a variable of the shell, as one word. */
const withVariable = (text: string, variable: string): string =>
  /^[\w :=-]*$/.test(text) ? `"${text}$${variable}"` : `${quoted(text)}"$${variable}"`;

const textOf = (value: Sample): string => (typeof value === 'object' ? JSON.stringify(value) : String(value));
const encoded = (text: string): string => encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'));
const joined = (pairs: Pair[]): string => pairs.map((pair) => pair.map(encoded).join('=')).join('&');

function toPairs(name: string, value: Sample, how: Pick<Serialization, 'style' | 'explode'>): Pair[] {
  if (!Array.isArray(value) && !isObject(value)) return [[name, textOf(value)]];
  const entries = Object.entries(value);
  if (how.style === 'deepObject') return entries.flatMap(([key, inner]) => toPairs(`${name}[${key}]`, inner, how));
  if (how.explode) return entries.map(([key, inner]) => [Array.isArray(value) ? name : key, textOf(inner)]);
  return [[name, (Array.isArray(value) ? value : entries.flat()).map(textOf).join(separators[how.style] ?? ',')]];
}

/** A value in a path or a header. */
function toSegment({ name, style, explode }: Parameter, value: Sample, encode: (text: string) => string): string {
  const parts = isObject(value) ? Object.entries(value) : [value].flat().map((item) => [item]);
  const texts = parts.map((part) => part.map((one) => encode(textOf(one))).join(explode ? '=' : ','));
  if (style === 'label') return `.${texts.join(explode ? '.' : ',')}`;
  if (style !== 'matrix') return texts.join(',');
  const start = explode && isObject(value) ? ';' : `;${encode(name)}=`;
  return start + texts.join(explode ? start : ',');
}

function credential(scheme: SecurityScheme): string[] {
  switch (scheme.kind) {
    case 'apiKey': {
      const [flag, sign] = { header: ['-H', ': '], cookie: ['-b', '='], query: ['--url-query', '='] }[scheme.in];
      return [`${flag} ${withVariable(scheme.parameter + sign, 'API_KEY')}`];
    }
    case 'mutualTls':
      return ['--cert "$CERTIFICATE"'];
    default: {
      const word = scheme.kind === 'http' ? scheme.scheme : 'bearer';
      if (word === 'basic' || word === 'digest')
        return [`${word === 'digest' ? '--digest ' : ''}-u "$LOGIN:$PASSWORD"`];
      return [`-H ${withVariable(`Authorization: ${word.replace(/^./, (first) => first.toUpperCase())} `, 'TOKEN')}`];
    }
  }
}

function fieldsOf({ content }: Pick<Body, 'content'>, value: Sample): { pair: Pair; type?: string | undefined }[] {
  return Object.entries(isObject(value) ? value : {}).flatMap(([name, inner]) => {
    const { serialization, mediaType } = content.encodings?.find((encoding) => encoding.name === name) ?? {};
    if (serialization) return toPairs(name, inner, serialization).map((pair) => ({ pair }));
    const typeOf = (item: Sample): string | undefined =>
      isObject(item) ? (mediaType ?? 'application/json') : undefined;
    return [inner].flat().map((item) => ({ pair: [name, textOf(item)] as Pair, type: typeOf(item) }));
  });
}

function bodyOptions(body: Body, { name }: Operation, { usual, brief }: Examples): string[] {
  const { form, content } = body;
  const mediaType = content.mediaType.includes('*') && form === 'json' ? 'application/json' : content.mediaType;
  const label = `-H ${quoted(`Content-Type: ${mediaType.includes('*') ? 'application/octet-stream' : mediaType}`)}`;
  if (form === 'binary' || isMadeUpText(body)) return [label, '--data-binary @file'];
  const value = wireBody(body, { name }, form !== 'multipart' && content.docs?.examples ? usual : brief);
  if (form === 'form') return fieldsOf(body, value).map(({ pair }) => `-d ${quoted(joined([pair]))}`);
  if (form !== 'multipart') return [label, `--data-raw ${quoted(bodyText(body, value))}`];
  return fieldsOf(body, value).map(({ pair: [field, text], type }) => {
    if (text === fileSample) return `-F ${quoted(`${field}=@file`)}`;
    if (!type || !/^[\w.+/-]+$/.test(type) || field.includes('=')) return `--form-string ${quoted(`${field}=${text}`)}`;
    return `-F ${quoted(`${field}="${text.replace(/["\\]/g, '\\$&')}";type=${type}`)}`;
  });
}

/** A command that sends the operation with all that it requires. Credentials, and a missing origin, are variables. */
export function curlLine(operation: Operation, model: Model, examples: Examples, resolve: Resolve): string {
  const { method, parameters, body, security, servers = model.servers, policy } = operation;
  const query: string[] = [];
  const options: string[] = [];
  const header = (name: string, text: string): string => `-H ${quoted(`${name}: ${text}`.replace(/^@|[\r\n]/g, ''))}`;
  let path = operation.path.replace(/#.*/, '');
  for (const parameter of parameters.filter(({ required, in: place }) => required || place === 'path')) {
    const { name, type, docs, mediaType, allowReserved } = parameter;
    const sample = examples.brief(type, examplesIn(docs), name);
    const value = mediaType?.includes('json') ? JSON.stringify(sample) : sample;
    const inPath = (text: string): string => (allowReserved ? encoded(text).replaceAll('%2F', '/') : encoded(text));
    if (parameter.in === 'path') path = path.replaceAll(`{${name}}`, () => toSegment(parameter, value, inPath));
    else if (parameter.in === 'header') options.push(header(name, toSegment(parameter, value, String)));
    else if (parameter.in === 'cookie') options.push(`-b ${quoted(joined(toPairs(name, value, parameter)))}`);
    else if (parameter.in === 'query') query.push(joined(toPairs(name, value, parameter)));
    else
      query.push(
        isObject(value) ? joined(toPairs(name, value, { style: 'form', explode: true })) : encoded(textOf(value)),
      );
  }
  const schemes = security[0]?.flatMap(({ scheme }) => model.securitySchemes.filter(({ name }) => name === scheme));
  options.unshift(...(schemes ?? []).flatMap(credential));
  options.push(...Object.entries(policy?.headers ?? {}).map(([name, text]) => header(name, text)));
  const [first] =
    body && (body.required || (method !== 'GET' && method !== 'HEAD')) ? requestBodies(body, resolve) : [];
  if (first) options.push(...bodyOptions(first, operation, examples));

  const isWhole = /^https?:\/\//i;
  const base = servers[0] && !isWhole.test(path) ? serverUrl(servers[0]).replace(/\/$/, '') : '';
  const search = query.filter(Boolean).join('&');
  const url = (base + path + (search && (path.includes('?') ? '&' : '?') + search))
    .replace(/^\/\//, 'https://')
    .replace(/(?<=[^/]\/.*)[[\]]|[{} ]/g, encoded);
  const target = isWhole.test(url) ? quoted(url) : `"$ORIGIN"${quoted(url.replace(/^(?!\/)/, '/'))}`;
  const verb = method === 'HEAD' ? '--head ' : `-X ${/^\w+$/.test(method) ? method : quoted(method)} `;
  return [`curl ${method === 'GET' && !first ? '' : verb}${target}`, ...options].join(' \\\n  ');
}
