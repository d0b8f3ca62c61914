import type { Operation, OutputFile, ResponseHeader, Type } from '@tapweave/core';
import { printShape, type ShapeScope } from '../conversions/shapes.js';
import { conversionExports, conversionParts, printDeclaredShapes } from '../conversions/shapes-file.js';
import type { Survey } from '../conversions/survey.js';
import { printBraces, printFile } from '../printing/layout.js';
import { inputType } from '../typings/input-type.js';
import { type Reply, statusKey } from '../typings/replies.js';
import { type ClientScope, type FileScope, openFile, pure, runtimeFile } from './scope.js';

function shapeScope(survey: Survey, scope: FileScope): ShapeScope {
  const use = (name: string): string => {
    const part = conversionExports.get(name);
    return part ? scope.runtime(part, name) : scope.imports.value({ name, file: survey.file });
  };
  return { ...survey, resolve: scope.resolve, use };
}

/** Publishes the shapes and the functions that take them, and has the client carry those for other outputs. */
export function publishConversions({ conversions, symbols, parts, options }: ClientScope): void {
  if (!conversions) return;
  const set = (name: string, file: string): void =>
    symbols.set(
      { of: 'shared', id: name, role: 'conversion' },
      { name, file, importExtension: options.importExtension },
    );
  for (const part of conversionParts(conversions.kinds)) parts.add(part);
  for (const [name, part] of conversionExports) if (parts.has(part)) set(name, runtimeFile(part));
  for (const name of conversions.shapes.values()) set(name, conversions.file);
}

/** The whole data of a flat call travels as its query or its body, beside the values for the path. */
function sentType(operation: Operation, scope: FileScope): Type {
  const { flat, body, parameters } = operation;
  if (!flat) return inputType(operation, scope.resolve);
  const path: Type = { kind: 'object', properties: parameters.filter((parameter) => parameter.in === 'path') };
  const parts = Object.entries({ path, [body ? 'body' : 'query']: flat.type });
  return { kind: 'object', properties: parts.map(([name, type]) => ({ name, type, required: true })) };
}

function printReplyShapes(replies: Reply[], scope: ShapeScope): string | undefined {
  const shapeOf = (alike: Reply[]): string | undefined => {
    const members = alike.flatMap(({ usual, others }) => [...usual, ...others].map(({ type }) => type));
    return printShape({ kind: 'union', members }, scope, '        ');
  };
  const shapes = new Map(replies.map((reply) => [reply.response.status, shapeOf([reply])]));
  // A success that is not described is typed as those that are, whatever the default reply holds.
  const successes = replies.filter(({ response }) => response.status.startsWith('2'));
  if (successes.length > 0 && !shapes.has('2XX')) {
    shapes.set('2XX', shapeOf(successes));
    for (const { response } of successes) {
      if (shapes.get(response.status) === shapes.get('2XX')) shapes.delete(response.status);
    }
  }
  const inherits = (status: string): boolean =>
    status !== 'default' && [`${status[0]}XX`, 'default'].some((wider) => shapes.get(wider));
  const entries = [...shapes].flatMap(([status, shape]) =>
    shape || inherits(status) ? `${statusKey(status)}: ${shape ?? '[]'}` : [],
  );
  return entries.length > 0 ? printBraces(entries.sort(), '      ') : undefined;
}

/** The step that converts an operation's values, if it needs one. */
export function printConversionStep(operation: Operation, replies: Reply[], scope: FileScope): string | undefined {
  if (!scope.conversions) return undefined;
  const shapes = shapeScope(scope.conversions, scope);
  const entries = Object.entries({
    input: printShape(sentType(operation, scope), shapes, '      '),
    replies: printReplyShapes(replies, shapes),
  }).flatMap(([key, shape]) => (shape ? `${key}: ${shape}` : []));
  // With `int64`, all JSON is read with every digit, and the step rounds the numbers that are to be ordinary.
  if (entries.length === 0 && !shapes.kinds.has('int64')) return undefined;
  const given = entries.length > 0 ? printBraces(entries, '    ') : '';
  return `${pure}${scope.runtime('conversion-step', 'convertValues')}(${given})`;
}

/** The function that makes a header's value, given the code of one that reads it as the wire has it. */
export function printHeaderConversion(read: string, header: ResponseHeader, type: Type, scope: FileScope): string {
  if (!scope.conversions) return read;
  const shapes = shapeScope(scope.conversions, scope);
  const shape =
    scope.resolve(type).kind === 'date' && !header.mediaType ? undefined : printShape(type, shapes, '        ');
  if (!shape && !(header.mediaType && shapes.kinds.has('int64'))) return read;
  return `${pure}${scope.runtime('conversion-step', 'convertHeader')}(${shape ? `${read}, ${shape}` : read})`;
}

/** The file with the shapes of the declarations, if any has one. */
export function printConversionsFile(client: ClientScope): OutputFile[] {
  if (!client.conversions?.shapes.size) return [];
  const scope = openFile(client.conversions.file, client);
  const shapeType = scope.runtimeType('conversion', 'Shape');
  const sections = printDeclaredShapes(client.model, shapeScope(client.conversions, scope), shapeType);
  return [{ path: client.conversions.file, text: printFile([scope.imports.print(), ...sections]) }];
}

const jsonCall = /\bJSON\.(parse|stringify)(?=\()/g;

/** A part of the runtime as this client carries it. With `int64`, it reads and writes JSON with every digit. */
export function withExactJson(part: string, source: string, { conversions }: ClientScope): string {
  if (!conversions?.kinds.has('int64') || part === 'int64-conversion') return source;
  const used = new Set(Array.from(source.matchAll(jsonCall), ([, name]) => `${name}Json`));
  if (used.size === 0) return source;
  const statement = `import { ${[...used].sort().join(', ')} } from './int64-conversion.js';\n`;
  return statement + (source.startsWith('import ') ? '' : '\n') + source.replace(jsonCall, '$1Json');
}
