import type { Model, Operation, Property, SecurityScheme } from '@tapweave/core';
import { printEntry } from '../printing/entries.js';
import { stringLiteral } from '../printing/escape.js';
import { printBraces, printList } from '../printing/layout.js';

type SentScheme = Exclude<SecurityScheme, { kind: 'mutualTls' }>;

/** The schemes for which a client sends something. A certificate is the transport's business. */
export function sentSchemes({ securitySchemes }: Model): SentScheme[] {
  return securitySchemes.filter((scheme) => scheme.kind !== 'mutualTls');
}

/** The alternatives of an operation that need credentials, if there are any. */
export function printSecurity({ security }: Operation, model: Model): string | undefined {
  if (security.length === 0) return undefined;
  const known = new Set(sentSchemes(model).map(({ name }) => name));
  const alternatives = security
    .map((requirements) => requirements.filter(({ scheme }) => known.has(scheme)))
    .filter((requirements) => requirements.length > 0)
    .map((requirements) => `[${requirements.map(({ scheme }) => stringLiteral(scheme)).join(', ')}]`);
  return alternatives.length > 0 ? printList([...new Set(alternatives)], '  ') : undefined;
}

/** Says where the credential of a scheme travels. */
export function printScheme(scheme: SentScheme, indent: string): string {
  const word = scheme.kind === 'http' ? scheme.scheme.charAt(0).toUpperCase() + scheme.scheme.slice(1) : 'Bearer';
  const entries =
    scheme.kind === 'apiKey'
      ? [`in: ${stringLiteral(scheme.in)}`, `name: ${stringLiteral(scheme.parameter)}`]
      : [`word: ${stringLiteral(word)}`];
  return printEntry(scheme.name, printBraces(entries, indent));
}

/** The key of the `auth` option for a scheme. `runtimeType` imports a type of the runtime. */
export function credentialProperty(scheme: SentScheme, runtimeType: (name: string) => string): Property {
  const isBasic = scheme.kind === 'http' && scheme.scheme === 'basic';
  const text = runtimeType('ApiCredential') + (isBasic ? `<${runtimeType('ApiLogin')}>` : '');
  return { name: scheme.name, type: { kind: 'raw', text }, required: false, docs: scheme.docs };
}
