import { readFileSync } from 'node:fs';
import { runPlugins } from '@tapweave/core/testing';
import swagger from '@tapweave/input-swagger';
import names from '@tapweave/transform-names';

export const text = { type: 'string' };
export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const object = (properties = {}, rest = {}) => ({ type: 'object', properties, ...rest });
export const json = (schema) => ({ content: { 'application/json': { schema } } });
export const ok = (schema) => ({ 200: { description: 'OK', ...json(schema) } });
export const fixture = (path) => readFileSync(new URL(`fixtures/${path}`, import.meta.url), 'utf8');

/** A description from rows of `['GET /path', operationId, tag, further fields]`. */
export function describeRoutes(rows, schemas = {}, rest = {}) {
  const paths = {};
  for (const [route, operationId, tag, fields] of rows) {
    const [method, path] = route.split(' ');
    const inPath = [...path.matchAll(/\{(.*?)\}/g)].map(([, name]) => ({
      name,
      in: 'path',
      required: true,
      schema: text,
    }));
    paths[path] ??= { parameters: inPath };
    paths[path][method.toLowerCase()] = { operationId, tags: tag && [tag].flat(), responses: ok(object()), ...fields };
  }
  const info = { title: 'Test', version: '1' };
  return { openapi: '3.1.0', info, paths, ...rest, components: { schemas, ...rest.components } };
}

export const tidy = (data, plugins = [], options = {}) =>
  runPlugins([swagger(), names(options), ...plugins], { input: { data, name: 'api.json' } });
