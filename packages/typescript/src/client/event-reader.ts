import type { Type } from '@tapweave/core';
import type { Resolve } from '../printing/declarations.js';
import { stringLiteral } from '../printing/escape.js';
import { printList } from '../printing/layout.js';
import { isAll, isText } from '../typings/bodies.js';
import { type FileScope, pure } from './scope.js';

/** One of the events that a stream may send. */
interface Variant {
  /** The values of `event`, if the type lists them. */
  names?: string[] | undefined;
  isJson?: boolean | undefined;
}

/** Deeper compositions are not looked into, which also ends cycles. */
const deepest = 6;

function namesOf(type: Type, resolve: Resolve): string[] | undefined {
  const names: string[] = [];
  const areListed = isAll(type, resolve, (member) => member.kind === 'literal' && names.push(`${member.value}`) > 0);
  return areListed ? names : undefined;
}

/** The variants of `outer` that are also of the type. */
function variantsOf(type: Type, outer: Variant, resolve: Resolve, depth = 0): Variant[] {
  const found = resolve(type);
  if (depth === deepest) return [outer];
  const within = (member: Type, variant: Variant): Variant[] => variantsOf(member, variant, resolve, depth + 1);
  switch (found.kind) {
    case 'union':
      return found.members.flatMap((member) => within(member, outer));
    case 'intersection':
      return found.members.reduce(
        (variants, member) => distinct(variants.flatMap((variant) => within(member, variant))),
        [outer],
      );
    case 'object': {
      const [event, data] = ['event', 'data'].map((key) => found.properties.find(({ name }) => name === key)?.type);
      const names = event && namesOf(event, resolve);
      const isJson = data && !isAll(data, resolve, (member) => isText(member) || isUnstated(member));
      const shared = names?.filter((name) => outer.names?.includes(name) ?? true);
      return [{ names: shared ?? outer.names, isJson: isJson || outer.isJson }];
    }
    default:
      return [outer];
  }
}

/** A `format` or a bound without a type says nothing of JSON. */
const isUnstated = ({ kind, implied }: Type): boolean =>
  kind === 'unknown' || (implied === true && (kind === 'string' || kind === 'number'));

const distinct = (variants: Variant[]): Variant[] => [
  ...new Map(variants.map((variant) => [JSON.stringify(variant), variant])).values(),
];

/** The reader that parses the `data` of those events whose type says that it is more than text. */
export function printEventReader(event: Type, scope: FileScope): string {
  const variants = variantsOf(event, {}, scope.resolve);
  const json = variants.filter(({ isJson }) => isJson);
  if (json.length === 0) return scope.runtime('streams', 'events');
  const parsed = new Set(json.flatMap(({ names = [] }) => names));
  const kept = variants.flatMap(({ names = [], isJson }) => (isJson ? [] : names)).filter((name) => !parsed.has(name));
  const call = (reader: string, names: Iterable<string>): string =>
    `${pure}${scope.runtime('streams', reader)}(${printList([...new Set(names)].map(stringLiteral), '        ')})`;
  if (json.length < variants.length && json.every(({ names }) => names)) return call('jsonEventsNamed', parsed);
  return kept.length > 0 ? call('jsonEventsExcept', kept) : scope.runtime('streams', 'jsonEvents');
}
