import type { Declaration, DeclarationNode, Member, SignatureParameter, Type } from '@tapweave/core';
import * as t from '../model-types.js';
import { coreLibrary, dottedName } from '../names.js';
import type { Context } from './context.js';

type HelperName =
  | 'AnyClass'
  | 'ClassInfo'
  | 'InstanceOf'
  | 'Subclass'
  | 'KnownName'
  | 'OwnNames'
  | 'ClassesByName'
  | 'IUI5DefineDependencyNames';

/** The methods whose caller may say which subclass they give. */
export const genericGetters = [
  ...['byId', 'getElementById', 'getComponentById', 'getModel', 'getBinding'],
  ...['getOwnerComponent', 'getOwnerComponentFor', 'loadFragment'],
];

/** A use of one of the global types, in the namespace `sap`, that describe the framework's conventions. */
export function helper(name: HelperName, ...typeArguments: Type[]): Type {
  return t.reference(`#${name}`, ...typeArguments);
}

/** The start of a global declaration that no symbol stands behind. */
export function globalHead(name: string, namespace: string[], description: string): DeclarationNode {
  const scope = namespace.length > 0 ? { namespace } : {};
  return { id: `#${name}`, name, scope, derived: true, library: coreLibrary, docs: { description } };
}

function subclass(): Type {
  const base = t.variable('TBase');
  const instance = t.intersection(helper('InstanceOf', base), t.variable('TInfo'));
  const anyKeys = t.external('Record', t.string, t.any);
  const id: SignatureParameter = { name: 'sId', type: t.string, optional: true };
  const settings = (type: Type): SignatureParameter => ({ name: 'mSettings', type, optional: true });
  const withOwn = settings(t.intersection(t.variable('TSettings'), anyKeys));
  const unchecked = t.constructs(instance, { name: 'args', type: t.arrayOf(t.unknown), rest: true });
  const managed = t.conditional(
    t.literal('id'),
    t.keyOf(t.variable('TSettings')),
    t.intersection(t.constructs(instance, withOwn), t.constructs(instance, id, withOwn)),
    unchecked,
  );
  const inferred = t.constructs(t.object, id, settings({ kind: 'variable', name: 'TSettings', infer: true }));
  const made = t.intersection(
    t.external('Omit', base, t.union([t.literal('prototype'), t.literal('__instance')])),
    // Applications add methods to the prototype afterwards, so the type of an instance is kept apart.
    t.having('prototype', t.intersection(instance, anyKeys)),
    t.having('__instance', instance),
    t.conditional(
      t.literal('constructor'),
      t.keyOf(t.variable('TInfo')),
      unchecked,
      t.conditional(base, inferred, managed, unchecked),
    ),
  );
  // To check an override of `extend`, TypeScript puts `any` for the base. Those in SAP's typings return `Function`.
  return t.conditional(t.unknown, base, t.external('Function'), made);
}

/** Each library adds its own names to these interfaces. The core's declaration is the one that is referred to. */
function declareRegistries({ catalog }: Context): Declaration[] {
  const libraries = new Map([[coreLibrary, { classes: [] as Member[], modules: new Set<string>() }]]);
  for (const { name, library, module, methods } of catalog.symbols) {
    const names = libraries.get(library) ?? { classes: [], modules: new Set() };
    libraries.set(library, names);
    if (module) names.modules.add(module);
    for (const { ownModule } of methods) if (ownModule) names.modules.add(ownModule);
    const form = catalog.find(name)?.form;
    if ((form === 'class' || form === 'interface') && !name.startsWith('jQuery.')) {
      names.classes.push({ kind: 'field', name: dottedName(name), type: t.reference(name) });
    }
  }
  libraries.get(coreLibrary)?.modules.add('sap/ui/thirdparty/jquery').add('sap/ui/thirdparty/qunit-2');

  return [...libraries].flatMap(([library, { classes, modules }]) => {
    const registry = (name: HelperName, description: string, members: Member[]): Declaration => {
      const head = globalHead(name, ['sap'], description);
      const id = library === coreLibrary ? head.id : `${head.id}:${library}`;
      return { kind: 'interface', ...head, id, library, extends: [], members };
    };
    const dependencies = [...modules].map((name): Member => ({ kind: 'field', name, type: t.undefinedType }));
    return [
      registry('ClassesByName', 'The classes and interfaces to which `isA` narrows. Add your own here.', classes),
      registry('IUI5DefineDependencyNames', 'The modules that `sap.ui.define` and `require` suggest.', dependencies),
    ];
  });
}

