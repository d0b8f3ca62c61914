import type { EnumMember } from './declarations.js';
import type { Docs, ModelNode } from './node.js';

/** The shape of a value. Nullability is a union with the literal `null`. */
export type Type = DataType | CodeType;

/** The types that describe data. HTTP inputs make no others. */
export type DataType =
  | KeywordType
  | StringType
  | NumberType
  | LiteralType
  | ArrayType
  | TupleType
  | ObjectType
  | MapType
  | UnionType
  | IntersectionType
  | ReferenceType
  | RawType;

/** The types that only describe programs. Outputs about data treat them as `unknown`. */
export type CodeType =
  | CodeKeywordType
  | FunctionType
  | ExternalType
  | VariableType
  | OperatorType
  | IndexedType
  | TemplateType
  | ConditionalType;

/** What every type may carry. */
export interface TypeNode extends ModelNode {
  /** Further rules that a value must meet. They matter to validators and leave the static type as it is. */
  checks?: Check[];
  /**
   * The source gave this kind's keywords but no type, as in `{ "minLength": 1 }`.
   * Strictly, values of every other JSON type are then valid too.
   */
  implied?: true;
  /**
   * The static type of this implied object or list shows those other JSON types too.
   * A validator that lets them pass sets it, so that the type is true of what it parses.
   */
  wide?: true;
}

/** A rule that no static type expresses. */
export type Check =
  | { kind: 'matches'; type: Type }
  | { kind: 'not'; type: Type }
  | { kind: 'if'; condition: Type; whenTrue?: Type; whenFalse?: Type }
  /** The properties, or items, that nothing else in the checked type accounts for must match `type`. */
  | { kind: 'unevaluatedProperties' | 'unevaluatedItems'; type: Type }
  /** A keyword of the source that the model cannot hold, so that validators can say what they do not enforce. */
  | { kind: 'unsupported'; keyword: string };

/** `binary` is raw bytes. `date` is an instant: ISO 8601 text on the wire, and a date object in code. */
export interface KeywordType extends TypeNode {
  kind: 'unknown' | 'never' | 'boolean' | 'binary' | 'date';
}

/** Text. Lengths count code points. */
export interface StringType extends TypeNode {
  kind: 'string';
  format?: string;
  minLength?: number;
  maxLength?: number;
  /** An unanchored ECMAScript pattern as the source wrote it, so it may not compile. */
  pattern?: string;
}

/** A number. The exclusive bounds are numbers, whichever way the source spelt them. */
export interface NumberType extends TypeNode {
  kind: 'number';
  integer?: true;
  /** Programs hold this integer with all its digits, as a value of this type. On the wire it is a JSON number. */
  exact?: 'bigint' | 'string';
  format?: string;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
}

/** Exactly one value. A constant object or list is a closed object or tuple of literals. */
export interface LiteralType extends TypeNode {
  kind: 'literal';
  value: string | number | boolean | null;
}

/** The constraints that arrays and tuples share. */
export interface ListConstraints {
  minItems?: number;
  maxItems?: number;
  uniqueItems?: true;
  /** How many items must match `type`; `min` is 1 unless given. */
  contains?: { type: Type; min?: number; max?: number };
}

/** A list of one type. */
export interface ArrayType extends TypeNode, ListConstraints {
  kind: 'array';
  items: Type;
}

/** A list with a type for each position. Only the first `minItems` positions must be present. */
export interface TupleType extends TypeNode, ListConstraints {
  kind: 'tuple';
  items: Type[];
  /** The type of further items. Without it there are none. */
  rest?: Type;
}

/** The constraints that objects and maps share. */
export interface KeyConstraints {
  /** What every key must match. */
  keys?: Type;
  minProperties?: number;
  maxProperties?: number;
}

/** An object with named properties. With no properties and nothing else stated, it is any object. */
export interface ObjectType extends TypeNode, KeyConstraints {
  kind: 'object';
  properties: Property[];
  /** The types of the keys that match a pattern. */
  patterns?: { pattern: string; type: Type }[];
  /** The type of all other keys; `never` closes the object. When absent they are allowed but not described. */
  additional?: Type;
  /** In types as written: the source's list of required names, which may be those of an intersection's other members. */
  requires?: string[];
}

