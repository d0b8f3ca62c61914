import camelCase from 'lodash/camelCase.js';
import type { OutlineOperation } from './outline.js';

function nameFromRoute({ method, path }: OutlineOperation): string {
  const segments = path
    .split('/')
    .map((segment) => segment.replace(/^\{(.)(.*)\}$/s, (_, first, rest) => `by${first.toUpperCase()}${rest}`));
  const words = camelCase(segments.join('-'));
  return method.toLowerCase() + words.charAt(0).toUpperCase() + words.slice(1);
}

/** Makes a function that gives each operation a legal name that it has not given before. */
export function createMethodNamer(): (operation: OutlineOperation) => string {
  const nextSuffix = new Map<string, number>();
  return (operation) => {
    const wanted = (operation.name || nameFromRoute(operation))
      .replace(/[^\p{ID_Continue}$]/gu, '_')
      .replace(/^(?![\p{ID_Start}$_])/u, '_');
    let name = wanted;
    let suffix = nextSuffix.get(wanted) ?? 1;
    while (nextSuffix.has(name)) name = `${wanted}_${suffix++}`;
    nextSuffix.set(name, 1).set(wanted, suffix);
    return name;
  };
}
