import type { Declaration } from './declarations.js';
import { mapDeclarationTypes } from './walk.js';

/** Puts each declaration after those that it refers to, as far as cycles allow, and otherwise keeps their order. */
export function dependencyOrder(declarations: Declaration[]): Declaration[] {
  const unvisited = new Map(declarations.map((declaration) => [declaration.id, declaration]));
  const ordered: Declaration[] = [];
  // A chain of references can be longer than the call stack is deep.
  const stack: { declaration: Declaration; waiting: string[] }[] = [];

  function enter(id: string): void {
    const declaration = unvisited.get(id);
    if (!declaration) return;
    unvisited.delete(id);
    const waiting: string[] = [];
    mapDeclarationTypes(declaration, (type) => {
      if (type.kind === 'reference') waiting.push(type.id);
      return type;
    });
    stack.push({ declaration, waiting: waiting.reverse() });
  }

  for (const { id } of declarations) {
    enter(id);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const next = top.waiting.pop();
      if (next !== undefined) enter(next);
      else {
        ordered.push(top.declaration);
        stack.pop();
      }
    }
  }
  return ordered;
}
