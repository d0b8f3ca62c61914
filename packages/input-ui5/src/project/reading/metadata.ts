import type { Docs } from '@tapweave/core';
import type { Node } from 'oxc-parser';
import { type DocComments, type Field, fieldsOf, literalOf, unwrap } from './syntax.js';

/** Something with a type in `metadata`. */
export interface Typed {
  name: string;
  /** As UI5 spells it. There is none if the source gives none, and `any` if it is not literal. */
  type: string | undefined;
  /** The offset of its type. */
  start: number;
  docs: Docs;
}

/** A property, aggregation, association or event that is not hidden. */
export interface MetadataMember extends Typed {
  kind: 'property' | 'aggregation' | 'association' | 'event';
  multiple: boolean;
  bindable: boolean;
  singularName: string | undefined;
  alternativeType: string | undefined;
  allowsPreventDefault: boolean;
  parameters: Typed[];
}

/** What a class's `metadata` declares. */
export interface Metadata {
  members: MetadataMember[];
  /** The parts that are not literal. They are a fault only if the class proves to be a managed object. */
  gaps: { start: number; what: string; effect: string }[];
}

const sections = {
  properties: 'property',
  aggregations: 'aggregation',
  associations: 'association',
  events: 'event',
} as const;

/** Reads the value of `static metadata`. Only what decides a type has to be literal, so a `defaultValue` need not be. */
export function readMetadata(value: Node, comments: DocComments): Metadata {
  const gaps: Metadata['gaps'] = [];
  const fields = (node: Node | undefined, what: string): Map<string, Field> => {
    const onOther = (other: Node): void => {
      const part = other === (node && unwrap(node)) ? what : `a part of ${what}`;
      gaps.push({ start: other.start, what: part, effect: 'what it declares gets no types' });
    };
    return node === undefined ? new Map() : fieldsOf(node, onOther);
  };
  const literal = (node: Node | undefined, what: string, effect: string): ReturnType<typeof literalOf> => {
    const found = literalOf(node);
    if (node !== undefined && found === undefined) gaps.push({ start: node.start, what, effect });
    return found;
  };

  /** A string stands for `{ type }`. */
  const typed = (name: string, { start, value: node }: Field): [Typed, Map<string, Field>] => {
    const isLong = unwrap(node).type === 'ObjectExpression';
    const keys = isLong ? fields(node, `\`${name}\``) : new Map([['type', { start, value: node }]]);
    const written = keys.get('type')?.value;
    const type = written && String(literal(written, `the type of \`${name}\``, 'it is `any`') ?? 'any');
    const docs = comments.docs(start);
    const defaultValue = literalOf(keys.get('defaultValue')?.value);
    if (defaultValue !== undefined) docs.default = defaultValue;
    if (literalOf(keys.get('deprecated')?.value) === true) docs.deprecated ??= true;
    return [{ name, type, start: written?.start ?? start, docs }, keys];
  };

  const member = (kind: MetadataMember['kind'], name: string, field: Field): MetadataMember[] => {
    const [head, keys] = typed(name, field);
    const option = (key: string, node = keys.get(key)?.value): ReturnType<typeof literalOf> =>
      literal(node, `\`${key}\` of \`${name}\``, 'it counts as left out');
    // UI5 has no hidden events.
    if (kind !== 'event' && option('visibility') === 'hidden') return [];
    const multiple = option('multiple');
    const written = keys.get('altTypes')?.value;
    const altTypes = written && unwrap(written);
    const firstAlternative = altTypes?.type === 'ArrayExpression' ? altTypes.elements[0] : altTypes;
    const parameters = fields(keys.get('parameters')?.value, `the parameters of \`${name}\``);
    return [
      {
        ...head,
        kind,
        multiple: Boolean(multiple ?? kind === 'aggregation'),
        bindable: Boolean(option('bindable')),
        singularName: option('singularName')?.toString(),
        alternativeType: firstAlternative ? option('altTypes', firstAlternative)?.toString() : undefined,
        allowsPreventDefault: Boolean(option('allowPreventDefault')),
        parameters: [...parameters].map(([key, parameter]) => typed(key, parameter)[0]),
      },
    ];
  };

  const top = fields(value, 'the metadata');
  const members = Object.entries(sections).flatMap(([key, kind]) =>
    [...fields(top.get(key)?.value, `\`${key}\``)].flatMap(([name, field]) => member(kind, name, field)),
  );
  return { members, gaps };
}
