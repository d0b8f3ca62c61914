import type { Property, Report, Signature, SignatureParameter, SourcePointer, Type } from '@tapweave/core';
import type { Catalog, Entity } from '../catalog/catalog.js';
import { genericPlatformTypes, platformTypes } from '../catalog/platform-types.js';
import * as t from '../model-types.js';
import { coreLibrary, dottedName, ifLoadedId } from '../names.js';
import type { ReadingOptions } from '../options.js';
import { problems } from '../problems.js';
import { type ApiValue, enumValue } from '../reading/api.js';
import { plainText } from '../reading/markdown.js';
import { type Expression, type FunctionExpression, parseTypeExpression } from './type-expression.js';

/**
 * Which way values of a type travel. Where the application supplies them (`in` and `both`), an enum's keys do as
 * well as its members. Where it only supplies them, `unknown` accepts as much as `any`. The arguments of a method
 * that it may override travel both ways.
 */
export type Flow = 'in' | 'out' | 'both';

/** What names mean at the place where a type is used. */
export interface TypeScope {
  /** What `this` stands for, where TypeScript allows its own `this` type. */
  self: Type;
  /** What `this` stands for elsewhere. */
  owner: Type;
  variables: string[];
}

interface Use {
  flow: Flow;
  scope: TypeScope;
  at: SourcePointer;
  /** The object type that a parameter's properties describe. It replaces each plain object of the expression. */
  shape?: Type | undefined;
  /** The expression comes from the user's type map, and is taken at its word. */
  mapped?: true;
}

export const noScope: TypeScope = { self: t.any, owner: t.any, variables: [] };

const constantTypes = new Map([
  ['string', t.string],
  ['undefined', t.string],
  ['int', t.number],
  ['number', t.number],
]);
const plainObject = /^(?:object|Object|map|Map)$/;
const placeholderKey = /^<.*>$|^\[\w+: ?string\]$/;

function hasPlainObject(expression: Expression): boolean {
  if (expression.kind === 'union') return expression.members.some(hasPlainObject);
  if (expression.kind === 'array') return hasPlainObject(expression.items);
  if (expression.kind !== 'name') return false;
  const { name, arguments: inner } = expression;
  return inner.length === 0 ? plainObject.test(name) : inner.some(hasPlainObject);
}

/** An enum, and those of its keys that are also their member's value. UI5 refuses any other key. */
function enumOrKeys({ id, symbol }: Entity): Type {
  const keys = symbol.properties.filter((property) => enumValue(property) === property.name);
  if (keys.length === symbol.properties.length) return t.union([t.reference(id), t.keyOf(t.typeOf(id))]);
  return t.union([t.reference(id), ...keys.map(({ name }) => t.literal(name))]);
}

/** Turns type expressions into the model's types. */
export class TypeResolver {
  readonly #catalog: Catalog;
  readonly #report: Report;
  readonly #known: Map<string, Type>;
  readonly #namesAbsentTypes: boolean;
  readonly #typeMap: Map<string, string>;
  readonly #expressions = new Map<string, Expression | undefined>();
  readonly #resolved = { in: new Map<string, Type>(), out: new Map<string, Type>(), both: new Map<string, Type>() };

  /** `known` has the names that stand for something else than a symbol or a type of the platform. */
  constructor(catalog: Catalog, known: Map<string, Type>, options: ReadingOptions, report: Report) {
    this.#catalog = catalog;
    this.#report = report;
    this.#known = new Map(known);
    this.#namesAbsentTypes =
      catalog.libraries.includes(coreLibrary) && !options.only && options.conventions !== 'named';
    this.#typeMap = new Map(Object.entries(options.typeMap ?? {}));
    for (const [name, text] of Object.entries(options.substitutedTypes ?? {})) {
      const declared = [...text.matchAll(/\b(?:type|interface|class|enum)\s+([\w$]+)/g)].map((match) => match[1]);
      const dotted = dottedName(name);
      const type = declared.includes(dotted.split('.').at(-1)) ? t.external(dotted) : t.any;
      this.#known.set(dotted, type).set(dotted.replace(/^(?:[a-z]\w*\.)+(?=[A-Z]\w*\.)/, ''), type);
    }
  }

