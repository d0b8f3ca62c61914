import type { Parameter, Report, SourcePointer } from '@tapweave/core';
import { problems } from '../problems.js';

const placeholder = /\{([^{}]+)\}/g;

function stringParameter(name: string, location: 'path' | 'query'): Parameter {
  const inPath = location === 'path';
  return {
    name,
    in: location,
    required: inPath,
    type: { kind: 'string' },
    style: inPath ? 'simple' : 'form',
    explode: !inPath,
  };
}

/** Drops the parts of a path key that declared query parameters will write, and returns the rest. */
function withoutQueryParameters(key: string, parameters: Parameter[]): string {
  const isQuery = (name: string): boolean => parameters.some((known) => known.in === 'query' && known.name === name);
  const template = key.replace(/\{[?&]([^{}]+)\}/g, (_, names: string) => {
    for (const name of names.replaceAll('*', '').split(',')) {
      if (!isQuery(name)) parameters.push(stringParameter(name, 'query'));
    }
    return '';
  });
  const start = template.indexOf('?');
  if (start < 0) return template;
  const fixed = template
    .slice(start + 1)
    .split('&')
    .filter((pair) => {
      const [name = '', value = ''] = pair.split('=');
      const declared = parameters.find((known) => known.in === 'query' && known.name === name);
      return pair !== '' && !(declared && (declared.required || value.includes('{')));
    });
  return template.slice(0, start) + (fixed.length > 0 ? `?${fixed.join('&')}` : '');
}

/**
 * Turns the key of a path item into a path whose placeholders and path parameters match one to one.
 * It understands the template dialects that leak from frameworks: `:id`, `{id:\d+}`, `{+path}`, `{key+}`, `{?a,b}`.
 */
export function bindPath(
  key: string,
  declared: Parameter[],
  at: SourcePointer,
  report: Report,
): { path: string; parameters: Parameter[] } {
  const parameters = [...declared];
  const inPath = (name: string): Parameter | undefined =>
    parameters.find((known) => known.in === 'path' && known.name === name);

  // A fragment only tells apart operations that share a path, and is never sent. With segments after it, it is none.
  let path = key.includes('#') ? key.replace(/#[^/]*$/, '').replaceAll('#', '%23') : key;
  if (/[?&]/.test(path)) path = withoutQueryParameters(path, parameters);
  if (path.includes(':')) {
    path = path
      .replace(/\{(\w+):(?:[^{}]|\{[\d,]+\})*\}/g, (whole, name: string) =>
        inPath(whole.slice(1, -1)) ? whole : `{${name}}`,
      )
      .replace(/(?<=\/):(\w+)/g, (whole, name: string) =>
        inPath(name) && !key.includes(`{${name}}`) ? `{${name}}` : whole,
      );
  }
  if (!/^(?:\/|https?:\/\/|\{)/i.test(path)) path = `/${path}`;

  const used = new Set<string>();
  path = path.replace(placeholder, (_, written: string) => {
    const name = inPath(written) ? written : written.trim().replace(/^[+*]|[+*]$|=.*/gs, '') || written;
    let parameter = inPath(name);
    if (!parameter) {
      report(problems['undeclared-parameter']({ name }, at));
      parameter = stringParameter(name, 'path');
      parameters.push(parameter);
    }
    if (name !== written && /[+*]/.test(written)) {
      parameters[parameters.indexOf(parameter)] = { ...parameter, allowReserved: true };
    }
    used.add(name);
    return `{${name}}`;
  });

  return {
    path,
    parameters: parameters.filter(({ name, in: location, source }) => {
      if (location !== 'path' || used.has(name)) return true;
      report(problems['unused-parameter']({ name }, source ?? at));
      return false;
    }),
  };
}

/** Like `bindPath`, with the key as it stands. A placeholder that nothing declares gets a parameter without a `source`. */
export function keepPath(key: string, declared: Parameter[]): { path: string; parameters: Parameter[] } {
  const names = new Set(Array.from(key.matchAll(placeholder), ([, name = '']) => name));
  for (const { name, in: location } of declared) if (location === 'path') names.delete(name);
  return { path: key, parameters: [...declared, ...Array.from(names, (name) => stringParameter(name, 'path'))] };
}

/** A name for an operation that has none: `GET /pets/{id}` gives `getPetsById`. */
export function nameFromRoute(method: string, key: string): string {
  const words = key
    .replace(/^https?:\/\/[^/]*/i, '')
    .replace(placeholder, ' by $1 ')
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return method.toLowerCase() + (words ?? []).map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}
