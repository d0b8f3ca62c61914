/** Any value that JSON can hold. */
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/**
 * Where something came from: a document's name, `#`, and a JSON Pointer that is not percent-encoded,
 * as in `api/pets.yaml#/components/schemas/Pet`. A name alone stands for the whole document.
 */
export type SourcePointer = string;

/** What people read about a node. Text is Markdown, exactly as its author wrote it: outputs escape it. */
export interface Docs {
  summary?: string;
  description?: string;
  /** `true`, or the reason and what to use instead. */
  deprecated?: true | string;
  /** `true`, or what may still change. */
  experimental?: true | string;
  /** The version that introduced the node. */
  since?: string;
  default?: Json;
  examples?: Json[];
  links?: { url: string; title?: string }[];
}

/** What any node of the model may carry. */
export interface ModelNode {
  docs?: Docs;
  /** The `x-` keys of the source, prefix included. */
  extensions?: Record<string, Json>;
  source?: SourcePointer;
}
