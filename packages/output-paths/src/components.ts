import type { Declaration, Docs, Layout, Listing, Model, ModelNode, SharedPart } from '@tapweave/core';
import { stringLiteral } from '@tapweave/typescript';
import { messageKey, printBody, printHeader, printResponse } from './http/messages.js';
import { printPathItem } from './http/operations.js';
import { printParameter } from './http/parameters.js';
import { isLeftOut, ordered, type Spot } from './members.js';
import { freeName, listingsOf, type Scope } from './scope.js';
import { selfContaining } from './types/cycles.js';
import { aliasOf, printed, typeOf } from './types/types.js';

export type SectionName = 'schemas' | 'responses' | 'parameters' | 'requestBodies' | 'headers' | 'pathItems';

/** One key of a section of `components`, or of `$defs`. */
export interface Entry {
  name: string;
  /** The text that refers to it. */
  reference: string;
  docs: Docs | undefined;
  print(spot: Spot): string;
  /** What it is the own place of, if it is a schema. */
  declaration?: Declaration;
}

const referenceTo = (section: SectionName | '$defs', name: string): string =>
  `${section === '$defs' ? section : `components['${section}']`}[${stringLiteral(name)}]`;

function schemaEntries({ declarations }: Model, list: Listing['list'], circular: Set<string>, scope: Scope): Entry[] {
  const taken = new Set<string>();
  const entries: Entry[] = [];
  for (const declaration of declarations) {
    if (isLeftOut(declaration, scope)) continue;
    const { id, docs } = declaration;
    for (const listing of listingsOf(declaration).filter((one) => one.list === list)) {
      const name = freeName(listing.name, taken);
      const reference = referenceTo(list === 'schemas' ? list : '$defs', name);
      const own = scope.references.get(id);
      if (own !== undefined) {
        entries.push({ name, reference, docs, print: () => own });
        continue;
      }
      const alias = circular.has(id) ? aliasOf(declaration, scope) : undefined;
      scope.references.set(id, alias ?? reference);
      const print = (spot: Spot): string => {
        if (alias === undefined) return printed(typeOf(declaration), spot, scope).text;
        const { text } = printed(typeOf(declaration), { trail: spot.trail, indent: '' }, scope);
        scope.footer.push(`type ${alias} = ${text};\n`);
        return alias;
      };
      entries.push({ name, reference, docs, print, declaration });
    }
  }
  return ordered(entries, ({ name }) => name, scope);
}

/** Of several names for one part, the one where it stands is printed in full, and the others refer to it. */
function partEntries<Value extends ModelNode>(
  section: SectionName,
  all: SharedPart<Value>[],
  print: (value: Value, spot: Spot, scope: Scope) => string,
  scope: Scope,
  keyOf = (value: Value): string => `${section} ${value.source}`,
): Entry[] {
  const taken = new Set<string>();
  const parts = all
    .filter(({ value }) => !isLeftOut(value, scope))
    .map((part) => ({ ...part, name: freeName(part.name, taken) }));
  for (const { name, value, source } of parts) {
    const isOwnPlace = source === value.source || !scope.shared.has(keyOf(value));
    if (isOwnPlace && value.source !== undefined) scope.shared.set(keyOf(value), referenceTo(section, name));
  }
  const entries = parts.map(({ name, value }): Entry => {
    const reference = referenceTo(section, name);
    const own = scope.shared.get(keyOf(value)) ?? reference;
    return {
      name,
      reference,
      docs: value.docs,
      print: (spot) => (own === reference ? print(value, spot, scope) : own),
    };
  });
  return ordered(entries, ({ name }) => name, scope);
}

function printSharedItem(item: Layout['pathItems'][number]['value'], spot: Spot, scope: Scope): string {
  return printPathItem(item.parameters, item.operations, spot, scope);
}

/** The entries of `components` and `$defs`, not yet printed. From here on, the uses of each refer to it. */
export function planComponents(
  model: Model,
  scope: Scope,
): { sections: Record<SectionName, Entry[]>; definitions: Entry[] } {
  const { responses = [], parameters = [], bodies = [], headers = [], pathItems = [] } = model.layout ?? {};
  const circular = selfContaining(model.declarations);
  return {
    sections: {
      schemas: schemaEntries(model, 'schemas', circular, scope),
      responses: partEntries('responses', responses, printResponse, scope, (one) => messageKey('responses', one)),
      parameters: partEntries('parameters', parameters, printParameter, scope),
      requestBodies: partEntries('requestBodies', bodies, printBody, scope, (one) => messageKey('requestBodies', one)),
      headers: partEntries('headers', headers, printHeader, scope),
      pathItems: partEntries('pathItems', pathItems, printSharedItem, scope),
    },
    definitions: schemaEntries(model, 'definitions', circular, scope),
  };
}
