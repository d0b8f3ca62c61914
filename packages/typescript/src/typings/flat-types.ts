import { mediaKind, type Operation, type Type } from '@tapweave/core';
import { printNamedType } from '../printing/declarations.js';
import { printDocs } from '../printing/docs.js';
import { identifier } from '../printing/identifiers.js';
import { printGlobal } from '../printing/types.js';
import { successResponses } from './bodies.js';
import { namesOf, type OperationScope } from './operation-types.js';
import { withRoute } from './route-docs.js';

/** The types of one flat call. */
interface FlatTypes {
  text: string;
  data: string;
  result: string;
  /** The call needs no argument. */
  isOptional: boolean;
}

/** With no known keys, the data is whatever the call can send. */
function dataType({ flat, body }: Operation, { resolve }: OperationScope): Type {
  const type = flat?.type ?? { kind: 'unknown' };
  const found = resolve(type);
  if (found.kind === 'object' && found.properties.length === 0) {
    const members: Type[] = [{ kind: 'nonPrimitive' }];
    if (flat?.passThrough) members.push({ kind: 'string' });
    return { kind: 'union', members };
  }
  const isMultipart = !flat?.passThrough && mediaKind(body?.contents[0]?.mediaType ?? '') === 'multipart';
  return isMultipart ? { kind: 'union', members: [type, { kind: 'external', name: 'FormData' }] } : type;
}

function resultType({ method, responses }: Operation): Type {
  const types = successResponses(responses).flatMap(({ contents }) => contents.map(({ type }) => type));
  if (method === 'HEAD') return { kind: 'string' };
  return types.length > 1 ? { kind: 'union', members: types } : (types[0] ?? { kind: 'unknown' });
}

/** Prints the types of a flat call's argument and result. */
export function printFlatTypes(operation: Operation, scope: OperationScope): FlatTypes {
  const { names, types, resolve } = scope;
  const claim = (suffix: string): string =>
    names.namer.claim(namesOf(operation, names).responses.replace(/Responses\d*$/, suffix));
  const [data, result] = [claim('Data'), claim('Result')];
  const known = operation.flat && resolve(operation.flat.type);
  const dataText = printNamedType(data, dataType(operation, scope), types);
  return {
    text: `${dataText}\n${printNamedType(result, resultType(operation), types)}`,
    data,
    result,
    isOptional: known?.kind === 'object' && !known.properties.some(({ required }) => required),
  };
}

/** Exports a declaration, which gets its local name, as `name`. That may be a keyword. */
export function printFlatExport(
  operation: Operation,
  name: string,
  { names }: OperationScope,
  declare: (local: string) => string,
): string {
  const comment = printDocs(withRoute(operation));
  if (identifier(name) === name) return `${comment}export ${declare(name)}`;
  const local = names.namer.claim(name);
  return `${comment}${declare(local)}export { ${local} as ${name} };\n`;
}

/** The declaration of a flat call with its types, for a file that has no code. */
export function printFlatDeclaration(operation: Operation, name: string, scope: OperationScope): string {
  const { text, data, result, isOptional } = printFlatTypes(operation, scope);
  const parameter = `data${isOptional ? '?' : ''}: ${data} | (${data} & { [key: string]: unknown })`;
  const returns = `${printGlobal('Promise', scope.types)}<${result}>`;
  const declare = (local: string): string => `declare function ${local}(\n  ${parameter},\n): ${returns};\n`;
  return `${text}\n${printFlatExport(operation, name, scope, declare)}`;
}
