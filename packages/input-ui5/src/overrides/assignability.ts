import { type Declaration, mapType, type Signature, type SignatureParameter, type Type } from '@tapweave/core';
import { isPlainExtend } from '../declarations/extend.js';
import * as t from '../model-types.js';
import { ifLoadedId, roots } from '../names.js';

const maxDepth = 12;

const prose = new Set(['docs', 'source', 'returnsDescription', 'throws']);

/** Compares two parts of the model, leaving out what does not matter to a type. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  for (const key in a) if (!prose.has(key) && !isSame(Reflect.get(a, key), Reflect.get(b, key))) return false;
  for (const key in b) if (!prose.has(key) && !(key in a)) return false;
  return true;
}

/** A quick yes for what most overrides repeat. */
const isSameType = (a: Type, b: Type): boolean =>
  a === b || (a.kind === 'reference' && b.kind === 'reference' && a.id === b.id && !a.arguments && !b.arguments);

/** Puts the arguments, or else the defaults, in the place of a declaration's type parameters. */
export function instantiate(type: Type, of: Declaration, typeArguments: Type[] = []): Type {
  const parameters = 'typeParameters' in of ? of.typeParameters : undefined;
  if (!parameters?.length) return type;
  return mapType(type, (inner) => {
    const index = inner.kind === 'variable' ? parameters.findIndex(({ name }) => name === inner.name) : -1;
    return index < 0 ? inner : (typeArguments[index] ?? parameters[index]?.default ?? t.any);
  });
}

const requiredCount = ({ parameters }: Signature): number =>
  parameters.findLastIndex(({ optional, rest }) => !optional && !rest) + 1;

/**
 * A cautious model of TypeScript's assignability: a yes can be relied on, while a no may be wrong.
 * A wrong no costs only an overload that was not needed.
 */
export class Assignability {
  readonly #declarations: Map<string, Declaration>;
  /** The declaration that `this` stands for. */
  readonly #self: string;

  constructor(declarations: Map<string, Declaration>, self: string) {
    this.#declarations = declarations;
    this.#self = self;
  }

  /** Tells whether a method with the signature `source` can override one with `target`. */
  overrides(source: Signature, target: Signature): boolean {
    if (isPlainExtend(source) && isPlainExtend(target)) return true;
    if (!isSame(source.typeParameters, target.typeParameters)) return false;
    // TypeScript infers the type arguments of one generic signature from the other, which only equal parameters survive.
    const isAlike = (own: SignatureParameter, index: number): boolean =>
      own.optional === target.parameters[index]?.optional;
    if (source.typeParameters !== undefined && !source.parameters.every(isAlike)) return false;
    return this.#signature(source, target, true, 0);
  }

  holds(source: Type, target: Type, depth = 0): boolean {
    if (source === target || target.kind === 'any' || target.kind === 'unknown') return true;
    if (source.kind === 'never') return true;
    if (source.kind === 'any') return target.kind !== 'never';
    if (depth > maxDepth) return false;
    if (source.kind === 'reference' && target.kind === 'reference' && source.id === target.id) {
      if (isSame(source.arguments, target.arguments)) return true;
    }
    const from = this.#unalias(source);
    const to = this.#unalias(target);
    if (from !== source || to !== target) return this.holds(from, to, depth + 1);
    if (source.kind === 'union') return source.members.every((member) => this.holds(member, target, depth + 1));
    if (target.kind === 'union') return target.members.some((member) => this.holds(source, member, depth + 1));
    if (source.kind === 'this') return target.kind === 'this' || this.holds(t.reference(this.#self), target, depth + 1);
    return this.#single(source, target, depth + 1);
  }

  #unalias(type: Type): Type {
    if (type.kind !== 'reference') return type;
    if (type.id === ifLoadedId) return t.any;
    const declaration = this.#declarations.get(type.id);
    return declaration?.kind === 'alias' ? instantiate(declaration.type, declaration, type.arguments) : type;
  }

  #single(source: Type, target: Type, depth: number): boolean {
    switch (target.kind) {
      case 'void':
        return source.kind === 'void' || source.kind === 'undefined';
      case 'string':
      case 'number':
      case 'boolean':
        return source.kind === target.kind || (source.kind === 'literal' && typeof source.value === target.kind);
      case 'literal':
        return source.kind === 'literal' && source.value === target.value;
      case 'nonPrimitive':
        return this.#isObject(source);
      case 'array':
        return source.kind === 'array' && this.holds(source.items, target.items, depth);
      case 'function':
        if (source.kind !== 'function' || source.construct !== target.construct) return false;
        return this.#signature(source.signature, target.signature, false, depth);
      case 'reference': {
        if (source.kind !== 'reference') return false;
        if (target.arguments === undefined && !this.#isGeneric(target.id)) return this.#inherits(source.id, target.id);
        return source.id === roots.event && target.id === roots.event && this.#event(source, target, depth);
      }
      case 'external':
        if (target.name === 'Object') return this.#isObject(source) || /^(?:string|number|boolean)$/.test(source.kind);
        if (target.name === 'Function' && source.kind === 'function') return true;
        if (target.name === 'Record' && source.kind === 'external' && source.name === 'Record') {
          const [keys = t.any, values = t.any] = source.arguments ?? [];
          const [neededKeys = t.any, neededValues = t.any] = target.arguments ?? [];
          return (
            (keys === neededKeys || keys.kind !== 'string') &&
            this.holds(neededKeys, keys, depth) &&
            this.holds(values, neededValues, depth)
          );
        }
        if (target.name === 'Promise' && source.kind === 'external' && source.name === 'Promise') {
          return this.holds(source.arguments?.[0] ?? t.any, target.arguments?.[0] ?? t.any, depth);
        }
        return isSame(source, target);
      default:
        return source.kind === target.kind && isSame(source, target);
    }
  }

  #event(source: Type & { kind: 'reference' }, target: Type & { kind: 'reference' }, depth: number): boolean {
    const [parameters = t.object, owner = t.reference(roots.eventProvider)] = target.arguments ?? [];
    const [given = t.object, givenOwner = t.reference(roots.eventProvider)] = source.arguments ?? [];
    return this.holds(given, parameters, depth) && this.holds(givenOwner, owner, depth);
  }

