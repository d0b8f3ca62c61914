/** A schema, parameter or response as plain data, with whatever keys its source gave it. */
export type OutlineNode = Record<string, unknown>;

/** An API with its references and defaults settled: all that `prepareContext` needs. */
export interface Outline {
  /** The whole description, for the second argument of `convertType`. */
  document: object;
  info?: OutlineNode | undefined;
  host?: string | undefined;
  basePath?: string | undefined;
  schemes?: string[] | undefined;
  tags?: OutlineNode[] | undefined;
  hasSecuritySchemes: boolean;
  operations: OutlineOperation[];
  definitions: [name: string, schema: OutlineNode][];
}

/** One operation of an outline. */
export interface OutlineOperation {
  path: string;
  method: string;
  /** The name that the description asks for. Without one, it comes from the method and path. */
  name?: string | undefined;
  operationId?: string | undefined;
  tags?: string[] | undefined;
  summary?: string | undefined;
  description?: string | undefined;
  externalDocs?: unknown;
  /** The `type` of each scheme that applies. Absent when the operation asks for no credentials. */
  security?: string[] | undefined;
  produces?: string[] | undefined;
  consumes?: string[] | undefined;
  parameters: OutlineNode[];
  responses?: [status: string, response: OutlineNode][] | undefined;
}

/** Whether a value is an object other than a list. */
export function isNode(value: unknown): value is OutlineNode {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