  resolve(text: string | undefined, flow: Flow, scope: TypeScope, at: SourcePointer): Type {
    if (text === 'this') return scope.self;
    if (!text) return flow === 'in' ? t.unknown : t.any;
    const resolved = scope.variables.length === 0 ? this.#resolved[flow] : undefined;
    let type = resolved?.get(text);
    if (type === undefined) {
      type = this.#fromText(text, { flow, scope, at });
      if (!text.includes('this')) resolved?.set(text, type);
    }
    return type;
  }

  /** The type of a parameter or property, with the properties that are documented for it. */
  ofValue({ type, properties, source }: ApiValue, flow: Flow, scope: TypeScope): Type {
    if (properties.length === 0) return this.resolve(type, flow, scope, source);
    return this.#fromText(type || 'object', { flow, scope, at: source, shape: this.shapeOf(properties, flow, scope) });
  }

  shapeOf(values: ApiValue[], flow: Flow, scope: TypeScope): Type {
    const inner = { ...scope, self: scope.owner };
    const properties: Property[] = [];
    let additional: Type | undefined;
    for (const value of t.uniqueByName(values)) {
      const type = this.ofValue(value, flow, inner);
      if (placeholderKey.test(value.name)) additional = values.length === 1 ? type : t.any;
      else properties.push(t.documented({ name: value.name, type, required: !value.optional }, value));
    }
    return additional === undefined ? { kind: 'object', properties } : { kind: 'object', properties, additional };
  }

