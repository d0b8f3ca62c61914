import type { ModelNode } from './node.js';
import type { Operation, OperationResponse, Parameter, RequestBody, ResponseHeader } from './operations.js';

/**
 * How the source arranges its paths and the parts that it shares by name. An input gives it only when an output wants
 * it. A use of a shared part has the same `source` as the part.
 */
export interface Layout {
  paths: PathItem[];
  webhooks: PathItem[];
  parameters: SharedPart<Parameter>[];
  bodies: SharedPart<RequestBody>[];
  /** Their `status` is `default`. */
  responses: SharedPart<OperationResponse>[];
  headers: SharedPart<ResponseHeader>[];
  /** These hold their own operations, since no path may use them. */
  pathItems: SharedPart<PathItem & { operations: Operation[] }>[];
}

/** A part under its name. `source` is where the name stands, and differs from the value's if it only refers to that. */
export interface SharedPart<Value> extends Pick<ModelNode, 'source'> {
  name: string;
  value: Value;
}

/** What the operations of one path or webhook have in common. */
export interface PathItem extends ModelNode {
  /** As the source wrote it. It is the `route` of its operations. */
  route: string;
  /** The methods of its operations in the source. */
  methods: string[];
  /** Those that it states for all its operations, which list them too. */
  parameters: Parameter[];
}

/** A name under which the source lists a declaration: among its shared schemas, or the definitions at its root. */
export interface Listing {
  list: 'schemas' | 'definitions';
  name: string;
}
