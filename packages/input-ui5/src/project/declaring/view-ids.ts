import { nearestName, type SourceText, type Type } from '@tapweave/core';
import * as t from '../../model-types.js';
import { problems } from '../problems.js';
import { locate } from '../reading/location.js';
import type { FragmentUse, View } from '../reading/views.js';
import { isDescribed, nearestType } from './metadata-types.js';
import type { OwnNames } from './own-names.js';

/** A control that `byId` finds. There is no type if its class has no typings. */
export interface Found {
  id: string;
  name: string;
  type: Type | undefined;
  isCertain: boolean;
}

/** The path of a controller or fragment that is named as in `my.app.view.Dialog`, without its extension. */
export function moduleOf(name: string, kind: 'controller' | 'fragment'): string {
  return name.startsWith('module:') ? name.slice('module:'.length) : `${name.replaceAll('.', '/')}.${kind}`;
}

/** The ids of views and fragments, with those of the fragments inside them. Each file is checked once. */
export class ViewIds {
  readonly views: Map<string, View>;
  readonly #names: OwnNames;
  readonly #modules: Set<string>;
  readonly #reported = new Set<string>();
  readonly #found = new Map<View, Found[]>();

  constructor(names: OwnNames) {
    this.#names = names;
    this.views = new Map(names.projects.flatMap(({ views }) => views.map((view) => [view.resource, view] as const)));
    const resources = names.projects.flatMap(({ resources }) => [...resources.keys()]);
    this.#modules = new Set(resources.map((resource) => resource.replace(/(?:\.d)?\.\w+$/, '')));
  }

  of(view: View): Found[] {
    let found = this.#found.get(view);
    if (found !== undefined) return found;
    // A fragment that includes itself ends here.
    this.#found.set(view, []);
    found = view.controls.flatMap(({ name, id, isCertain, start }) => {
      const type = this.#typeOf(name, view.source, start, id !== undefined);
      return id === undefined ? [] : [{ id, name, type, isCertain }];
    });
    found = found.concat(view.fragments.flatMap((use) => this.ofFragment(use, view.source)));
    this.#found.set(view, found);
    return found;
  }

  ofFragment(use: FragmentUse, source: SourceText): Found[] {
    this.expect('fragment', use, source);
    const fragment = this.views.get(`${moduleOf(use.name, 'fragment')}.xml`);
    return (fragment ? this.of(fragment) : []).map((found) => ({
      ...found,
      id: use.id === undefined ? found.id : `${use.id}--${found.id}`,
      isCertain: found.isCertain && use.isCertain,
    }));
  }

  /** Warns of a name in the project's own namespace for which it has no file. */
  expect(kind: 'controller' | 'fragment', { name, start }: { name: string; start: number }, source: SourceText): void {
    const module = moduleOf(name, kind);
    if (!this.#isOwn(module) || this.#modules.has(module)) return;
    const others = [...this.#modules].filter((each) => each.endsWith(`.${kind}`));
    const nearest = nearestName(
      name,
      others.map((each) => each.slice(0, -kind.length - 1).replaceAll('/', '.')),
    );
    this.#names.surroundings.report(problems['missing-module']({ kind, name, nearest }, locate(source, start)));
  }

  #isOwn(module: string): boolean {
    return this.#names.projects.some(({ prefixes }) => prefixes.some((prefix) => module.startsWith(prefix)));
  }

  #typeOf(name: string, source: SourceText, start: number, isWanted: boolean): Type | undefined {
    const names = this.#names;
    const own = names.classOf(names.find(name));
    if (own) return isWanted ? names.refer(own) : undefined;
    const entity = names.surroundings.context.catalog.find(name);
    if (entity?.form === 'class') return t.reference(entity.id);
    const module = name.replaceAll('.', '/');
    // Web components have the name of their npm package as a namespace.
    const isUntyped = this.#modules.has(module) || (/[@-]/.test(name) && !this.#isOwn(module));
    const place = `${source.name} ${name}`;
    if (!isUntyped && !this.#reported.has(place) && (entity !== undefined || !isDescribed(name, names))) {
      this.#reported.add(place);
      const nearest = nearestType(name, names);
      const details = { name, nearest: nearest === name ? undefined : nearest };
      names.surroundings.report(problems['unknown-control'](details, locate(source, start)));
    }
    return undefined;
  }
}