/** A named member of an object. Its docs stand here and not on its type. */
export interface Property extends ModelNode {
  /** The key in programs, and on the wire unless `wireName` is given. */
  name: string;
  /** The key on the wire, where a transform has given programs another. */
  wireName?: string;
  type: Type;
  required: boolean;
  /** Only the server sends it. */
  readOnly?: true;
  /** Only the client sends it. */
  writeOnly?: true;
  /** In types as written: it holds a discriminator's values, and replaces the property of this name that it inherits. */
  isTag?: true;
}

/** An object whose values all have one type. */
export interface MapType extends TypeNode, KeyConstraints {
  kind: 'map';
  values: Type;
}

/** Any of the members. */
export interface UnionType extends TypeNode {
  kind: 'union';
  members: Type[];
  /** A value must match exactly one member. */
  exclusive?: true;
  /** In types as written: the source lists the members as alternatives, of which several may match. */
  inclusive?: true;
  /** In types as written: the source lists these values. The members may add `null`. */
  enumeration?: EnumMember[];
  discriminator?: Discriminator;
}

/** The property that tells the members of a union apart. Each member's own type already pins its values. */
export interface Discriminator {
  property: string;
  /** For each member, in order, the values that select it; empty where they are not known. */
  values: (string | number | boolean)[][];
}

/** All of the members at once. */
export interface IntersectionType extends TypeNode {
  kind: 'intersection';
  members: Type[];
}

/** The declaration with this id. */
export interface ReferenceType extends TypeNode {
  kind: 'reference';
  id: string;
  arguments?: Type[];
}

/** TypeScript text from the user's own config, printed as it is. It never holds text from a description. */
export interface RawType extends TypeNode {
  kind: 'raw';
  text: string;
  /** The type that it replaced, for the outputs that cannot use the text. */
  replaces?: Type;
}

/** `nonPrimitive` is any object, array or function. `any` switches checking off, unlike `unknown`. */
export interface CodeKeywordType extends TypeNode {
  kind: 'any' | 'void' | 'undefined' | 'nonPrimitive' | 'symbol' | 'bigint' | 'this';
}

/** Something that can be called, or with `construct` instantiated. */
export interface FunctionType extends TypeNode {
  kind: 'function';
  signature: Signature;
  construct?: true;
}

/** One way to call a function, method or constructor. */
export interface Signature {
  typeParameters?: TypeParameter[];
  /** The type of `this` inside the call. */
  receiver?: Type;
  parameters: SignatureParameter[];
  returns: Type;
  /** A true result proves that `subject`, a parameter's name or `this`, has `type`. */
  guard?: { subject: string; type: Type };
  docs?: Docs;
  /** Markdown about the result. */
  returnsDescription?: string;
  throws?: { type?: Type; description?: string }[];
}

/** A parameter of a signature. The type of a `rest` parameter is that of the whole list. */
export interface SignatureParameter extends ModelNode {
  name: string;
  type: Type;
  optional?: true;
  rest?: true;
}

/** A type variable that a declaration or signature introduces. */
export interface TypeParameter {
  name: string;
  constraint?: Type;
  default?: Type;
}

/** A global that the platform or another library declares, such as `Promise` or `HTMLElement`. */
export interface ExternalType extends TypeNode {
  kind: 'external';
  /** An identifier, or several joined by dots. */
  name: string;
  arguments?: Type[];
}

/** A use of a type parameter. With `infer`, a conditional type introduces it here. */
export interface VariableType extends TypeNode {
  kind: 'variable';
  name: string;
  infer?: true;
}

/** The keys of a type, or the type of the value that a reference names. */
export interface OperatorType extends TypeNode {
  kind: 'operator';
  operator: 'keyof' | 'typeof';
  operand: Type;
}

/** The type of the members of `object` that `index` names. */
export interface IndexedType extends TypeNode {
  kind: 'indexed';
  object: Type;
  index: Type;
}

/** Text made of fixed pieces and of pieces of a type. */
export interface TemplateType extends TypeNode {
  kind: 'template';
  parts: (string | Type)[];
}

/** `whenTrue` if `subject` is assignable to `extends`, else `whenFalse`. */
export interface ConditionalType extends TypeNode {
  kind: 'conditional';
  subject: Type;
  extends: Type;
  whenTrue: Type;
  whenFalse: Type;
}
