import type { Declaration, Member, MethodMember, Scope, Type, TypeParameter } from '@tapweave/core';
import type { Entity } from '../catalog/catalog.js';
import * as t from '../model-types.js';
import { coreLibrary } from '../names.js';
import { noScope } from '../types/type-resolver.js';
import type { Context } from './context.js';
import { globalHead } from './helper-types.js';
import { methodOf } from './members.js';

// UI5 bundles jQuery and QUnit. Their types are declared here as open interfaces, in the shapes of `@types/jquery`
// and `@types/qunit`, so that the typings compile without those packages and merge with them where they are installed.

const jQueryModule = 'sap/ui/thirdparty/jquery';
const qunitModule = 'sap/ui/thirdparty/qunit-2';

/** The symbols that describe what UI5 adds to jQuery's own types. */
export function extendsJQuery({ id }: Entity): boolean {
  return id === 'jQuery' || id === 'jQuery.Event';
}

/** What the names of third-party types in api.json stand for. */
export function thirdPartyNames(hasCore: boolean): [string, Type][] {
  const names: [string, Type][] = [
    ['jQuery', t.reference('#JQuery')],
    ['jQuery.Event', t.reference('#JQuery.Event')],
    ['jQuery.Promise', t.reference('#jQuery.Promise')],
    ['jQuery.promise', t.reference('#jQuery.Promise')],
    ['jQuery.Deferred', t.reference('#jQuery.Deferred')],
    ['QUnit.Assert', t.reference('#Assert')],
  ];
  return hasCore ? names : names.map(([name]) => [name, t.any]);
}

function open(path: string, members: Member[] = [], typeParameters: TypeParameter[] = []): Declaration {
  const namespace = path.split('.');
  const { docs: _, ...head } = globalHead(namespace.pop() ?? '', namespace, '');
  return { kind: 'interface', ...head, id: `#${path}`, typeParameters, extends: [], members };
}

function alias(id: string, name: string, scope: Scope, target: string, fallback?: Type): Declaration {
  const head = { kind: 'alias', id, name, scope, derived: true, library: coreLibrary } as const;
  if (fallback === undefined) return { ...head, type: t.reference(target) };
  return { ...head, typeParameters: [{ name: 'T', default: fallback }], type: t.reference(target, t.variable('T')) };
}

function defaultExport(module: string, name: string, type: string): Declaration {
  const scope: Scope = { module, export: 'default' };
  return {
    kind: 'variable',
    id: `#${module}`,
    name,
    scope,
    derived: true,
    library: coreLibrary,
    constant: true,
    type: t.reference(type),
  };
}

export function declareThirdParty(context: Context): Declaration[] {
  const { catalog, options } = context;
  const addedTo = (name: string): Member[] => {
    const entity = catalog.find(name);
    const scope = { ...noScope, self: t.thisType };
    if (entity === undefined) return [];
    const members = new Map<string, MethodMember>();
    for (const method of entity.symbol.methods) {
      const member = methodOf(entity, { ...method, static: false }, scope, context);
      member.signatures.unshift(...(members.get(method.name)?.signatures ?? []));
      members.set(method.name, member);
    }
    return [...members.values()];
  };
  const plugins = catalog.entities
    .filter(({ scope, form }) => form === 'namespace' && /^jQuery$/i.test(scope.namespace?.join('.') ?? ''))
    .filter(({ name, symbol }) => name !== 'support' && symbol.methods.length + symbol.properties.length > 0)
    .map(({ id, name }): Member => ({ kind: 'field', name, type: t.typeOf(id) }));
  const element = t.external('HTMLElement');
  // Under the named conventions `jQuery` is a namespace with values, which jQuery's own typings would clash with.
  const from = (name: string): object => (options.conventions === 'named' ? {} : { augmentedBy: [name] });

  return [
    { ...open('JQuery', addedTo('jQuery'), [{ name: 'TElement', default: element }]), ...from('jquery') },
    open('JQueryStatic', plugins),
    open('JQuery.Event', addedTo('jQuery.Event')),
    open('JQuery.Promise', [], [{ name: 'TR' }]),
    open('JQuery.Deferred', [], [{ name: 'TR' }]),
    alias('#jQuery', 'jQuery', {}, '#JQuery', element),
    alias('#jQuery.Event', 'Event', { namespace: ['jQuery'] }, '#JQuery.Event'),
    alias('#jQuery.Promise', 'Promise', { namespace: ['jQuery'] }, '#JQuery.Promise', t.any),
    alias('#jQuery.Deferred', 'Deferred', { namespace: ['jQuery'] }, '#JQuery.Deferred', t.any),
    defaultExport(jQueryModule, 'jQuery', '#JQueryStatic'),

    { ...open('QUnit'), ...from('qunit') },
    open('Assert'),
    alias('#QUnit.Assert', 'Assert', { namespace: ['QUnit'] }, '#Assert'),
    defaultExport(qunitModule, 'QUnit', '#QUnit'),
  ];
}
