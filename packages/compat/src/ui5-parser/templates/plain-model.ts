import { type Declaration, type Model, mapDeclarationTypes, mapType, type Type } from '@tapweave/core';

const any: Type = { kind: 'any' };

/** The id under which the UI5 input declares the `IXSettings` of a class. */
export const settingsId = (id: string): string => `${id}#settings`;

/**
 * Rewrites the model so that nothing depends on how a template declares its symbol. A template is known to export
 * the symbol by its name, and `IXSettings` for a class, but no type parameters, event types or value for an enum.
 */
export function plainModel(model: Model, templated: ReadonlySet<string>): Model {
  const byId = new Map(model.declarations.map((declaration) => [declaration.id, declaration]));
  const isTemplatedEnum = (type: Type): boolean =>
    type.kind === 'reference' && templated.has(type.id) && byId.get(type.id)?.kind === 'enum';
  const keysOfEnum: Type = { kind: 'any' };

  function simplify(type: Type): Type {
    if (type.kind === 'operator') {
      return type.operand === keysOfEnum || isTemplatedEnum(type.operand) ? keysOfEnum : type;
    }
    if (type.kind === 'union') {
      const [first = any, ...others] = type.members.filter((member) => member !== keysOfEnum);
      return others.length === 0 ? first : { ...type, members: [first, ...others] };
    }
    if (type.kind !== 'reference') return type;
    const { id } = type;
    const target = byId.get(id);
    const owner = target?.partOf ?? id;
    if (!target || !templated.has(owner)) return type;
    if (id === owner || id === settingsId(owner)) return { kind: 'reference', id };
    return target.kind === 'alias' ? mapType(target.type, simplify) : { kind: 'nonPrimitive' };
  }

  const declarations = model.declarations.map((original): Declaration => {
    const declaration = mapDeclarationTypes(original, simplify);
    const module = declaration.scope?.module;
    if (declaration.kind === 'class' && module !== undefined && templated.has(declaration.id)) {
      return { ...declaration, scope: { module } };
    }
    if (declaration.kind !== 'interface') return declaration;
    return { ...declaration, extends: declaration.extends.filter(({ kind }) => kind !== 'nonPrimitive') };
  });
  return { ...model, declarations };
}
