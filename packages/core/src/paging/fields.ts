import { mediaKind } from '../model/media-type.js';
import type { Model } from '../model/model.js';
import type { Docs } from '../model/node.js';
import type { Content, Operation, OperationResponse, Parameter } from '../model/operations.js';
import type { PagingInput } from '../model/paging.js';
import type { Type } from '../model/types.js';
import { fieldNames, hints, inputNames, plainName } from './vocabulary.js';

/** A place in a body. */
export interface Field {
  path: string[];
  /** The plain form of its own name. */
  name: string;
  /** Without its references, its `null` and its `undefined`. */
  type: Type;
  docs?: Docs | undefined;
}

/** A place in a request. */
export type Input = Field & PagingInput;

/** What the model says about a parameter or a property. */
interface Named {
  name: string;
  wireName?: string;
  type: Type;
  docs?: Docs;
}

const unknown: Type = { kind: 'unknown' };

const isAbsence = (type: Type): boolean =>
  type.kind === 'undefined' || (type.kind === 'literal' && type.value === null);

const hasKind = (type: Type, kind: Type['kind']): boolean =>
  type.kind === kind || (type.kind === 'union' && type.members.some((member) => member.kind === kind));

/** .NET describes its numbers as a number or a string. */
export const isNumber = ({ type }: Field): boolean => hasKind(type, 'number');
export const isText = (field: Field): boolean => hasKind(field.type, 'string') && !isNumber(field);
export const isScalar = (field: Field): boolean => isNumber(field) || isText(field);
export const isFlag = ({ type }: Field): boolean => type.kind === 'boolean';
export const isList = ({ type }: Field): boolean =>
  type.kind === 'array' ||
  ('members' in type && type.members.every((member) => member.kind === 'array' || isAbsence(member)));

const isJson = ({ mediaType }: Content): boolean => ['json', 'any'].includes(mediaKind(mediaType));
const isForm = ({ mediaType }: Content): boolean => ['form', 'multipart'].includes(mediaKind(mediaType));

/** The first success that has JSON, and that body as it is on the wire. */
export function pageReply({ responses }: Operation): { response: OperationResponse; type: Type } | undefined {
  const hasSuccess = responses.some(({ status }) => status[0] === '2');
  for (const response of responses) {
    if (hasSuccess ? response.status[0] !== '2' || response.status === '204' : response.status !== 'default') continue;
    const { contents } = response;
    const content = contents.find(({ mediaType }) => mediaType === 'application/json') ?? contents.find(isJson);
    if (content) return { response, type: content.envelope ?? content.type };
  }
  return undefined;
}

/** Looks into the types of one model, and remembers what many operations share. */
export class Fields {
  readonly #types = new Map<string, Type>();
  readonly #names = new Map<string, string>();
  readonly #bodies = new Map<Type, Field[]>();
  readonly #parameters = new Map<Parameter, Input[]>();
  readonly #operations: Operation[];
  #methods: Map<string, string> | undefined;

  constructor({ declarations, operations }: Model) {
    this.#operations = operations;
    for (const declaration of declarations) {
      if (declaration.kind === 'alias') this.#types.set(declaration.id, declaration.type);
    }
  }

  /** The method of the first operation with this name. */
  methodOf(name: string): string | undefined {
    this.#methods ??= new Map(this.#operations.toReversed().map((one) => [one.name, one.method]));
    return this.#methods.get(name);
  }

  plain(name: string): string {
    const known = this.#names.get(name);
    if (known !== undefined) return known;
    const plain = plainName(name);
    this.#names.set(name, plain);
    return plain;
  }

  /** The type that is left when references are followed, and `null` and `undefined` are set aside. */
  essence(type: Type): Type {
    let found = type;
    for (let steps = 0; steps < 32; steps++) {
      if (found.kind === 'reference') found = this.#types.get(found.id) ?? unknown;
      else if (found.kind === 'raw') found = found.replaces ?? unknown;
      else if (found.kind === 'union' || found.kind === 'intersection') {
        const [only, other] = found.members.filter((member) => !isAbsence(member) && member.kind !== 'unknown');
        if (!only || other) return found;
        found = only;
      } else return found;
    }
    return unknown;
  }

  /** The body itself, as a field. */
  whole(type: Type): Field {
    return { path: [], name: '', type: this.essence(type) };
  }

