import { type DeclareContext, type Model, mapType, type Operation, type Type } from '@tapweave/core';
import { createSamples, createValuePrinter } from '@tapweave/samples';
import {
  createNamer,
  createResolver,
  inputType,
  nameFlatCalls,
  nameModel,
  printBraces,
  valueKey,
} from '@tapweave/typescript';

/** A call that a README can show. */
export interface SampleCall {
  operation: Operation;
  /** The exported function. */
  name: string;
  /** The text of its first argument, or nothing if it needs none. */
  input: string | undefined;
}

/** Lower for a call that is safe to try, needs little, and shows the credentials. */
function cost({ method, parameters, body, docs, security, responses }: Operation): number {
  const contents = [...(body?.contents ?? []), ...responses.flatMap((response) => response.contents)];
  return (
    (method === 'GET' ? 0 : method === 'POST' ? 20 : 40) +
    (body?.contents.every(({ mediaType }) => !/json|urlencoded/.test(mediaType)) ? 100 : 0) +
    (docs?.deprecated ? 10 : 0) +
    (contents.some(({ mediaType }) => mediaType.includes('json')) ? 0 : 5) +
    2 * parameters.filter(({ required }) => required).length +
    (security.length > 0 ? 0 : 1)
  );
}

const withoutOptional = (root: Type): Type =>
  mapType(root, (type) =>
    type.kind === 'object' ? { ...type, properties: type.properties.filter(({ required }) => required) } : type,
  );

function printInput(operation: Operation, model: Model): string | undefined {
  const resolve = createResolver(model);
  const samples = createSamples(model);
  const { print } = createValuePrinter(new Map(), createNamer());
  const printSample = (given: Type, indent: string, name: string): string => {
    const type = withoutOptional(resolve(given));
    return print(samples.held(samples.valid(type, [], name) ?? samples.rough(type, [], name), type), indent);
  };
  if (operation.flat) return printSample(operation.flat.type, '', operation.name);
  // The first of several media types is the default, and needs no `contentType`.
  const body = operation.body && { ...operation.body, contents: operation.body.contents.slice(0, 1) };
  // The README's client has no parameters of its own, so the call gives them.
  const parameters = operation.parameters.map((parameter) => ({ ...parameter, fromClient: undefined }));
  const type = inputType({ ...operation, parameters, ...(body && { body }) }, resolve);
  const parts = type.kind === 'object' ? type.properties.filter(({ required }) => required) : [];
  const entries = parts.map(({ name, type: part }) => `${valueKey(name)}: ${printSample(part, '  ', name)}`);
  return entries.length > 0 ? printBraces(entries).replaceAll('/* @__PURE__ */ ', '') : undefined;
}

/** The simplest call of the run's client, if it has one. */
export function findSampleCall({ model, symbols }: DeclareContext): SampleCall | undefined {
  const [operation] = model.operations.toSorted((a, b) => cost(a) - cost(b));
  const symbol = operation && symbols.get({ of: 'operation', id: operation.id, role: 'function' });
  if (!operation || !symbol) return undefined;
  const name = operation.flat ? nameFlatCalls(model, nameModel(model)).get(operation.id) : undefined;
  return { operation, name: name ?? symbol.name, input: printInput(operation, model) };
}
