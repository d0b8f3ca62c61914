import type { Signature, Type } from '@tapweave/core';
import { commentText, identifier, propertyKey } from '@tapweave/typescript';
import { isObject, type JsonObject, objectsOf, textOf } from '../../json-objects.js';
import { commentLines, commentOf } from './comments.js';
import type { TypePrinter } from './type-text.js';

/** A parameter, as templates see it. */
export interface ParameterContext {
  name: string;
  type: string;
  optional: boolean;
  description: string | undefined;
  hasCustomEventHandler: boolean;
  raw: JsonObject;
}

/** One overload of a method, function or constructor, as templates see it. */
export interface MethodContext {
  name: string;
  description: string | undefined;
  parsedDescription: string;
  visibility: string;
  isStatic: boolean;
  IsGeneric: boolean;
  GenericParameters: string[];
  parameters: ParameterContext[];
  returntype: ResultContext | undefined;
}

interface ResultContext {
  type: string;
  description: string | undefined;
  /** For each member of `type`, what the api.json calls it. */
  rawTypes: Record<string, string>;
  unknown: boolean;
}

/** An event, as templates see it. */
export interface EventContext {
  name: string;
  description: string | undefined;
  parsedDescription: string;
  visibility: string;
  parameters: ParameterContext[];
  callback: string;
  asString: string;
}

/** A method with all its overloads, and its entry in the api.json. */
export interface Callable {
  name: string;
  signatures: Signature[];
  raw: JsonObject;
  visibility: string;
  isStatic: boolean;
  /** Only the templates of classes are known to print type parameters. */
  mayBeGeneric: boolean;
}

const eventClass = 'sap.ui.base.Event';

function parameterOf(name: string, type: string, optional: boolean, raw: JsonObject): ParameterContext {
  return {
    name,
    type,
    optional,
    description: textOf(raw.description),
    hasCustomEventHandler: raw.type === eventClass,
    raw,
  };
}

function parameterTag({ name, type, optional, description }: ParameterContext): string {
  return `@param {${commentText(type)}} ${optional ? `[${name}]` : name} ${commentOf(description)}`.trimEnd();
}

function resultOf({ returns }: Signature, raw: JsonObject, print: (type: Type) => string): ResultContext {
  const documented = isObject(raw.returnValue) ? raw.returnValue : {};
  const written = textOf(documented.type)?.split('|');
  const description = textOf(documented.description);
  if (!written) return { type: 'any', description, rawTypes: {}, unknown: true };
  const type = print(returns);
  const members = returns.kind === 'union' && returns.members.length === written.length ? returns.members : [];
  const rawTypes = Object.fromEntries(
    members.length > 0
      ? members.map((member, index) => [print(member), written[index] ?? ''])
      : [[type, written.join('|')]],
  );
  return { type, description, rawTypes, unknown: false };
}

/** Names may have been cleaned, so the overload that has all parameters tells which is which. */
function parametersAsWritten({ signatures, raw }: Callable): Map<string, JsonObject | undefined> {
  const written = objectsOf(raw.parameters);
  const full = signatures.find(({ parameters }) => parameters.length === written.length);
  const byPosition = full?.parameters.map(({ name }, index) => [name, written[index]] as const) ?? [];
  return new Map([...byPosition, ...written.map((parameter) => [String(parameter.name), parameter] as const)]);
}

/** A context for each overload that a template can print. It knows type parameters by their names alone. */
export function methodContexts(callable: Callable, printer: TypePrinter): MethodContext[] {
  const { name, signatures, raw, visibility, isStatic, mayBeGeneric } = callable;
  const written = parametersAsWritten(callable);
  const isPrintable = ({ typeParameters = [] }: Signature): boolean =>
    typeParameters.every(({ constraint }) => mayBeGeneric && !constraint);
  return (signatures.some(isPrintable) ? signatures.filter(isPrintable) : signatures).map((signature) => {
    const variables = isPrintable(signature) ? (signature.typeParameters ?? []).map((each) => each.name) : [];
    const print = (type: Type): string => printer.print(type, variables);
    const parameters = signature.parameters.map((parameter) =>
      parameterOf(
        (parameter.rest ? '...' : '') + identifier(parameter.name),
        print(parameter.type),
        parameter.optional === true,
        written.get(parameter.name) ?? {},
      ),
    );
    const returntype = name === 'constructor' ? undefined : resultOf(signature, raw, print);
    const returnTag = returntype && `@return {${commentText(returntype.type)}} ${commentOf(returntype.description)}`;
    return {
      name: propertyKey(name),
      description: textOf(raw.description),
      parsedDescription: commentLines(
        commentOf(raw.description),
        returnTag?.trimEnd() ?? '',
        ...parameters.map(parameterTag),
      ),
      visibility,
      isStatic,
      IsGeneric: variables.length > 0,
      GenericParameters: variables,
      parameters,
      returntype,
    };
  });
}

/** `typeOf` gives the type of a parameter of an event whose handler takes no UI5 event object. */
export function eventContext(raw: JsonObject, printer: TypePrinter, typeOf: (parameter: string) => Type): EventContext {
  const written = objectsOf(raw.parameters);
  const isStandard = written[0]?.type === eventClass;
  const parameters = (isStandard ? written.slice(0, 1) : written).map((parameter) => {
    const name = textOf(parameter.name) ?? '';
    const type = printer.print(isStandard ? { kind: 'reference', id: eventClass } : typeOf(name));
    return parameterOf(identifier(name), type, parameter.optional === true, parameter);
  });
  const name = propertyKey(textOf(raw.name) ?? '');
  const visibility = raw.visibility === 'protected' ? 'protected' : 'public';
  const parsedDescription = commentLines(commentOf(raw.description), ...parameters.map(parameterTag));
  const list = parameters.map((each) => `${each.name}${each.optional ? '?' : ''}: ${each.type}`).join(', ');
  const handler = `(${list}) => void;`;
  return {
    name,
    description: textOf(raw.description),
    parsedDescription,
    visibility,
    parameters,
    callback: isStandard ? (parameters[0]?.type ?? handler) : handler,
    asString: `${parsedDescription && `/**\n ${parsedDescription}\n */\n`}${visibility === 'public' ? '' : 'protected '}${name}: ${handler}`,
  };
}
