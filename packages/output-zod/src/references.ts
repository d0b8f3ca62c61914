import type { ReferenceType } from '@tapweave/core';
import { declaredType } from '@tapweave/typescript';
import type { Context, Known, Schema } from './context.js';
import { declaresAny, holdsObjects, isScalar } from './unknown-keys.js';

/** Past this many parts within parts, a part keeps unknown keys at any depth. That also ends cycles. */
const deepest = 6;

export function printReference(type: ReferenceType, known: Known, context: Context): Schema {
  const name = context.names.get(type.id);
  if (!name) return { text: 'z.unknown()' };
  const defined = context.defined.get(type.id);
  const own = defined ?? { text: `z.lazy(() => ${name})` };
  const { part } = context;
  if (context.nameLoose) return isScalar(type, context) ? own : { text: `z.lazy(() => ${context.nameLoose(type.id)})` };
  if (!part || !holdsObjects(type, context)) return own;
  if (defined?.opened && !declaresAny(type, part.shared, context)) {
    return { ...defined, text: `${name}.loose()`, closed: name };
  }
  const declaration = context.declarations.get(type.id);
  if (!declaration || part.depth > deepest) return context.loose().print(type, known);
  return context.asPart(part.shared).print(declaredType(declaration), known);
}
