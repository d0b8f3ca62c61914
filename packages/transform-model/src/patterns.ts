import { type Declaration, nearestName, type Operation, type Problem } from '@tapweave/core';
import { camelCase, pascalCase } from '@tapweave/typescript';
import { problems } from './problems.js';

const literally = (text: string): string => text.replace(/[\\^$.+?()[\]{}|]/g, '\\$&');

/** Compiles a name in which each `*` stands for any text, and captures it. */
export function namePattern(pattern: string): RegExp {
  return new RegExp(`^${literally(pattern).replace(/\*+/g, '(.*)')}$`, 's');
}

/** Compiles a path in which `*` stays within a segment, and `/**` is any number of segments, or none. */
export function pathPattern(pattern: string): RegExp {
  const source = literally(pattern).replace(/\/\*\*(?=\/|$)|\*+/g, (stars) => {
    if (stars === '*') return '[^/]*';
    return stars.startsWith('/') ? '(?:/.*)?' : '.*';
  });
  return new RegExp(`^${source}$`, 's');
}

/** What users may call an operation: what the description does, or the generated function. */
export function operationNames({ name, plannedName }: Operation): string[] {
  return [plannedName ?? [], name, camelCase(name)].flat();
}

/** What users may call a declaration: its name in the description or the generated code, or its qualified name. */
export function declarationNames({ id, name, plannedName, scope }: Declaration): string[] {
  if (scope) return [name, id, [...(scope.namespace ?? []), name].join('.')];
  return [plannedName ?? [], name, pascalCase(name)].flat();
}

/** The warning for a key of an option that is none of `candidates`. */
export function unmatched(option: string, key: string | RegExp, candidates: Iterable<string>): Problem {
  const nearest = typeof key === 'string' ? nearestName(key, [...new Set(candidates)]) : undefined;
  return problems['no-match']({ option: `${option} ${typeof key === 'string' ? `"${key}"` : key}`, nearest });
}
