/** The parts of the flat dialect, then those that only the namespaced one has. */
export type Part = 'header' | 'interface' | 'fn' | 'body' | 'module' | 'class' | 'func';

/** What a generated type describes. */
export type InterfaceType = 'query' | 'path' | 'body' | 'formData' | 'response';

/** The methods that get a function. */
export type Method = 'get' | 'put' | 'patch' | 'post' | 'delete';

/** A JSON Schema, as the description wrote it. */
export interface Schema {
  type?: string | string[];
  description?: string;
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema | Schema[];
  enum?: unknown[];
  $ref?: string;
  [keyword: string]: unknown;
}

/** The options of `convert`. Paths start from the working directory. */
export interface Option {
  /** The file to write. */
  out?: string | undefined;
  /** Gives the name under which a declared tag is exported; by default `tag0`, `tag1` and so on. */
  tagMapper?: ((tag: string) => string | undefined) | undefined;
  /** Gives a function's name. */
  apiNameMapper?: ((path: string, method: Method) => string) | undefined;
  /** Gives a type's name. */
  interfaceNameMapper?: ((apiName: string, type: InterfaceType) => string) | undefined;
  /** Changes the schema of a successful reply. This affects the types only. */
  responseInterceptor?: ((schema: Schema) => Schema | undefined) | undefined;
  /** Whether the body of a GET is left out. True by default. */
  skipBodyOfGet?: boolean | undefined;
  /** A folder with a `<part>.njk` for each part of one dialect. */
  tplRoot?: string | undefined;
  /** Nunjucks files for single parts. */
  templates?: { [Key in Part]?: string | undefined } | undefined;
}

/** A type as templates see it. */
export interface Field {
  /** The property's name, or `root`. */
  name: string;
  /** `object`, `array`, or TypeScript text. */
  type: string;
  description?: string | undefined;
  required?: boolean;
  properties?: Field[];
  items?: Field;
}

/** What the `header` part gets. */
export interface HeaderContext {
  date: string;
  basePath: string;
}

/** What the `interface` part gets. */
export interface InterfaceContext {
  name: string;
  description?: string | undefined;
  field?: Field;
}

/** What the `fn` part gets. Each kind of type that the operation has is given by its name. */
export interface FnContext extends Partial<Record<InterfaceType, string>> {
  name: string;
  url: string;
  method: string;
  description?: string | undefined;
}

/** One exported group of functions. */
export interface TagDescr {
  name: string;
  description: string;
  apis: { name: string; description?: string | undefined }[];
}

/** What the `body` part gets. */
export interface BodyContext {
  tags: [string, TagDescr][];
}
