import type { Docs, Member, SignatureParameter, Type } from '@tapweave/core';
import { bindingInfo } from '../../declarations/binding-info.js';
import type { Context } from '../../declarations/context.js';
import * as t from '../../model-types.js';
import { capitalize, identifier } from '../../names.js';
import type { MetadataMember } from '../reading/metadata.js';

/** What one entry of the metadata gives its class. */
export interface Accessors {
  /** The type of its key in the constructor's settings. */
  setting: Type;
  methods: Member[];
}

/** A method's name, what it does, its parameters, and its result, which is by default `this`. */
type Row = [name: string, action: string, parameters: SignatureParameter[], returns?: Type];

const bindingString: Type = { kind: 'template', parts: ['{', t.string, '}'] };

/** The endings by which UI5 guesses a singular, the first that fits. */
const singulars: [ending: RegExp, replacement: string][] = [
  [/(child)ren$/i, '$1'],
  [/ies$/i, 'y'],
  [/ves$/i, 'f'],
  [/(o|s|ch|sh|x)es$/i, '$1'],
  [/s$/i, ''],
];

function singularOf({ name, singularName }: MetadataMember): string {
  const [ending, replacement] = singulars.find(([each]) => each.test(name)) ?? [/$/, ''];
  return capitalize(singularName ?? name.replace(ending, replacement));
}

/** The docs of a method: what it does, and then what the author says of the member. */
export function docsFor(action: string, { name, docs }: MetadataMember): Docs {
  return { ...docs, description: [`${action} \`${name}\`.`, docs.description].filter(Boolean).join('\n\n') };
}

function methodsOf(member: MetadataMember, rows: Row[]): Member[] {
  return rows.map(([name, action, parameters, returns = t.thisType]) => ({
    kind: 'method',
    name,
    signatures: [{ parameters, returns, docs: docsFor(action, member) }],
  }));
}

function bindingRows({ name, bindable, kind }: MetadataMember, type: Type): Row[] {
  const rows: Row[] = [
    [`bind${capitalize(name)}`, `Binds the ${kind}`, [{ name: 'bindingInfo', type }]],
    [`unbind${capitalize(name)}`, `Unbinds the ${kind}`, []],
  ];
  return bindable ? rows : [];
}

function bindable(type: Type, context: Context): Type {
  return t.union([type, bindingInfo('Property', context), ...(type === t.string ? [] : [bindingString])]);
}

export function propertyAccessors(member: MetadataMember, type: Type, context: Context): Accessors {
  const name = capitalize(member.name);
  const methods = methodsOf(member, [
    [`get${name}`, 'Gets the property', [], type],
    [`set${name}`, 'Sets the property', [{ name: identifier(member.name), type }]],
    ...bindingRows(member, bindingInfo('Property', context)),
  ]);
  return { setting: bindable(type, context), methods };
}

export function aggregationAccessors(
  member: MetadataMember,
  type: Type,
  alternative: Type | undefined,
  context: Context,
): Accessors {
  const [name, one] = [capitalize(member.name), singularOf(member)];
  const child = { name: 'child', type };
  const binding = bindingInfo('Aggregation', context);
  const common: Row[] = [
    [`destroy${name}`, 'Destroys what is in the aggregation', []],
    ...bindingRows(member, binding),
  ];
  if (!member.multiple) {
    const methods = methodsOf(member, [
      [`get${name}`, 'Gets the aggregation', [], type],
      [`set${name}`, 'Sets the aggregation', [{ ...child, type: t.union([type, alternative ?? type]) }]],
      ...common,
    ]);
    return { setting: alternative ? t.union([type, bindable(alternative, context)]) : type, methods };
  }
  const which = { ...child, type: t.union([t.number, t.string, type]) };
  const methods = methodsOf(member, [
    [`get${name}`, 'Gets the aggregation', [], t.arrayOf(type)],
    [`add${one}`, 'Adds to the aggregation', [child]],
    [`insert${one}`, 'Inserts into the aggregation', [child, { name: 'index', type: t.number }]],
    [`remove${one}`, 'Removes a child, or that of an index or id, from', [which], t.union([type, t.literal(null)])],
    [`removeAll${name}`, 'Empties the aggregation', [], t.arrayOf(type)],
    [`indexOf${one}`, 'Gives the index of a child, or -1, in the aggregation', [child], t.number],
    ...common,
  ]);
  return { setting: t.union([t.arrayOf(type), type, binding, bindingString]), methods };
}

export function associationAccessors(member: MetadataMember, type: Type): Accessors {
  const [name, one] = [capitalize(member.name), singularOf(member)];
  const target = { name: 'target', type: t.union([type, t.string]) };
  if (!member.multiple) {
    const methods = methodsOf(member, [
      [`get${name}`, 'Gets the id in the association', [], t.string],
      [`set${name}`, 'Sets the association', [{ ...target, optional: true }]],
    ]);
    return { setting: target.type, methods };
  }
  const which = { ...target, type: t.union([t.number, target.type]) };
  const methods = methodsOf(member, [
    [`get${name}`, 'Gets the ids in the association', [], t.arrayOf(t.string)],
    [`add${one}`, 'Adds to the association', [target]],
    [`remove${one}`, 'Removes a target, or that of an index or id, from', [which], t.string],
    [`removeAll${name}`, 'Empties the association', [], t.arrayOf(t.string)],
  ]);
  return { setting: t.union([target.type, t.arrayOf(target.type)]), methods };
}
