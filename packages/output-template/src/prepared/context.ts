import type { OutlineNode } from './outline.js';

/** How the prepared context names and types things. */
export interface PrepareOptions {
  className?: string | undefined;
  moduleName?: string | undefined;
  imports?: unknown;
  /** Gives the type of a schema or a whole parameter. Its result is stored untouched. */
  convertType?(node: OutlineNode, document: object, options: PrepareOptions): unknown;
  /** The key under which converted types are stored; `__type` by default. */
  typePropertyName?: string | undefined;
  /** The `return` of a method that has no typed success. It is not converted. */
  defaultType?: unknown;
}

/**
 * The data that templates written for swagger-codegen-prepare expect.
 * A flag typed `true` is absent when it does not apply, so that Mustache looks in the enclosing contexts.
 */
export interface PreparedContext {
  description: unknown;
  info: OutlineNode | undefined;
  host: string | undefined;
  basePath: string | undefined;
  schemes: string[] | undefined;
  tags: OutlineNode[] | undefined;
  hasTags: boolean;
  className: string | undefined;
  moduleName: string | undefined;
  imports: unknown;
  domain: string;
  isSecure: boolean;
  isSecureToken?: true;
  isSecureApiKey?: true;
  isSecureBasic?: true;
  methods: PreparedMethod[];
  definitions: PreparedDefinition[];
  byTags: PreparedGroup[] | null;
}

/** The methods that have the same list of tags. */
export interface PreparedGroup {
  name: string;
  tags: OutlineNode[];
  methods: PreparedMethod[];
}

/** A named schema. */
export interface PreparedDefinition extends OutlineNode {
  name: string;
  description: unknown;
  properties?: (OutlineNode & { name: string; definition: unknown; notFirst?: true })[];
  hasProperties?: true;
  notFirst?: true;
  /** Misspelt, as existing templates spell it. */
  notFirstWithProperites?: true;
}

/** An operation. */
export interface PreparedMethod {
  path: string;
  className: string | undefined;
  methodName: string;
  operationId: string | undefined;
  tags: string[] | undefined;
  tagGroup: string;
  method: string;
  isGET: boolean;
  isPOST: boolean;
  /** The operation's description, and only failing that its summary. */
  summary: string | undefined;
  description: string | undefined;
  externalDocs: unknown;
  isSecure: boolean;
  isSecureToken: boolean;
  isSecureApiKey: boolean;
  isSecureBasic: boolean;
  parameters: OutlineNode[];
  /** A list for each location that has parameters, and flags such as `hasQuery`. */
  byIn: Record<string, OutlineNode[] | true>;
  headers: { name: string; value: string }[];
  produces?: string[];
  consumes?: string[];
  hasProduces?: true;
  hasConsumes?: true;
  responses?: OutlineNode[];
  hasResponses?: true;
  return?: unknown;
  isFirstPath?: true;
  notFirstMethod?: true;
  notFirstByTag?: true;
}

/** Stores the converted type of `node` on `holder`, if the user gave a converter, and returns `holder`. */
export type AddType = <Holder extends OutlineNode>(holder: Holder, node: OutlineNode) => Holder;
