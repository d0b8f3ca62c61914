import { childPointer, type SourcePointer, type Type, type UnionType } from '@tapweave/core';
import { type DiscriminatorSite, fieldsAt, listAt, type Scope } from '../context.js';
import { type Fields, isFields, textOf } from '../fields.js';
import { problems } from '../problems.js';
import { resolveMapping } from '../references.js';
import { nameSchema } from './named-schemas.js';
import { readDescribedSchema, readSchema } from './schema.js';

function readDiscriminator(node: Fields, at: SourcePointer, scope: Scope): DiscriminatorSite | undefined {
  if (node.discriminator == null) return undefined;
  const discriminator = isFields(node.discriminator) ? node.discriminator : { propertyName: node.discriminator };
  const here = `${at}/discriminator`;
  const property = textOf(discriminator.propertyName);
  if (property === undefined) {
    const details = { owner: 'discriminator', field: 'propertyName', reading: 'it is ignored' };
    scope.run.report(problems['missing-field'](details, here));
    return undefined;
  }
  const idOf = (target: unknown, targetAt: SourcePointer): string | undefined => {
    const place = typeof target === 'string' ? resolveMapping(target, targetAt, scope) : undefined;
    return place && nameSchema(place).id;
  };
  const mapping = new Map<string, string[]>();
  for (const [value, target] of Object.entries(fieldsAt(discriminator, 'mapping', here, scope))) {
    const id = idOf(target, childPointer(`${here}/mapping`, value));
    if (id !== undefined) mapping.set(id, [...(mapping.get(id) ?? []), value]);
  }
  return { property, at, mapping, fallback: idOf(discriminator.defaultMapping, `${here}/defaultMapping`), beside: [] };
}

/** The types that a value must match at once: the schema's `allOf`, then `own`, then its alternatives. */
export function readComposition(node: Fields, own: Type[], at: SourcePointer, scope: Scope): Type[] {
  const parts = listAt(node, 'allOf', at, scope).map((part, index) => readSchema(part, `${at}/allOf/${index}`, scope));
  parts.push(...own);
  const site = readDiscriminator(node, at, scope);
  if (site) {
    site.beside = [...parts];
    scope.run.discriminators.push(site);
  }
  for (const keyword of ['oneOf', 'anyOf']) {
    const members = listAt(node, keyword, at, scope).map((member, index) =>
      readDescribedSchema(member, `${at}/${keyword}/${index}`, scope),
    );
    if (members.length === 0) continue;
    const union: UnionType = { kind: 'union', members };
    if (keyword === 'oneOf') union.exclusive = true;
    else if (scope.run.asWritten) union.inclusive = true;
    if (site && !site.union) {
      site.union = union;
      union.discriminator = { property: site.property, values: members.map(() => []) };
    }
    const isNoChoice = members.length === 1 && !union.discriminator && !scope.run.asWritten;
    parts.push(isNoChoice && members[0] ? members[0] : union);
  }
  if (site && !site.union) {
    // The alternatives may also stand in a member of `allOf`.
    site.union = parts.find(
      (part): part is UnionType => part.kind === 'union' && part.exclusive === true && !part.discriminator,
    );
    if (site.union) site.union.discriminator = { property: site.property, values: site.union.members.map(() => []) };
  }
  return parts;
}
