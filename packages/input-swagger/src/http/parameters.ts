import type { Content, ModelNode, Operation, Parameter, ParameterLocation, Type } from '@tapweave/core';
import { noteBorrowed, type Place } from '../context.js';
import { describe, describeExamples } from '../docs.js';
import { type Fields, isFields, isTrue, textOf } from '../fields.js';
import { problems } from '../problems.js';
import { followDescribed, followList } from '../references.js';
import { unstated } from '../schemas/combine.js';
import { readSchema } from '../schemas/schema.js';
import { readContents } from './content.js';
import { readSerialization } from './serialization.js';

const locations = ['query', 'path', 'header', 'cookie', 'querystring', 'body', 'formData'] as const;

const locationsByWord = new Map(locations.map((location) => [location.toLowerCase(), location]));

/** A Parameter Object whose name and location are known. Swagger 2.0 declares bodies this way too. */
export interface DeclaredParameter extends Place<Fields> {
  name: string;
  in: (typeof locations)[number];
}

export function declare(start: Place, path: string): DeclaredParameter | undefined {
  const place = followDescribed(start, 'The parameter');
  if (!place) return undefined;
  noteBorrowed('parameters', start, place);
  const { node, at, scope } = place;
  const { report } = scope.run;
  const stated = textOf(node.in);
  const fallback = scope.run.asWritten ? textOf(node.name) : undefined;
  const name = textOf(node.name) || (stated === 'body' || stated === 'querystring' ? stated : fallback);
  if (name === undefined) {
    report(problems['missing-field']({ owner: 'parameter', field: 'name', reading: 'it is left out' }, at));
    return undefined;
  }
  if (stated === undefined) {
    const location = path.includes(`{${name}}`) ? 'path' : 'query';
    report(
      problems['missing-field']({ owner: 'parameter', field: 'in', reading: `it is sent in the ${location}` }, at),
    );
    return { node, at, scope, name, in: location };
  }
  const location = locationsByWord.get(stated.toLowerCase());
  if (location) return { node, at, scope, name, in: location };
  report(problems['unknown-value']({ field: 'in', value: stated, allowed: [...locations] }, `${at}/in`));
  return undefined;
}

/** The parameters of a path item or operation, laid over the `inherited` ones. */
export function declareParameters(
  owner: Place<Fields>,
  path: string,
  inherited?: Map<string, DeclaredParameter>,
): Map<string, DeclaredParameter> {
  if (inherited && owner.node.parameters === undefined) return inherited;
  const parameters = inherited?.size ? new Map(inherited) : new Map<string, DeclaredParameter>();
  for (const item of followList(owner, 'parameters')) {
    const parameter = declare(item, path);
    if (!parameter) continue;
    const { name } = parameter;
    const key = `${parameter.in} ${parameter.in === 'header' ? name.toLowerCase() : name}`;
    if (parameters.get(key) !== inherited?.get(key))
      owner.scope.run.report(problems['repeated-parameter']({ name }, item.at));
    parameters.set(key, parameter);
  }
  return parameters;
}

export const isBody = (one: DeclaredParameter): boolean => one.in === 'body' || one.in === 'formData';

/** The order in which an operation's parameters were written, where merging them or taking out the body loses it. */
export function writtenOrder(
  owner: Place<Fields>,
  path: string,
  inherited: Map<string, DeclaredParameter>,
  merged: Map<string, DeclaredParameter>,
): Operation['parameterOrder'] {
  const isMixed = inherited.size > 0 && merged !== inherited;
  const written = [...(isMixed ? new Map([...declareParameters(owner, path), ...merged]) : merged).values()];
  const firstOfBody = written.findIndex(isBody);
  const isSplit = firstOfBody >= 0 && !written.slice(firstOfBody).every(isBody);
  return isMixed || isSplit ? written.map((one) => ({ name: one.name, in: one.in })) : undefined;
}

/**
 * Reads the type and docs of a parameter, header or form field into `target`, and returns its `content` if it has one.
 * In Swagger 2.0 the object is its own schema.
 */
export function readValue(target: ModelNode & { type: Type }, place: Place<Fields>): Content | undefined {
  const { node, at, scope } = place;
  const content = node.content === undefined ? undefined : readContents(place)[0];
  if (content) {
    target.type = content.type;
    if (content.docs) target.docs = content.docs;
  } else if (node.schema === undefined) {
    target.type = readSchema(node, at, scope);
    if (scope.run.asWritten && target.type.kind === 'unknown') target.type = unstated();
  } else {
    target.type = readSchema(node.schema, `${at}/schema`, scope);
    if (isFields(node.schema)) describe(target, node.schema);
  }
  describe(target, node);
  describeExamples(target, place);
  return content;
}

export function readParameter(declared: DeclaredParameter, location: ParameterLocation): Parameter {
  const { name, node, at } = declared;
  const { style, explode, allowReserved, itemStyle } = readSerialization(declared, location);
  const parameter: Parameter = {
    name,
    in: location,
    required: location === 'path' || isTrue(node.required),
    type: { kind: 'unknown' },
    style,
    explode,
    source: at,
  };
  if (allowReserved) parameter.allowReserved = true;
  if (itemStyle) parameter.itemStyle = itemStyle;
  const content = readValue(parameter, declared);
  if (content) parameter.mediaType = content.mediaType;
  if (content?.encodings) parameter.encodings = content.encodings;
  // OpenAPI 3 leaves this header to the security schemes, but many descriptions offer no other way to send it.
  const { version, asWritten } = declared.scope.run;
  if (location === 'header' && version !== 2 && !asWritten && /^authorization$/i.test(name)) parameter.required = false;
  return parameter;
}

/** Whether the client writes this header itself, from the operation's media types. */
export function isNegotiated({ name, in: location, scope }: DeclaredParameter): boolean {
  return location === 'header' && (/^content-type$/i.test(name) || (scope.run.version !== 2 && /^accept$/i.test(name)));
}
