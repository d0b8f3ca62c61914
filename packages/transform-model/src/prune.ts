import { type Declaration, type Model, mapDeclarationTypes, mapOperationTypes, type Type } from '@tapweave/core';

/** The ids of `roots` and of all that they or the model's operations use, each with the name of its first user. */
export function usedDeclarations(model: Model, roots: Declaration[]): Map<string, string> {
  const byId = new Map(model.declarations.map((declaration) => [declaration.id, declaration]));
  const users = new Map(roots.map(({ id, name }) => [id, name]));
  const noteFor =
    (user: string) =>
    (type: Type): Type => {
      if (type.kind === 'reference' && !users.has(type.id)) users.set(type.id, user);
      return type;
    };
  for (const operation of [...model.operations, ...model.webhooks]) {
    mapOperationTypes(operation, noteFor(operation.name));
  }
  // A map's iterator also visits what is added while it runs.
  for (const id of users.keys()) {
    const declaration = byId.get(id);
    if (declaration) mapDeclarationTypes(declaration, noteFor(declaration.name));
  }
  return users;
}

/** The declarations that are used, and the namespaces that hold any of them. */
export function keepUsed(declarations: Declaration[], used: Map<string, string>): Declaration[] {
  const placeOf = (module: string | undefined, path: string[]): string => JSON.stringify([module, path]);
  const occupied = new Set<string>();
  for (const { id, scope } of declarations) {
    if (!used.has(id)) continue;
    scope?.namespace?.forEach((_, index, path) => void occupied.add(placeOf(scope.module, path.slice(0, index + 1))));
  }
  return declarations.flatMap((declaration) => {
    const { id, kind, name, scope, requestShapeOf } = declaration;
    const isKept =
      used.has(id) ||
      (kind === 'namespace' && occupied.has(placeOf(scope?.module, [...(scope?.namespace ?? []), name])));
    if (!isKept) return [];
    if (requestShapeOf === undefined || used.has(requestShapeOf)) return [declaration];
    const { requestShapeOf: _, ...alone } = declaration;
    return [alone];
  });
}
