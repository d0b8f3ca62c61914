import type { CallPolicy } from './call-policy.js';
import type { Json, ModelNode } from './node.js';
import type { Paging } from './paging.js';
import type { Type } from './types.js';

/** One HTTP request and its replies. */
export interface Operation extends ModelNode {
  /** Unique among the model's operations and webhooks, and opaque. */
  id: string;
  /** As the source spells it, or as a transform renamed it. Outputs make identifiers from it. */
  name: string;
  /** The source's name, once a transform has renamed the operation. */
  originalName?: string;
  /** The name that a later transform will give it. Options that name operations take this one too. */
  plannedName?: string;
  /** Its group, and a name that is unique there, where a transform has chosen them. That may start with the group's. */
  member?: { group?: string; name: string };
  /** The input made the name up from the method and path, so it gives way when names clash. */
  derived?: true;
  /** In upper case. */
  method: string;
  /** Each `{name}` in it has a path parameter. It may end in a fixed query, or be a whole URL. */
  path: string;
  /** Given with the model's `layout`: the path, or the name of the webhook, as the source wrote it. */
  route?: string;
  tags: string[];
  parameters: Parameter[];
  body?: RequestBody;
  responses: OperationResponse[];
  /**
   * The media types that the source lists for all replies, if it is of a kind that does. Where it lists none, those of
   * the contents are defaults. Only documents use this, `consumes` and `parameterOrder`.
   */
  produces?: string[];
  /** Likewise for the body. */
  consumes?: string[];
  /** The source's order, the operation's own before shared ones, where it may not be `parameters` and then the body. */
  parameterOrder?: { name: string; in: ParameterLocation | 'body' | 'formData' }[];
  /** Given only where they differ from the model's. */
  servers?: Server[];
  /** The alternative ways to authenticate, defaults included. An empty alternative makes credentials optional. */
  security: SecurityRequirement[][];
  /** The requests that the server may send in return. */
  callbacks?: Operation[];
  policy?: CallPolicy;
  /** How its pages follow each other. The kernel finds this before the transforms run. */
  paging?: Paging;
  /** Clients export this way of calling under the operation's name. The ordinary function still exists beneath it. */
  flat?: FlatCall;
}

/**
 * A call with one object of data, as in `editUser({ id, username })`. Path parameters take their values from it, and
 * the segment of an absent one is left out. All of it is then sent: as the body if the operation has one, else as the
 * query. A reply is JSON if it parses and otherwise text, and a failure is a plain value and not an API error.
 */
export interface FlatCall {
  /** An object type with the known keys of the data, in the order in which they are checked. Others are sent too. */
  type: Type;
  /** Data that is already a body, such as text or bytes, is sent as it is. */
  passThrough?: true;
  /**
   * JavaScript text for the class of the promise that a call returns.
   * It is names joined by dots, unless it comes from the user's own config.
   */
  promise?: string;
}

/** Where a parameter travels. A `querystring` parameter is the whole query. */
export type ParameterLocation = 'path' | 'query' | 'querystring' | 'header' | 'cookie';

/** The ways to write a list or object as text. */
export type Style =
  | 'simple'
  | 'label'
  | 'matrix'
  | 'form'
  | 'cookie'
  | 'spaceDelimited'
  | 'pipeDelimited'
  | 'tabDelimited'
  | 'deepObject';

/** How a value becomes text. Inputs fill in the defaults. */
export interface Serialization {
  style: Style;
  explode: boolean;
  allowReserved?: true;
  /** For a list of lists, the style that joins each inner one, unless commas do. */
  itemStyle?: Style;
}

/** A value in the URL or the headers of a request. Its docs stand here and not on its type. */
export interface Parameter extends ModelNode, Serialization {
  /** The key in programs, and the name on the wire unless `wireName` is given. */
  name: string;
  /** The name on the wire and in the operation's `path`, where a transform has given programs another. */
  wireName?: string;
  in: ParameterLocation;
  required: boolean;
  type: Type;
  /** The value is written in this media type, and the style does not apply. */
  mediaType?: string;
  /** A client supplies it, so a call may leave it out even if it is `required`. */
  fromClient?: true;
  /** For a whole query that is a form, the fields that are not written in the default way. */
  encodings?: FieldEncoding[];
}

/** What a request carries. */
export interface RequestBody extends ModelNode {
  /** What the source calls the body, where it names one. It does not travel. */
  name?: string;
  required: boolean;
  /** At least one, in the source's order. */
  contents: Content[];
}

/** A body in one media type. */
export interface Content extends ModelNode {
  /** As the source wrote it: it may have parameters or wildcards. */
  mediaType: string;
  /** The value that the caller gives or gets; `unknown` when the source does not say. */
  type: Type;
  /** The type of each item, where the body is a sequence such as JSON Lines or server-sent events. */
  item?: Type;
  /** The whole body on the wire, where call policy unwraps `type` from it. */
  envelope?: Type;
  /** The fields of a form that are not written in the default way. */
  encodings?: FieldEncoding[];
}

/** How one field of a form is written: by its style if it has one, else in its media type. */
export interface FieldEncoding {
  name: string;
  mediaType?: string;
  serialization?: Serialization;
}

/** One reply of an operation. */
export interface OperationResponse extends ModelNode {
  /** Three digits, a range such as `4XX`, or `default`. */
  status: string;
  /** Empty when the reply has no body. */
  contents: Content[];
  headers: ResponseHeader[];
}

/** A header of a reply. */
export interface ResponseHeader extends ModelNode {
  name: string;
  required: boolean;
  type: Type;
  /** The value is written in this media type. */
  mediaType?: string;
}

/** A base URL. Each `{name}` in it has a variable. */
export interface Server extends ModelNode {
  url: string;
  variables: { name: string; default: string; values?: string[]; description?: string }[];
}

/** A security scheme that a request must satisfy, by its name. */
export interface SecurityRequirement {
  scheme: string;
  scopes: string[];
}

/** A way to send credentials. */
export type SecurityScheme = ModelNode & { name: string } & (
    | { kind: 'apiKey'; in: 'header' | 'query' | 'cookie'; parameter: string }
    /** `scheme` is the word of the `Authorization` header in lower case, such as `basic` or `bearer`. */
    | { kind: 'http'; scheme: string }
    | { kind: 'oauth2'; flows: Record<string, Json> }
    | { kind: 'openIdConnect'; url: string }
    | { kind: 'mutualTls' }
  );

/** A group of operations. */
export interface Tag extends ModelNode {
  name: string;
  /** The source's name, once a transform has renamed the tag. */
  originalName?: string;
}
