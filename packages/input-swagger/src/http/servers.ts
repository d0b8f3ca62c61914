import type { Server, SourcePointer } from '@tapweave/core';
import { fieldsAt, type Place, type Scope } from '../context.js';
import { describe } from '../docs.js';
import { type Fields, isFields, textOf, textsOf } from '../fields.js';
import { problems } from '../problems.js';
import { followList } from '../references.js';

/** A relative URL starts from where the description was downloaded. */
function absolute(url: string, { name }: Scope): string {
  if (!/^https?:\/\//i.test(name) || /^(?:[a-z][\w+.-]*:|\{)/i.test(url) || !URL.canParse(url, name)) return url;
  return new URL(url, name).href.replaceAll('%7B', '{').replaceAll('%7D', '}');
}

function serverAt(url: string, declared: Fields, at: SourcePointer, scope: Scope): Server {
  const names = new Set(Array.from(url.matchAll(/\{([^{}]+)\}/g), ([, name = '']) => name));
  const variables = [...names].map((name) => {
    const variable = Object.hasOwn(declared, name) && isFields(declared[name]) ? declared[name] : {};
    const values = textsOf(variable.enum);
    const fallback = textOf(variable.default) ?? values[0];
    if (fallback === undefined) scope.run.report(problems['undeclared-variable']({ name }, at));
    return {
      name,
      default: fallback ?? name,
      ...(values.length > 0 && { values }),
      ...(typeof variable.description === 'string' && { description: variable.description }),
    };
  });
  return { url: absolute(url, scope), variables, source: at };
}

/** The `servers` of a description, path item or operation. */
export function readServers(owner: Place<Fields>): Server[] {
  return followList(owner, 'servers').flatMap(({ node: item, at: here, scope }) => {
    const server = isFields(item) ? item : { url: item };
    if (typeof server.url === 'string') {
      return describe(serverAt(server.url.trim(), fieldsAt(server, 'variables', here, scope), here, scope), server);
    }
    scope.run.report(problems['missing-field']({ owner: 'server', field: 'url', reading: 'it is ignored' }, here));
    return [];
  });
}

const loopback = /^(?:(?:[\w.-]+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1?\])(?::(?!8?443\b)\d+)?(?:\/|$)/i;

/** The scheme of the host or of the download, if either has one. Otherwise only a development server goes without TLS. */
function likelyScheme(host: string, { name }: Scope): string {
  if (/^http:/i.test(name) || /^http:/i.test(host)) return 'http';
  return !/^https:/i.test(name) && loopback.test(host) ? 'http' : 'https';
}

/** The servers that Swagger 2.0's `host`, `basePath` and `schemes` describe, with HTTPS first. */
export function readHost({ node, at, scope }: Place<Fields>, schemes: unknown = node.schemes): Server[] {
  const host = textOf(node.host)?.replace(/^\w+:\/\/|\/$/g, '');
  const basePath = textOf(node.basePath)?.replace(/^\/?/, '/');
  if (!host) {
    const url = basePath ?? (/^https?:/i.test(scope.name) ? '/' : undefined);
    return url === undefined ? [] : [serverAt(url, {}, `${at}/basePath`, scope)];
  }
  const listed = textsOf(schemes).map((scheme) => scheme.toLowerCase());
  const usable = ['https', 'http'].filter((scheme) => listed.includes(scheme));
  if (usable.length === 0) usable.push(likelyScheme(`${node.host}`, scope));
  const path = basePath === undefined || basePath === '/' ? '' : basePath;
  return usable.map((scheme) => serverAt(`${scheme}://${host}${path}`, {}, `${at}/host`, scope));
}
