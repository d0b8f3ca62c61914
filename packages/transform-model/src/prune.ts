import {
  type Declaration,
  type InterfaceDeclaration,
  type Member,
  type Model,
  mapDeclarationTypes,
  mapOperationTypes,
  mapType,
  type Type,
} from '@tapweave/core';

/** Whether an input or the config added this global to a library, whose other declarations may take it for granted. */
export function isSupport(declaration: Declaration): boolean {
  const { scope, derived, partOf } = declaration;
  if (!scope || scope.module !== undefined || partOf !== undefined) return false;
  return derived === true || (declaration.kind === 'namespace' && declaration.text !== undefined);
}

/** The fields of such an interface list what a library has, which is no reason to keep any of it. */
const isIndex = (declaration: Declaration): declaration is InterfaceDeclaration =>
  declaration.kind === 'interface' && isSupport(declaration);

const placeOf = (module: string | undefined, path: string[]): string => JSON.stringify([module, path]);
const ownPlace = ({ name, scope }: Declaration): string => placeOf(scope?.module, [...(scope?.namespace ?? []), name]);

/** The places of the namespaces around a declaration. */
function placesAround({ scope }: Declaration): string[] {
  return scope?.namespace?.map((_, index, path) => placeOf(scope.module, path.slice(0, index + 1))) ?? [];
}

function indexBy(declarations: Declaration[], keysOf: (each: Declaration) => string[]): Map<string, Declaration[]> {
  const index = new Map<string, Declaration[]>();
  for (const declaration of declarations) {
    for (const key of keysOf(declaration)) if (!index.get(key)?.push(declaration)) index.set(key, [declaration]);
  }
  return index;
}

/**
 * The ids of `roots` and of all that they or the model's operations use, each with the name of its first user.
 * A declaration and its parts stay together, except for the parts that are `unwanted`.
 */
export function usedDeclarations(model: Model, roots: Declaration[], unwanted?: Set<Declaration>): Map<string, string> {
  const byId = new Map(model.declarations.map((declaration) => [declaration.id, declaration]));
  const parts = indexBy(model.declarations, ({ partOf }) => (partOf === undefined ? [] : [partOf]));
  const contents = indexBy(model.declarations, placesAround);
  const users = new Map(roots.map(({ id, name }) => [id, name]));
  const keep = (id: string, user: string): void => {
    if (!users.has(id)) users.set(id, user);
  };
  // As a value, a namespace is all that it holds, and an interface is the constant that goes with it.
  const valuesFor = (target: Declaration | undefined): Declaration[] => {
    if (target?.kind === 'namespace') return contents.get(ownPlace(target)) ?? [];
    return (target && parts.get(target.id)?.filter(({ kind }) => kind === 'variable')) ?? [];
  };
  const noteFor =
    (user: string) =>
    (type: Type): Type => {
      if (type.kind === 'reference') keep(type.id, user);
      if (type.kind === 'operator' && type.operator === 'typeof' && type.operand.kind === 'reference') {
        for (const { id } of valuesFor(byId.get(type.operand.id))) keep(id, user);
      }
      return type;
    };

  for (const operation of [...model.operations, ...model.webhooks]) {
    mapOperationTypes(operation, noteFor(operation.name));
  }
  // A map's iterator also visits what is added while it runs.
  for (const id of users.keys()) {
    const declaration = byId.get(id);
    if (!declaration) continue;
    const { name, partOf } = declaration;
    const followed = isIndex(declaration)
      ? { ...declaration, members: declaration.members.filter(({ kind }) => kind !== 'field') }
      : declaration;
    mapDeclarationTypes(followed, noteFor(name));
    if (partOf !== undefined && byId.has(partOf)) keep(partOf, name);
    for (const part of parts.get(id) ?? []) if (!unwanted?.has(part)) keep(part.id, name);
  }
  return users;
}

function isIntact(member: Member, used: Map<string, string>): boolean {
  if (member.kind !== 'field') return true;
  let intact = true;
  mapType(member.type, (type) => {
    if (type.kind === 'reference' && !used.has(type.id)) intact = false;
    return type;
  });
  return intact;
}

/** The declarations that are used and the namespaces that hold any of them, without their links to the others. */
export function keepUsed(declarations: Declaration[], used: Map<string, string>): Declaration[] {
  const occupied = new Set(declarations.filter(({ id }) => used.has(id)).flatMap(placesAround));
  const isKept = (declaration: Declaration): boolean =>
    used.has(declaration.id) || (declaration.kind === 'namespace' && occupied.has(ownPlace(declaration)));
  return declarations.filter(isKept).map((declaration) => {
    if (isIndex(declaration)) {
      return { ...declaration, members: declaration.members.filter((member) => isIntact(member, used)) };
    }
    if (declaration.requestShapeOf === undefined || used.has(declaration.requestShapeOf)) return declaration;
    const { requestShapeOf: _, ...alone } = declaration;
    return alone;
  });
}