  /** The properties that the value of a field may have. */
  within({ path, type }: Field): Field[] {
    if (type.kind === 'object') return type.properties.map((property) => this.#field(path, property));
    if (!('members' in type)) return [];
    const parts = new Set<Type>([type]);
    const fields: Field[] = [];
    for (const part of parts) {
      if ('members' in part) for (const member of part.members) parts.add(this.essence(member));
      else if (part.kind === 'object') fields.push(...this.within({ path, name: '', type: part }));
    }
    return fields;
  }

  /** The body itself, then its properties, then those of the objects that wrap a page or the facts about it. */
  ofReply(type: Type): Field[] {
    const body = this.whole(type);
    const known = this.#bodies.get(body.type);
    if (known) return known;
    const top = this.within(body);
    // An object that stands alone wraps the page, whatever its name.
    const lone = top.length <= 2 && !top.some(isList) ? top.filter(({ type }) => type.kind === 'object') : [];
    const fields = [...top];
    for (const field of fields) {
      const isHolder = fieldNames.holder.test(field.name) || (lone.length === 1 && lone[0] === field);
      if (isHolder && field.path.length < 4) fields.push(...this.within(field));
    }
    fields.unshift(body);
    this.#bodies.set(body.type, fields);
    return fields;
  }

  /** A quick look at an operation's own names, which spares most operations the full one. It errs towards yes. */
  mayHavePages({ parameters, body, method }: Operation, reply: { response: OperationResponse; type: Type }): boolean {
    const mentions = (type: Type, hint: RegExp, least = 0): boolean => {
      const found = this.essence(type);
      if (found.kind !== 'object') return 'members' in found;
      return found.properties.length < least || found.properties.some(({ name }) => hint.test(name));
    };
    const isHint = (parameter: Parameter): boolean =>
      parameter.in !== 'path' && (hints.input.test(parameter.name) || this.essence(parameter.type).kind === 'object');
    if (parameters.some(isHint)) return true;
    if (method !== 'GET') return body?.contents.some(({ type }) => mentions(type, hints.input)) ?? false;
    // A body of one or two fields may wrap the page under any name.
    return reply.response.headers.some(({ name }) => /^link$/i.test(name)) || mentions(reply.type, hints.field, 3);
  }

  /** The parameters and the fields of the body, without what they hold. The body comes first, as AWS lists its tokens in both. */
  topInputs({ parameters, body, method }: Operation): Input[] {
    const content = method === 'GET' ? undefined : (body?.contents.find(isJson) ?? body?.contents.find(isForm));
    const inputs = content
      ? this.within(this.whole(content.type)).map((field): Input => ({ ...field, in: 'body' }))
      : [];
    for (const parameter of parameters) {
      const known = this.#parameters.get(parameter) ?? this.#inputsOf(parameter);
      for (const input of known) inputs.push(input);
    }
    return inputs;
  }

  /** Those, and what stands in the objects among them that may hold the inputs for paging. */
  inputs(operation: Operation): Input[] {
    const inputs = this.topInputs(operation);
    for (const input of inputs) {
      const isHolder = inputNames.holder.test(input.name) || (input.in === 'query' && input.path.length === 1);
      if (!isHolder || input.path.length > 2) continue;
      for (const field of this.within(input)) {
        // `page: { number }` is what JSON:API also writes as `page[number]`.
        const name = input.name === 'page' && field.name === 'number' ? 'pagenumber' : field.name;
        inputs.push({ ...field, name, in: input.in });
      }
    }
    return inputs;
  }

  #inputsOf(parameter: Parameter): Input[] {
    const place = parameter.in;
    let inputs: Input[] = [];
    if (place === 'querystring') {
      inputs = this.within(this.whole(parameter.type)).map((field): Input => ({ ...field, in: 'query' }));
    } else if (place !== 'cookie') {
      const { path, name, type, docs } = this.#field([], parameter);
      const word = name.startsWith('pag') ? undefined : inputNames.lastWord.exec(path[0] ?? '')?.[1];
      inputs = [{ path, name: word ? this.plain(word) : name, type, docs, in: place }];
    }
    this.#parameters.set(parameter, inputs);
    return inputs;
  }

  #field(path: string[], { name, wireName = name, type, docs }: Named): Field {
    return { path: [...path, wireName], name: this.plain(wireName), type: this.essence(type), docs };
  }
}
