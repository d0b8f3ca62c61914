import type { Catalog, Entity } from './catalog.js';
import { dottedName } from './names.js';
import { scopeWithin } from './placement.js';

/** A value whose name continues that of another, as `Popup.Dock` does. */
export interface NestedValue {
  name: string;
  entity: Entity;
  /** The name that it has on its parent by standing in a namespace that merges with that. If it is `name`, no field is needed. */
  mergedAs: string | undefined;
}

function hasValue({ form, symbol, children }: Entity): boolean {
  if (form !== 'namespace') return form !== 'library';
  return symbol.methods.length + symbol.properties.length > 0 || children.some(hasValue);
}

export function nestedValues(parent: Entity): NestedValue[] {
  if (parent.form === 'interface' || parent.children.length === 0) return [];
  const { module, namespace = [] } = scopeWithin(parent);
  return parent.children.filter(hasValue).flatMap((entity) => {
    const name = dottedName(entity.id).slice(dottedName(parent.id).length + 1);
    const isInside = entity.scope.module === module && entity.scope.namespace?.join('.') === namespace.join('.');
    const mergedAs = isInside && parent.scope.export !== 'default' ? entity.name : undefined;
    return isInside || entity.symbol.module === parent.symbol.module ? { name, entity, mergedAs } : [];
  });
}

/** The names that the bases of a class have on their static side by a merged namespace. */
export function inheritedMergedNames({ base }: Entity): string[] {
  const names: string[] = [];
  for (const ancestor of base?.lineage ?? [])
    for (const { mergedAs } of nestedValues(ancestor)) if (mergedAs) names.push(mergedAs);
  return names;
}

/** A merged value cannot be made to fit an inherited static member. So it moves aside, and a field takes its place. */
export function moveClashingValues({ entities, placer }: Catalog): void {
  for (const parent of entities) {
    for (const { mergedAs: name, entity } of parent.form === 'class' ? nestedValues(parent) : []) {
      if (name === undefined) continue;
      const hasName = (ancestor: Entity): boolean =>
        [...ancestor.symbol.methods, ...ancestor.symbol.properties].some((each) => each.static && each.name === name) ||
        nestedValues(ancestor).some((each) => each.name === name || each.mergedAs === name);
      const ancestors = parent.lineage.slice(1);
      if (!ancestors.some(hasName)) continue;
      entity.name = placer.claim({ name: `${name}$${ancestors.length}`, scope: entity.scope }).name;
    }
  }
}
