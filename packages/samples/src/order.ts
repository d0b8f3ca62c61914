import { type Declaration, dependencyOrder, mapType, type Type } from '@tapweave/core';
import { type Scope, targetOf } from './scope.js';

function referencesIn(root: Type): string[] {
  if (root.kind === 'reference' && !root.checks) return [root.id];
  const ids: string[] = [];
  mapType(root, (type) => {
    if (type.kind === 'reference') ids.push(type.id);
    return type;
  });
  return ids;
}

/**
 * Makes the function that gives the declarations that a type needs and no earlier one did, each after those that it
 * refers to. Where they form a cycle, the order decides their values, so it is then that of the whole model.
 */
export function createOrder(scope: Scope): (type: Type) => Declaration[] {
  const isFinished = new Map<string, boolean>();
  let ranks: Map<Declaration, number> | undefined;

  return (type) => {
    const ordered: Declaration[] = [];
    // A chain of references can be longer than the call stack is deep.
    const stack: { declaration?: Declaration; waiting: string[] }[] = [{ waiting: referencesIn(type) }];
    let hasCycle = false;
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const id = top.waiting.pop();
      const declaration = id === undefined ? stack.pop()?.declaration : scope.declarations.get(id);
      if (!declaration) continue;
      if (id === undefined) {
        ordered.push(declaration);
        isFinished.set(declaration.id, true);
      } else if (isFinished.has(id)) hasCycle ||= !isFinished.get(id);
      else {
        isFinished.set(id, false);
        stack.push({ declaration, waiting: referencesIn(targetOf(id, scope)).reverse() });
      }
    }
    if (!hasCycle) return ordered;
    ranks ??= new Map(dependencyOrder([...scope.declarations.values()]).map((one, rank) => [one, rank]));
    return ordered.sort((a, b) => (ranks?.get(a) ?? 0) - (ranks?.get(b) ?? 0));
  };
}