  #isGeneric(id: string): boolean {
    const declaration = this.#declarations.get(id);
    return declaration !== undefined && 'typeParameters' in declaration && Boolean(declaration.typeParameters?.length);
  }

  #isObject(type: Type): boolean {
    if (type.kind === 'external') return !type.name.includes('.');
    if (type.kind !== 'reference') return /^(?:nonPrimitive|object|array|tuple|function)$/.test(type.kind);
    const kind = this.#declarations.get(type.id)?.kind;
    return kind === 'class' || kind === 'interface';
  }

  #inherits(id: string, ancestor: string): boolean {
    const pending = new Set([id]);
    for (const current of pending) {
      if (current === ancestor) return true;
      const declaration = this.#declarations.get(current);
      let bases: (Type | undefined)[] = [];
      if (declaration?.kind === 'class') bases = [declaration.extends, ...declaration.implements];
      else if (declaration?.kind === 'interface') bases = declaration.extends;
      for (const base of bases) if (base?.kind === 'reference') pending.add(base.id);
    }
    return false;
  }

  #signature(source: Signature, target: Signature, isMethod: boolean, depth: number): boolean {
    if (!isSame(source.receiver, target.receiver) || !isSame(source.guard, target.guard)) return false;
    const [first] = target.parameters;
    const takesAnything = first?.rest && first.type.kind === 'array' && first.type.items === t.any;
    if (takesAnything) return target.returns.kind === 'void' || this.holds(source.returns, target.returns, depth);
    if (requiredCount(source) > target.parameters.length) return false;
    const fits = source.parameters.every((own, index) => {
      const other = target.parameters[index];
      return other ? this.#parameter(own, other, isMethod, depth) : !target.parameters.at(-1)?.rest;
    });
    if (!fits || (source.parameters.at(-1)?.rest && target.parameters.length > source.parameters.length)) return false;
    return target.returns.kind === 'void' || this.holds(source.returns, target.returns, depth);
  }

  #parameter(own: SignatureParameter, other: SignatureParameter, isMethod: boolean, depth: number): boolean {
    if (own.rest !== other.rest) return false;
    if (own.optional === other.optional && isSameType(own.type, other.type)) return true;
    const typeOf = ({ type, optional }: SignatureParameter): Type =>
      optional ? t.union([type, t.undefinedType]) : type;
    const [ownType, otherType] = [typeOf(own), typeOf(other)];
    if (this.holds(otherType, ownType, depth)) return true;
    // A method may narrow a parameter, unless both are callbacks.
    const isCallback = ({ type }: SignatureParameter): boolean => {
      const actual = this.#unalias(type);
      return (actual.kind === 'union' ? actual.members : [actual]).some(
        (each) => this.#unalias(each).kind === 'function',
      );
    };
    return isMethod && !(isCallback(own) && isCallback(other)) && this.holds(ownType, otherType, depth);
  }
}
