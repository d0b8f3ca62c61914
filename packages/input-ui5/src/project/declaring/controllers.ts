import type { Member, Signature, Type } from '@tapweave/core';
import * as t from '../../model-types.js';
import type { Ancestry, OwnNames, Placed } from './own-names.js';
import { type Found, moduleOf, ViewIds } from './view-ids.js';

const controllerClass = 'sap.ui.core.mvc.Controller';

/** The overloads of `byId` that a controller has from its library, if no class of the project replaces them. */
function inheritedById(placed: Placed, { own, end }: Ancestry, names: OwnNames): Signature[] {
  if (end === undefined || [placed, ...own].some((each) => each.own.members.has('byId'))) return [];
  const lineage = typeof end === 'object' && 'id' in end ? end.lineage.map(({ id }) => id) : [controllerClass];
  const members = (lineage.includes(controllerClass) ? lineage : []).flatMap((id) => {
    const declaration = names.surroundings.libraries.get(id);
    return declaration?.kind === 'class' ? declaration.members : [];
  });
  const byId = members.find((member) => member.name === 'byId' && !member.static);
  return byId?.kind === 'method' ? byId.signatures : [];
}

/** An id is certain if each view of the controller has it for certain. One with a class that is not typed is left out. */
function fieldsOf(views: Found[][], loaded: Found[]): Member[] {
  const byId = new Map<string, Found[]>();
  for (const found of [...views.flat(), ...loaded]) byId.set(found.id, [...(byId.get(found.id) ?? []), found]);
  const certain = views.map((view) => new Set(view.filter(({ isCertain }) => isCertain).map(({ id }) => id)));
  return [...byId].flatMap(([id, all]): Member[] => {
    const types = t.uniqueByName(all).map(({ type }) => type);
    if (!types.every((type): type is Type => type !== undefined)) return [];
    const isCertain = certain.length > 0 && certain.every((ids) => ids.has(id));
    return [{ kind: 'field', name: id, type: t.union(isCertain ? types : [...types, t.undefinedType]) }];
  });
}

function declareById(placed: Placed, members: Member[], inherited: Signature[], names: OwnNames): void {
  const { script, name } = placed;
  const controls = names.add(script, {
    kind: 'interface',
    ...names.head(script, `${name}$ControlsById`),
    docs: { description: `The controls that the views and fragments of \`${name}\` declare.` },
    extends: [],
    members,
  });
  const id = t.variable('TId');
  const declared: Signature = {
    docs: { description: 'Gives the control that the view, or one of its fragments, declares with this id.' },
    typeParameters: [{ name: 'TId', constraint: t.keyOf(controls) }],
    parameters: [{ name: 'sId', type: id }],
    // An argument of type `any` fits this overload too, and says nothing of the control.
    returns: t.conditional(t.string, id, inherited[0]?.returns ?? t.unknown, t.indexed(controls, id)),
  };
  names.augment(placed, [{ kind: 'method', name: 'byId', signatures: [declared, ...inherited] }]);
}

/** Checks the projects' views and fragments, and types `byId` in their controllers. */
export function declareControllers(names: OwnNames): void {
  const ids = new ViewIds(names);
  const viewsOf = new Map<Placed, Found[][]>();
  for (const view of ids.views.values()) {
    const found = ids.of(view);
    if (view.controller === undefined) continue;
    ids.expect('controller', view.controller, view.source);
    const placed = names.classOfModule(moduleOf(view.controller.name, 'controller'));
    if (placed) viewsOf.set(placed, [...(viewsOf.get(placed) ?? []), found]);
  }
  const loadedBy = new Map(
    names.classes.map((placed) => [
      placed,
      placed.own.fragments.flatMap((use) => ids.ofFragment(use, placed.script.source)),
    ]),
  );

  for (const placed of names.classes) {
    const views = viewsOf.get(placed) ?? [];
    if (views.length === 0 && placed.own.fragments.length === 0) continue;
    const ancestry = names.ancestryOf(placed);
    const inherited = inheritedById(placed, ancestry, names);
    if (inherited.length === 0 || names.exportOf(placed) === undefined) continue;
    const members = fieldsOf(
      views,
      [placed, ...ancestry.own].flatMap((each) => loadedBy.get(each) ?? []),
    );
    // A controller whose view has no ids must still not inherit those of its base's view.
    const hidesIds = ancestry.own.some((base) => viewsOf.has(base));
    if (members.length > 0 || hidesIds) declareById(placed, members, inherited, names);
  }
}
