import type { Listing } from './layout.js';
import type { ModelNode } from './node.js';
import type { Signature, Type, TypeParameter } from './types.js';

/** Something with a name. HTTP inputs make only aliases and enums. */
export type Declaration =
  | AliasDeclaration
  | EnumDeclaration
  | InterfaceDeclaration
  | ClassDeclaration
  | FunctionDeclaration
  | VariableDeclaration
  | NamespaceDeclaration;

/** What every declaration has. The model lists them flat; `module` and `namespace` say where each stands. */
export interface DeclarationNode extends ModelNode {
  /** Unique in the model, and opaque. References use it, so renaming leaves it alone. */
  id: string;
  /** As the source spells it, or as a transform renamed it. Outputs make identifiers from it. */
  name: string;
  /** The source's name, once a transform has renamed the declaration. */
  originalName?: string;
  /** The name that a later transform will give it. Options that name types take this one too. */
  plannedName?: string;
  /** The input made the name up, so it gives way when names clash. */
  derived?: true;
  /** The id of the declaration of which this is the shape for requests. */
  requestShapeOf?: string;
  /** Given with the model's `layout`. The first is its own place, and the others refer to that. */
  listings?: Listing[];
  /** Its place in a library of code. Without it, the declaration is an export of the generated code itself. */
  scope?: Scope;
  /** The library that it belongs to. */
  library?: string;
  /** The module whose code defines it, if it is global. */
  definedIn?: string;
  /** The id of the declaration that this one serves, and beside which it belongs. */
  partOf?: string;
  /** The packages whose own typings add to this global, where the user has them. */
  augmentedBy?: string[];
  /** Other typings declare it. Outputs refer to it by its scope, and do not write it. */
  foreign?: true;
}

/** Where a declaration stands in a library that exists at run time. */
export interface Scope {
  /** The module that exports it. Without one it is global. */
  module?: string;
  /** The namespaces around it, outermost first. */
  namespace?: string[];
  /** How the module exports it: by its name unless this says otherwise. */
  export?: 'default' | 'none';
  /** The user's own source of the module, as seen from the working folder. The declaration adds to that module. */
  file?: string;
  /** The `file` declares all of it, so it is in the model only to be referred to. */
  provided?: true;
}

/** A name for a type. */
export interface AliasDeclaration extends DeclarationNode {
  kind: 'alias';
  type: Type;
  typeParameters?: TypeParameter[];
}

/** A name for a set of values. */
export interface EnumDeclaration extends DeclarationNode {
  kind: 'enum';
  members: EnumMember[];
}

/** One value of an enum, with a name where the source gives one. In a library, `null` is an unknown number. */
export interface EnumMember extends ModelNode {
  name?: string;
  value: string | number | boolean | null;
}

/** A set of members that objects can have. */
export interface InterfaceDeclaration extends DeclarationNode {
  kind: 'interface';
  typeParameters?: TypeParameter[];
  extends: Type[];
  members: Member[];
}

/** A class. */
export interface ClassDeclaration extends DeclarationNode {
  kind: 'class';
  abstract?: true;
  typeParameters?: TypeParameter[];
  extends?: Type;
  implements: Type[];
  members: Member[];
}

/** A function, with a signature for each overload. */
export interface FunctionDeclaration extends DeclarationNode {
  kind: 'function';
  signatures: Signature[];
}

/** A value. */
export interface VariableDeclaration extends DeclarationNode {
  kind: 'variable';
  type: Type;
  constant?: true;
}

/** The docs of a namespace. Its contents are the declarations whose scope names it. */
export interface NamespaceDeclaration extends DeclarationNode {
  kind: 'namespace';
  /** Global declarations in TypeScript from the user's own config, printed as they are in place of the namespace. */
  text?: string;
}

/** A member of a class or interface. */
export type Member = FieldMember | MethodMember;

/** What every member has. */
export interface MemberNode extends ModelNode {
  name: string;
  static?: true;
  optional?: true;
  /** `advised` is meant for subclasses but still callable from outside; `enforced` is not callable. */
  protected?: 'advised' | 'enforced';
}

/** A member that holds a value. */
export interface FieldMember extends MemberNode {
  kind: 'field';
  type: Type;
  constant?: true;
}

/** A method or the constructor, with a signature for each overload. */
export interface MethodMember extends MemberNode {
  kind: 'method' | 'constructor';
  signatures: Signature[];
}
