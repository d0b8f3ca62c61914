import type { Model, ObjectType, Operation, Symbols, Type } from '@tapweave/core';
import { camelCase, createNamer } from '../printing/identifiers.js';
import { nameModel } from '../printing/model-names.js';

/** The ways in which a program's values can differ from the wire's. */
export type ConversionKind = 'dates' | 'int64' | 'names';

/** What a model converts. */
export interface Survey {
  kinds: ReadonlySet<ConversionKind>;
  /** The name of the shape of each declaration that holds a conversion at any depth. */
  shapes: ReadonlyMap<string, string>;
  /** The file in which a client has those shapes. */
  file: string;
}

/** The types of the keys that an object does not list. */
export function otherTypes({ patterns = [], additional }: ObjectType): Type[] {
  const types = patterns.map(({ type }) => type);
  return additional ? [...types, additional] : types;
}

/**
 * What is converted under a type from the user's config. Replacing a type is how one keeps its dates as text, but
 * digits and keys have to be converted for the schemas that check them.
 */
export function convertedUnder(type: Type, kinds: ReadonlySet<ConversionKind>): Type | undefined {
  if (type.kind !== 'raw' || type.replaces?.kind === 'date') return undefined;
  return kinds.has('int64') || kinds.has('names') ? type.replaces : undefined;
}

interface Visitor {
  found(kind: ConversionKind): void;
  other(type: Type): void;
}

/** Every client is surveyed, so this walk copies nothing. References and replaced types go to `other`. */
function visit(type: Type, visitor: Visitor): void {
  switch (type.kind) {
    case 'date':
      visitor.found('dates');
      break;
    case 'number':
      if (type.exact) visitor.found('int64');
      break;
    case 'reference':
    case 'raw':
      visitor.other(type);
      break;
    case 'array':
      visit(type.items, visitor);
      break;
    case 'map':
      visit(type.values, visitor);
      break;
    case 'object':
      visitNamed(type.properties, visitor);
      if (type.patterns || type.additional) for (const other of otherTypes(type)) visit(other, visitor);
      break;
    case 'tuple':
      for (const item of type.items) visit(item, visitor);
      if (type.rest) visit(type.rest, visitor);
      break;
    case 'union':
    case 'intersection':
      for (const member of type.members) visit(member, visitor);
  }
}

type Named = { type: Type; wireName?: string };

function visitNamed(holders: Named[], visitor: Visitor): void {
  for (let index = 0; index < holders.length; index++) {
    const { type, wireName } = holders[index] as Named;
    if (wireName !== undefined) visitor.found('names');
    visit(type, visitor);
  }
}

function visitOperation({ parameters, body, responses, flat, callbacks = [] }: Operation, visitor: Visitor): void {
  visitNamed(parameters, visitor);
  if (flat) visit(flat.type, visitor);
  for (const { contents } of body ? [body, ...responses] : responses) {
    for (const { type, item, envelope } of contents) {
      visit(type, visitor);
      if (item) visit(item, visitor);
      if (envelope) visit(envelope, visitor);
    }
  }
  for (const { headers } of responses) visitNamed(headers, visitor);
  for (const callback of callbacks) visitOperation(callback, visitor);
}

/** The kinds of conversion that a model holds anywhere. With `symbols`, a client that has found none saves the search. */
export function conversionKinds(model: Model, symbols?: Symbols): Set<ConversionKind> {
  const { declarations, operations, webhooks } = model;
  const kinds = new Set<ConversionKind>();
  const hasClient = symbols?.get({ of: 'shared', id: 'createClient', role: 'export' });
  if (hasClient && !symbols?.get({ of: 'shared', id: 'toWire', role: 'conversion' })) return kinds;
  const visitor: Visitor = {
    found: (kind) => kinds.add(kind),
    other: (type) => type.kind === 'raw' && type.replaces && visit(type.replaces, visitor),
  };
  for (const declaration of declarations) if (declaration.kind === 'alias') visit(declaration.type, visitor);
  for (const operation of [...operations, ...webhooks]) visitOperation(operation, visitor);
  return kinds;
}

function nameShapes(model: Model, kinds: ReadonlySet<ConversionKind>, suffix: string): Map<string, string> {
  const shaped = new Set<string>();
  const users = new Map<string, string[]>(model.declarations.map(({ id }) => [id, []]));
  for (const declaration of model.declarations) {
    if (declaration.kind !== 'alias' || declaration.scope) continue;
    const visitor: Visitor = {
      found: () => shaped.add(declaration.id),
      other(type) {
        const inner = convertedUnder(type, kinds);
        if (inner) visit(inner, visitor);
        else if (type.kind === 'reference') users.get(type.id)?.push(declaration.id);
      },
    };
    visit(declaration.type, visitor);
  }
  for (const id of shaped) for (const user of users.get(id) ?? []) shaped.add(user);
  const namer = createNamer();
  const names = [...nameModel(model).declarations].filter(([id]) => shaped.has(id));
  return new Map(names.map(([id, name]) => [id, namer.claim(camelCase(name) + suffix)]));
}

/** Finds what a model converts, if anything. */
export function surveyConversions(model: Model, symbols?: Symbols): Survey | undefined {
  const kinds = conversionKinds(model, symbols);
  if (kinds.size === 0) return undefined;
  const [file, suffix] = kinds.size === 1 && kinds.has('dates') ? ['dates.ts', 'Dates'] : ['conversions.ts', 'Shape'];
  return { kinds, shapes: nameShapes(model, kinds, suffix), file };
}
