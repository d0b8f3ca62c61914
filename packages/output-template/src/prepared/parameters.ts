import camelCase from 'lodash/camelCase.js';
import type { AddType, PreparedMethod } from './context.js';
import type { OutlineNode } from './outline.js';

const locations: ReadonlyMap<unknown, { is: string; has: string }> = new Map([
  ['path', { is: 'isPathParameter', has: 'hasPath' }],
  ['query', { is: 'isQueryParameter', has: 'hasQuery' }],
  ['body', { is: 'isBodyParameter', has: 'hasBody' }],
  ['header', { is: 'isHeaderParameter', has: 'hasHeader' }],
  ['formData', { is: 'isFormParameter', has: 'hasFormData' }],
]);

function prepareParameter(source: OutlineNode, addType: AddType): OutlineNode {
  const parameter: OutlineNode = { ...source, camelCaseName: camelCase(String(source.name ?? '')) };
  if (Array.isArray(source.enum) && source.enum.length === 1) {
    Object.assign(parameter, { isSingleton: true, singleton: source.enum[0] });
  }
  if (source.in === 'query' && source['x-name-pattern']) {
    Object.assign(parameter, { isPatternType: true, pattern: source['x-name-pattern'] });
  }
  const location = locations.get(source.in);
  if (location) parameter[location.is] = true;
  return Object.assign(addType(parameter, parameter), { cardinality: source.required ? '' : '?' });
}

/** Copies and flags the parameters of one method, and groups them by location. */
export function prepareParameters(
  sources: OutlineNode[],
  addType: AddType,
): Pick<PreparedMethod, 'parameters' | 'byIn'> {
  const parameters: OutlineNode[] = [];
  const byIn: PreparedMethod['byIn'] = {};
  for (const source of sources) {
    if (source['x-exclude-from-bindings'] === true || source['x-proxy-header']) continue;
    const parameter = prepareParameter(source, addType);
    if (parameters.push(parameter) > 1) parameter.notFirstParameter = true;
    const location = locations.get(source.in);
    if (!location) continue;
    const siblings = byIn[String(source.in)];
    if (Array.isArray(siblings)) siblings.push(Object.assign(parameter, { notFirstByIn: true }));
    else Object.assign(byIn, { [String(source.in)]: [parameter], [location.has]: true });
  }
  if (byIn.hasQuery && byIn.hasBody) byIn.hasQueryAndBody = true;
  return { parameters, byIn };
}
