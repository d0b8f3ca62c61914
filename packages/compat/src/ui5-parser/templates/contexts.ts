import type { ClassDeclaration, Declaration, InterfaceDeclaration, Member, Type } from '@tapweave/core';
import { propertyKey } from '@tapweave/typescript';
import { isObject, type JsonObject, objectsOf, textOf } from '../../json-objects.js';
import { basenameOf, entryNamed, type Library } from '../library.js';
import { commentLines, commentOf } from './comments.js';
import { type EventContext, eventContext, type MethodContext, methodContexts } from './members.js';
import { settingsId } from './plain-model.js';
import { createTypePrinter, type ImportContext, type TypePrinter } from './type-text.js';

/** A class or interface, as templates see it. */
export interface ClassContext {
  name: string;
  basename: string;
  namespace: string;
  module: string | undefined;
  description: string | undefined;
  parsedDescription: string;
  extendedClass: string | undefined;
  baseclass: ClassContext | undefined;
  childClasses: ClassContext[];
  imports: Record<string, ImportContext>;
  Imports: ImportContext[];
  settingsInterfaceProperties: { name: string; type: string }[];
  constructors: MethodContext[];
  methods: MethodContext[];
  events: EventContext[];
}

type Classlike = ClassDeclaration | InterfaceDeclaration;

function fieldType(holder: Declaration | undefined, name: string): Type {
  const field = holder?.kind === 'interface' ? holder.members.find((member) => member.name === name) : undefined;
  return field?.kind === 'field' ? field.type : { kind: 'any' };
}

/** The old settings know no data binding. */
function withoutBindings(type: Type): Type {
  const isBinding = (member: Type): boolean =>
    member.kind === 'template' ||
    (member.kind === 'reference' && member.id.endsWith('PropertyBindingInfo')) ||
    (member.kind === 'object' && /^(?:path|parts)$/.test(member.properties.map(({ name }) => name).join()));
  return type.kind === 'union' ? { ...type, members: type.members.filter((member) => !isBinding(member)) } : type;
}

function settingsOf(
  { id }: Classlike,
  symbol: JsonObject,
  printer: TypePrinter,
  library: Library,
): ClassContext['settingsInterfaceProperties'] {
  const metadata = symbol['ui5-metadata'];
  return objectsOf(isObject(metadata) ? metadata.properties : undefined).map((property) => {
    const name = textOf(property.name) ?? '';
    const type = withoutBindings(fieldType(library.find(settingsId(id)), name));
    return { ...property, name: propertyKey(name), type: printer.print(type) };
  });
}

/** A subclass cannot hide what its base shows. */
function visibilityOf({ name, protected: isProtected }: Member, base: ClassContext | undefined): string {
  for (let ancestor = base; isProtected && ancestor; ancestor = ancestor.baseclass) {
    if (ancestor.methods.some((method) => method.name === name && method.visibility === 'public')) return 'public';
  }
  return isProtected ? 'protected' : 'public';
}

function classContext(declaration: Classlike, baseclass: ClassContext | undefined, library: Library): ClassContext {
  const { id, kind, members } = declaration;
  const symbol = library.symbolOf(declaration) ?? {};
  const printer = createTypePrinter(declaration, library);
  const overloadsOf = (wanted: Member['kind']): MethodContext[] =>
    members.flatMap((member) => {
      if (member.kind === 'field' || member.kind !== wanted) return [];
      const { name, signatures } = member;
      const isStatic = member.static === true;
      const isConstructor = wanted === 'constructor';
      const namesakes = objectsOf(symbol.methods).filter((method) => method.name === name);
      const method = namesakes.find((each) => (each.static === true) === isStatic) ?? namesakes[0];
      const raw = (isConstructor ? objectsOf([symbol.constructor])[0] : method) ?? {};
      const visibility = isConstructor ? 'public' : visibilityOf(member, baseclass);
      return methodContexts({ name, signatures, raw, visibility, isStatic, mayBeGeneric: kind === 'class' }, printer);
    });
  const context: ClassContext = {
    name: id,
    basename: basenameOf(declaration, library),
    namespace: id.split('.').slice(0, -1).join('.'),
    module: textOf(symbol.module),
    description: textOf(symbol.description),
    parsedDescription: commentLines(commentOf(symbol.description)),
    extendedClass: textOf(symbol.extends),
    baseclass,
    childClasses: [],
    imports: Object.fromEntries(printer.imports),
    Imports: [...printer.imports.values()],
    settingsInterfaceProperties: settingsOf(declaration, symbol, printer, library),
    constructors: overloadsOf('constructor'),
    methods: overloadsOf('method'),
    events: objectsOf(symbol.events).map((event) =>
      eventContext(event, printer, (name) => fieldType(library.find(`${id}#parameters:${event.name}`), name)),
    ),
  };
  baseclass?.childClasses.push(context);
  // So that a helper can print a context as JSON without meeting a cycle.
  return Object.defineProperty(context, 'childClasses', { enumerable: false });
}

function namespaceContext(declaration: Declaration, library: Library): object {
  const symbol = library.symbolOf(declaration) ?? {};
  const printer = createTypePrinter(declaration, library);
  const depth = (declaration.scope?.namespace?.length ?? 0) + 1;
  const parts = library.partsOf(declaration.id).filter(({ scope }) => scope?.namespace?.length === depth);
  const methods = parts.flatMap((part) => {
    const raw = entryNamed(symbol.methods, part.name);
    if (part.kind !== 'function' || raw.visibility === 'protected') return [];
    const { name, signatures } = part;
    const isStatic = raw.static === true;
    return methodContexts({ name, signatures, raw, visibility: 'public', isStatic, mayBeGeneric: false }, printer);
  });
  const fields = parts.flatMap((part) => {
    if (part.kind !== 'variable') return [];
    const { description, visibility = 'public' } = entryNamed(symbol.properties, part.name);
    return [{ name: part.name, type: printer.print(part.type), description, Visibility: visibility }];
  });
  const { description } = symbol;
  return { name: declaration.id, basename: basenameOf(declaration, library), description, methods, fields };
}

/** What the template of each declaration gets, as plain data. An enum's is its api.json symbol. */
export function createContexts(declarations: Declaration[], library: Library): Map<Declaration, object> {
  const classes = new Map<Declaration, ClassContext>();
  const ofClass = (declaration: Declaration | undefined): ClassContext | undefined => {
    if (declaration?.kind !== 'class' && declaration?.kind !== 'interface') return undefined;
    if (!classes.has(declaration)) {
      const [base] = [declaration.extends ?? []].flat();
      const baseclass = ofClass(base?.kind === 'reference' ? library.find(base.id) : undefined);
      classes.set(declaration, classContext(declaration, baseclass, library));
    }
    return classes.get(declaration);
  };
  const contextOf = (declaration: Declaration): object =>
    declaration.kind === 'namespace'
      ? namespaceContext(declaration, library)
      : (ofClass(declaration) ?? library.symbolOf(declaration) ?? {});
  return new Map(declarations.map((declaration) => [declaration, contextOf(declaration)]));
}
