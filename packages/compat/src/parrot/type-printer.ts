import { type Declaration, type Model, mapType, type Type } from '@tapweave/core';
import { createNamer, declaredType, pascalCase, printDeclaration, type Resolve } from '@tapweave/typescript';
import { printTypes } from './built-in.js';
import { propertySpelling } from './contexts.js';
import { declaredField, forComment, inlineText, rootField } from './fields.js';
import { type Api, type NamedType, usedTypes } from './names.js';
import type { UserParts } from './parts.js';

/** Writes types, through the user's `interface` part if there is one. */
export interface TypePrinter {
  /** Declares a type of an endpoint. */
  declare(type: NamedType, description: string | undefined): Promise<string>;
  /** The text of a type that is simple enough to stand in place. */
  inline(type: NamedType): string | undefined;
  /** Declares the named schemas that the endpoints use. */
  declareSchemas(): Promise<string[]>;
}

/** The declarations that the types lead to, in the model's order. */
function reachable({ declarations }: Model, roots: Type[]): Declaration[] {
  const byId = new Map(declarations.map((declaration) => [declaration.id, declaration]));
  const ids = new Set<string>();
  const visit = (root: Type): Type =>
    mapType(root, (type) => {
      if (type.kind === 'reference') ids.add(type.id);
      return type;
    });
  roots.forEach(visit);
  for (const id of ids) {
    const declaration = byId.get(id);
    if (declaration) visit(declaredType(declaration));
  }
  return declarations.filter(({ id }) => ids.has(id));
}

/** Makes the printer for these functions. Named schemas give way to their types, whose names callers rely on. */
export async function createTypePrinter(
  apis: Api[],
  { model, resolve, parts }: { model: Model; resolve: Resolve; parts: UserParts },
): Promise<TypePrinter> {
  const named = apis.flatMap((api) => api.types);
  const schemas = reachable(
    model,
    named.map(({ type }) => type),
  );
  const namer = createNamer([...usedTypes, ...named.flatMap(({ name, itemNames }) => [name, ...itemNames])]);
  const names = new Map<string, string>();
  for (const schema of schemas) {
    const name = namer.claim(pascalCase(schema.name) || 'Unnamed');
    names.set(schema.id, name);
    // A copy of the old flat part declares `<Name>Item` for each array that it is given.
    if (parts.interface && declaredType(schema).kind === 'array') namer.claim(`${name}Item`);
  }
  const types = { reference: (id: string): string => names.get(id) ?? 'unknown' };
  const render = parts.interface;
  const context = { types, resolve, spell: await propertySpelling(render) };
  return {
    declare: async (type, description) =>
      render
        ? render({ name: type.name, description: forComment(description), field: rootField(type.type, context) })
        : printTypes(type, types),
    inline: ({ type }) => inlineText(rootField(type, { ...context, spell: (name) => name })),
    declareSchemas: () =>
      Promise.all(
        schemas.map((schema) => {
          const name = types.reference(schema.id);
          if (!render) return `\n${printDeclaration(schema, name, types, { interfaces: true })}`;
          const field = declaredField(declaredType(schema), context);
          return render({ name, description: forComment(schema.docs?.description), field });
        }),
      ),
  };
}

/** The names that rendered text declares as types. A user's part may have left some out, or renamed them. */
export function declaredNames(text: string, exported = false): Set<string> {
  const declarations = text.matchAll(
    /(?<![\w$])(export\s+)?(?:interface|type)\s+([\p{ID_Continue}$]+)\s*(?:[={]|extends\b)/gu,
  );
  return new Set([...declarations].flatMap(([, keyword, name]) => (name && (keyword || !exported) ? [name] : [])));
}
