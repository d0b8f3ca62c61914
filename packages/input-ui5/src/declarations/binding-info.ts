import type { Declaration, Type } from '@tapweave/core';
import * as t from '../model-types.js';
import { roots } from '../names.js';
import type { Context } from './context.js';
import { globalHead } from './helper-types.js';

type Kind = 'Property' | 'Aggregation';

function typedefOf(kind: Kind, { catalog }: Context): string | undefined {
  const typedef = catalog.find(`${roots.managedObject}.${kind}BindingInfo`);
  return typedef?.form === 'alias' ? typedef.id : undefined;
}

const having = (name: string, type: Type): Type => ({ ...t.having(name, type), additional: t.unknown });

/** Old versions have no typedef. A binding has a path, and that of a property may be made of parts instead. */
function outlineOf(kind: Kind): Type {
  const byPath = having('path', t.string);
  return kind === 'Aggregation' ? byPath : t.union([byPath, having('parts', t.arrayOf(t.unknown))]);
}

/** The type of the object that binds a property or an aggregation. */
export function bindingInfo(kind: Kind, context: Context): Type {
  const standIn = context.hasCore && !context.options.only ? `#${kind}BindingInfo` : undefined;
  const id = typedefOf(kind, context) ?? standIn;
  return id === undefined ? outlineOf(kind) : t.reference(id);
}

/** The global aliases that stand in for the typedefs which the core lacks. */
export function declareBindingInfos(context: Context): Declaration[] {
  return (['Property', 'Aggregation'] as const)
    .filter((kind) => typedefOf(kind, context) === undefined)
    .map((kind) => ({
      kind: 'alias',
      ...globalHead(`${kind}BindingInfo`, ['sap'], 'A binding to a model.'),
      type: outlineOf(kind),
    }));
}
