import type { Declaration } from './declarations.js';
import type { Layout } from './layout.js';
import type { ModelNode } from './node.js';
import type { Operation, SecurityScheme, Server, Tag } from './operations.js';

/** All that inputs tell outputs, as plain JSON data. Nodes may be shared, so copy one to change it. */
export interface Model extends ModelNode {
  title?: string;
  version?: string;
  /** The URL of the terms of service. */
  termsOfService?: string;
  contact?: { name?: string; url?: string; email?: string };
  license?: { name?: string; url?: string };
  declarations: Declaration[];
  operations: Operation[];
  /** The requests that the API sends to its users. Their `path` is empty. */
  webhooks: Operation[];
  servers: Server[];
  securitySchemes: SecurityScheme[];
  /** The tags that the source declares, in its order. Operations may use others too. */
  tags: Tag[];
  layout?: Layout;
}

/** Makes a model, with an empty list for each that is not given. */
export function createModel(parts: Partial<Model> = {}): Model {
  return { declarations: [], operations: [], webhooks: [], servers: [], securitySchemes: [], tags: [], ...parts };
}
