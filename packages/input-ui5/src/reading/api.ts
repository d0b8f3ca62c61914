import type { Docs, SourcePointer } from '@tapweave/core';

/** What all checked parts of an api.json have. Types are still the source's expressions. */
export interface ApiNode {
  name: string;
  docs: Docs | undefined;
  source: SourcePointer;
}

/** A parameter, a property, or a member of an enum. */
export interface ApiValue extends ApiNode {
  /** The module whose value it is, if it has one of its own. */
  ownModule: string | undefined;
  type: string | undefined;
  optional: boolean;
  /** Later arguments move up when it is left out. */
  omissible: boolean;
  repeatable: boolean;
  static: boolean;
  protected: boolean;
  value: string | number | undefined;
  properties: ApiValue[];
}

/** A member of an enum whose value is not documented has its own name as the value, unless it is a number. */
export function enumValue({ name, type, value }: ApiValue): string | number | null {
  return value ?? (type === 'int' || type === 'float' || type === 'number' ? null : name);
}

/** What a function returns or throws. */
export interface ApiResult {
  type: string | undefined;
  description: string | undefined;
}

/** A method, constructor, function or callback. */
export interface ApiFunction extends ApiNode {
  /** The module whose value it is, if it has one of its own. */
  ownModule: string | undefined;
  static: boolean;
  optional: boolean;
  protected: boolean;
  typeParameters: { name: string; constraint: string | undefined; default: string | undefined }[];
  parameters: ApiValue[];
  returns: ApiResult | undefined;
  throws: ApiResult[];
}

export interface ApiEvent extends ApiNode {
  /** Its handlers get a `sap.ui.base.Event`, and not a plain object or a browser's event. */
  standard: boolean;
  /** The class declares it in its metadata, from which its methods are generated. */
  managed: boolean;
  parameters: ApiValue[];
}

/** A key of the object that a managed object's constructor takes. */
export interface ApiSetting extends ApiNode {
  kind: 'property' | 'aggregation' | 'association' | 'event' | 'special';
  type: string | undefined;
  multiple: boolean;
  alternativeType: string | undefined;
  hidden: boolean;
}

export interface ApiSymbol extends ApiNode {
  kind: 'class' | 'namespace' | 'interface' | 'enum' | 'typedef' | 'function';
  library: string;
  module: string | undefined;
  /** The path from the module's value to the symbol, which is empty for the value itself. */
  export: string | undefined;
  /** It is not for applications. Its members are not read. */
  hidden: boolean;
  abstract: boolean;
  extends: string | undefined;
  implements: string[];
  stereotype: string | undefined;
  /** What a typedef or a data type stands for. */
  type: string | undefined;
  /** The constructor of a class, or the signature of a function or callback. */
  call: ApiFunction | undefined;
  hidesConstructor: boolean;
  methods: ApiFunction[];
  properties: ApiValue[];
  events: ApiEvent[];
  settings: ApiSetting[];
}

/** One api.json. */
export interface ApiLibrary {
  library: string;
  version: string | undefined;
  symbols: ApiSymbol[];
}