// A method with overloads does not type the parameters of its override, so each getter counts with one of them.
const overridable = `{
    [K in keyof TInstance]?: K extends ${genericGetters.map((name) => `'${name}'`).join(' | ')}
      ? TInstance[K] extends (...args: infer Args) => infer Result ? (...args: Args) => Result : TInstance[K]
      : TInstance[K];
  }`;

// The model has no mapped types. Only the keys of one, and not a conditional type, are resolved for a class's `this`.
const ownNames = `{
    [K in keyof TObject as K extends \`\${TVerb}\${infer Name}\`
      ? Uncapitalize<Name>
      : K extends 'metadata'
        ? TObject[K] extends { [_ in TList]: infer Names } ? keyof Names : never
        : never]: true;
  }`;

function declareNameChecks(): Declaration[] {
  const name = t.variable('TName');
  return [
    {
      kind: 'alias',
      ...globalHead('KnownName', ['sap'], 'A literal name must be a known one. A computed string cannot be checked.'),
      typeParameters: [{ name: 'TName' }, { name: 'TKnown' }],
      type: t.conditional(t.string, name, name, t.variable('TKnown')),
    },
    {
      kind: 'alias',
      ...globalHead(
        'OwnNames',
        ['sap'],
        'Has a key for each method that starts with the verb, and for each name in a list of the `metadata` given to `extend`.',
      ),
      typeParameters: [
        { name: 'TObject' },
        { name: 'TVerb', constraint: t.string },
        { name: 'TList', constraint: t.string },
      ],
      type: { kind: 'raw', text: ownNames },
    },
  ];
}

export function declareHelperTypes(context: Context): Declaration[] {
  const info = t.variable('TInfo');
  const instance = t.variable('TInstance');
  const name = t.variable('TName');
  const declarations: Declaration[] = [
    {
      kind: 'alias',
      ...globalHead('AnyClass', ['sap'], 'A class, even one whose constructor is protected.'),
      type: t.having('prototype', t.object),
    },
    {
      kind: 'alias',
      ...globalHead('InstanceOf', ['sap'], 'An instance of a class, also of one that `extend` made.'),
      typeParameters: [{ name: 'TBase', constraint: helper('AnyClass') }],
      type: t.conditional(
        t.variable('TBase'),
        t.having('__instance', { kind: 'variable', name: 'TInstance', infer: true }),
        instance,
        t.indexed(t.variable('TBase'), t.literal('prototype')),
      ),
    },
    {
      kind: 'alias',
      ...globalHead('ClassInfo', ['sap'], 'The members that `extend` takes. In them, `this` is the new instance.'),
      typeParameters: [{ name: 'TInfo' }, { name: 'TInstance' }],
      type: t.intersection(
        info,
        { kind: 'raw', text: overridable },
        t.external('ThisType', t.intersection(info, instance)),
      ),
    },
    {
      kind: 'alias',
      ...globalHead('Subclass', ['sap'], 'The class that `extend` returns.'),
      typeParameters: [{ name: 'TBase', constraint: helper('AnyClass') }, { name: 'TInfo' }],
      type: subclass(),
    },
    {
      kind: 'alias',
      ...globalHead(
        'IfLoaded',
        ['sap'],
        'A type of a library that was left out. Add it to `ClassesByName` to have it checked.',
      ),
      typeParameters: [{ name: 'TName' }],
      type: t.conditional(name, t.keyOf(helper('ClassesByName')), t.indexed(helper('ClassesByName'), name), t.any),
    },
    ...declareRegistries(context),
  ];
  if (context.options.strict) declarations.push(...declareNameChecks());
  if (context.options.conventions !== 'named') {
    declarations.push(
      { kind: 'alias', ...globalHead('int', [], 'A whole number.'), type: { kind: 'number', integer: true } },
      { kind: 'alias', ...globalHead('float', [], 'A number that may have a fraction.'), type: t.number },
    );
  }
  return declarations;
}