  #fromText(text: string, use: Use): Type {
    const replacement = use.shape === undefined ? this.#typeMap.get(text) : undefined;
    if (replacement !== undefined) return this.#fromTypeMap(replacement, use);
    if (!this.#expressions.has(text)) {
      const parsed = parseTypeExpression(plainText(text));
      if ('error' in parsed) this.#report(problems['bad-type']({ text, cause: parsed.error }, use.at));
      this.#expressions.set(text, 'error' in parsed ? undefined : parsed.expression);
    }
    const expression = this.#expressions.get(text);
    return expression === undefined ? t.any : this.#convert(expression, use);
  }

  #fromTypeMap(text: string, use: Use): Type {
    // Braces and arrows are TypeScript's, even where they would also pass as JSDoc.
    const parsed = /[{=]/.test(text) ? undefined : parseTypeExpression(text);
    if (parsed === undefined || 'error' in parsed) return { kind: 'raw', text };
    return this.#convert(parsed.expression, { ...use, mapped: true });
  }

  #convert(expression: Expression, use: Use): Type {
    switch (expression.kind) {
      case 'name':
        return this.#named(expression.name, expression.arguments, use);
      case 'literal':
        return t.literal(expression.value);
      case 'array':
        return t.arrayOf(this.#convert(expression.items, use));
      case 'tuple': {
        const items = expression.items.map((item) => this.#convert(item, use));
        return items.length === 0 ? t.arrayOf(t.any) : { kind: 'tuple', items, minItems: items.length };
      }
      case 'union':
        return t.union(expression.members.map((member) => this.#convert(member, use)));
      case 'record': {
        const inner = { ...use, shape: undefined, scope: { ...use.scope, self: use.scope.owner } };
        const properties = t.uniqueByName(expression.fields).map(({ name, type, optional }) => ({
          name,
          type: this.#convert(type, inner),
          required: !optional,
        }));
        return properties.length === 0 ? t.object : { kind: 'object', properties };
      }
      case 'typeof': {
        const entity = this.#catalog.find(expression.name);
        return entity?.form === 'class' || entity?.form === 'enum' ? t.typeOf(entity.id) : t.any;
      }
      case 'function':
        return this.#function(expression, use);
    }
  }

  #function(expression: FunctionExpression, outer: Use): Type {
    const use = { ...outer, shape: undefined };
    const passed: Use = { ...use, flow: use.flow === 'out' ? 'both' : 'out' };
    let optional = false;
    const parameters = expression.parameters.map((written, index, all) => {
      const parameter: SignatureParameter = { name: `p${index + 1}`, type: this.#convert(written.type, passed) };
      optional ||= written.optional;
      if (written.rest && index === all.length - 1)
        return { ...parameter, type: t.arrayOf(parameter.type), rest: true };
      return optional ? { ...parameter, optional: true } : parameter;
    }) as SignatureParameter[];
    const result = expression.constructs ?? expression.returns;
    const signature: Signature = { parameters, returns: result ? this.#convert(result, use) : t.nothing };
    if (expression.constructs) return { kind: 'function', signature, construct: true };
    if (expression.receiver) signature.receiver = this.#convert(expression.receiver, passed);
    return { kind: 'function', signature };
  }

  #named(name: string, written: Expression[], use: Use): Type {
    if (name === 'this') return use.scope.self;
    if (use.scope.variables.includes(name)) return t.variable(name);
    if (written.length === 0) {
      if (use.shape !== undefined && plainObject.test(name)) return use.shape;
      const replacement = use.mapped ? undefined : this.#typeMap.get(name);
      if (replacement !== undefined) return this.#fromTypeMap(replacement, use);
    }
    const anything = use.flow === 'in' && !use.mapped ? t.unknown : t.any;
    if (name === 'any') return anything;
    if (name === 'Array' || name === 'array') {
      return t.arrayOf(written[0] ? this.#convert(written[0], use) : (use.shape ?? anything));
    }

    const isMap = /^(?:Object|object|map|Record)$/.test(name);
    const held = isMap ? written.at(-1) : undefined;
    // `Record<string, unknown>` refuses an interface, which `Record<string, any>` takes.
    const inner: Use = { ...use, flow: use.flow === 'in' ? 'both' : use.flow };
    const typeArguments = written.map((argument) => this.#convert(argument, inner));
    const values = typeArguments.at(-1);
    if (held !== undefined && values !== undefined) {
      // The documented properties are some of the map's keys, unless they describe its values.
      if (use.shape?.kind === 'object' && !hasPlainObject(held)) return { ...use.shape, additional: values };
      const keys = this.#keyType(typeArguments.length > 1 ? typeArguments[0] : undefined);
      // A map of `function()` holds methods, of which the source says nothing.
      const isBare = held.kind === 'function' && held.parameters.length === 0 && Object.keys(held).length === 2;
      return t.external('Record', keys, isBare ? t.external('Function') : values);
    }
    const defaults = name === 'Map' && values === undefined ? undefined : genericPlatformTypes.get(name);
    if (defaults !== undefined) return t.external(name, ...defaults.map((type, index) => typeArguments[index] ?? type));

    const known = this.#known.get(dottedName(name)) ?? platformTypes.get(name);
    if (known !== undefined) return known;
    const entity = this.#catalog.find(name) ?? this.#catalog.findShort(name);
    if (entity !== undefined) return this.#ofEntity(entity, typeArguments, use.flow);
    if (use.mapped && !/^(?:module:|sap\.|jQuery\.)|[/~#]|\.$/.test(name)) return t.external(name, ...typeArguments);
    // A single capital is a type variable that the source does not declare.
    if (/^[A-Z]$/.test(name)) return t.any;
    this.#catalog.noteMissing(name, use.at);
    const isAbsent = this.#namesAbsentTypes && this.#catalog.absentLibraryOf(name) !== undefined;
    return isAbsent ? t.reference(ifLoadedId, t.literal(dottedName(name))) : t.any;
  }

  #keyType(type: Type | undefined): Type {
    return type?.kind === 'number' || (type !== undefined && type === this.#known.get('int')) ? t.number : t.string;
  }

  #ofEntity(entity: Entity, typeArguments: Type[], flow: Flow): Type {
    const { id, form, symbol } = entity;
    switch (form) {
      case 'class':
        return t.reference(id, ...typeArguments.slice(0, t.uniqueByName(symbol.call?.typeParameters ?? []).length));
      case 'interface':
        return t.reference(id);
      case 'enum':
        return flow === 'out' ? t.reference(id) : enumOrKeys(entity);
      case 'alias': {
        const target = symbol.type === undefined ? undefined : this.#catalog.find(symbol.type);
        return target?.form === 'enum' ? this.#ofEntity(target, [], flow) : t.reference(id);
      }
      case 'function':
        return t.external('Function');
      case 'singleton':
      case 'namespace':
        // Old sources describe enums as namespaces of constants.
        if (symbol.kind === 'namespace' && symbol.methods.length === 0 && symbol.properties.length > 0) {
          return t.union(symbol.properties.map(({ type = '' }) => constantTypes.get(type) ?? t.any));
        }
        return form === 'singleton' ? t.reference(id) : t.any;
      case 'library':
        return t.any;
    }
  }
}
