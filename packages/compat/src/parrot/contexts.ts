import { propertyKey, stringLiteral } from '@tapweave/typescript';
import type { TypeTexts } from './built-in.js';
import type { Endpoint } from './endpoints.js';
import { forComment } from './fields.js';
import type { Group } from './groups.js';
import type { Api } from './names.js';
import type { FnContext, HeaderContext, InterfaceContext, TagDescr } from './options.js';
import type { UserParts } from './parts.js';

/** Users' templates print URLs between quotes of any kind. The encoded form names the same resource. */
function forQuotes(url: string): string {
  return url.replace(/["'`\\\p{Cc}\u2028\u2029]|\$(?=\{)/gu, (character) =>
    character === "'" ? '%27' : encodeURIComponent(character),
  );
}

/** The context of `header`, and part of that of `module`. */
export function headerContext(basePath: string): HeaderContext {
  return { date: new Date().toDateString(), basePath: forQuotes(basePath) };
}

/** The raw path, unless it writes its parameters in a way that no header could fill in, such as `:id`. */
function urlOf({ rawPath, path }: Endpoint): string {
  const placeholders = (url: string): string => String(url.match(/\{[^{}]*\}/g));
  return placeholders(rawPath) === placeholders(path) ? rawPath : path;
}

/** The context of `fn`, and part of that of `func`. */
export function functionContext({ endpoint, name }: Api, types: TypeTexts): FnContext {
  const { method, description } = endpoint;
  return { name, url: forQuotes(urlOf(endpoint)), method, description: forComment(description), ...types };
}

/** A group as the `body` part sees it. */
export function tagContext({ tags }: Group, apis: Api[]): TagDescr {
  const join = (texts: string[]): string => forComment(texts.filter(Boolean).join(', '));
  return {
    name: join(tags.map(({ name }) => name)),
    description: join(tags.map(({ description }) => description)),
    apis: apis.map(({ name, endpoint }) => ({ name, description: forComment(endpoint.description) })),
  };
}

/**
 * Finds out how a user's `interface` part prints the names of properties, by letting it print one.
 * A name such as `a-b` must be quoted where it stands as a bare key, and must not be where the template quotes it.
 */
export async function propertySpelling(render: UserParts['interface']): Promise<(name: string) => string> {
  const property = { name: 'probe', type: 'string', required: true };
  const context: InterfaceContext = { name: 'Sample', field: { name: 'root', type: 'object', properties: [property] } };
  const text = (await render?.(context).catch(() => '')) ?? '';
  if (/(?<!["'`])\bprobe\s*\??\s*:/.test(text)) return propertyKey;
  if (/'probe'/.test(text)) return (name) => stringLiteral(name).slice(1, -1);
  if (/"probe"\s*\??\s*:/.test(text)) return (name) => JSON.stringify(name).slice(1, -1);
  return (name) => name;
}
