import { dottedName } from '../names.js';
import type { Catalog, Entity } from './catalog.js';
import { scopeWithin } from './placement.js';

function hasValue({ form, symbol, children }: Entity): boolean {
  if (form !== 'namespace') return form !== 'library';
  return symbol.methods.length + symbol.properties.length > 0 || children.some(hasValue);
}

/** The values whose names continue that of the parent, as `Popup.Dock` does, and that its module has. */
export function nestedValues(parent: Entity): { name: string; entity: Entity }[] {
  if (parent.form === 'interface' || parent.children.length === 0) return [];
  const { module, namespace = [] } = scopeWithin(parent);
  return parent.children.filter(hasValue).flatMap((entity) => {
    const name = dottedName(entity.id).slice(dottedName(parent.id).length + 1);
    const isInside = entity.scope.module === module && entity.scope.namespace?.join('.') === namespace.join('.');
    return isInside || entity.symbol.module === parent.symbol.module ? { name, entity } : [];
  });
}

const pathOf = ({ scope, name }: Entity): string[] => [...(scope.namespace ?? []), name];

/** The names that a value has by a namespace that merges with it. They need no field. */
export function mergedNames(parent: Entity): string[] {
  return parent.merged.filter(hasValue).map((entity) => pathOf(entity)[pathOf(parent).length] ?? '');
}

function hasStatic(owner: Entity, name: string): boolean {
  const { methods, properties } = owner.symbol;
  return (
    [...methods, ...properties].some((each) => each.static && each.name === name) ||
    nestedValues(owner).some((each) => each.name === name) ||
    mergedNames(owner).includes(name)
  );
}

/** A merged value cannot be made to fit an inherited static member. So it moves aside, and a field takes its place. */
export function moveClashingValues({ entities, placer }: Catalog): void {
  for (const parent of entities) {
    if (parent.form !== 'class' || parent.merged.length === 0) continue;
    const ancestors = parent.lineage.slice(1);
    const depth = pathOf(parent).length;
    for (const name of new Set(mergedNames(parent))) {
      if (!ancestors.some((ancestor) => hasStatic(ancestor, name))) continue;
      const moved = placer.claim({ name: `${name}$${ancestors.length}`, scope: scopeWithin(parent) }).name;
      for (const entity of parent.merged.filter((each) => pathOf(each)[depth] === name)) {
        const path = pathOf(entity).with(depth, moved);
        entity.name = path.pop() ?? moved;
        entity.scope = { ...entity.scope, namespace: path };
      }
    }
  }
}
