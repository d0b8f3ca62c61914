import type { Docs, Json, ModelNode, Type } from '@tapweave/core';
import { htmlText, type Resolve } from '@tapweave/typescript';
import { externalLink } from '../links.js';
import { isNull, withoutNull } from '../nullability.js';

/** A row of a list of fields: a property, parameter, header or variant. */
export interface Field extends ModelNode {
  name: string;
  type: Type;
  required?: boolean;
  readOnly?: true;
  writeOnly?: true;
  /** Further facts, in the form of the constraints. */
  facts?: string[];
}

/** What the HTML of types needs from its page. */
export interface SchemaContext {
  markdown(text: string): string;
  resolve: Resolve;
  /** The link to the declaration with this id. */
  link(id: string): string;
}

/** More values than this move from a field's line to a list below it. */
const mostInlineValues = 4;
const longestFact = 200;

const isLiteral = (type: Type): boolean => type.kind === 'literal';
const code = (text: string): string => `<code>${htmlText(text)}</code>`;

function listsValues(members: Type[]): boolean {
  const literals = members.filter(isLiteral);
  return literals.length > mostInlineValues || literals.some((literal) => literal.docs?.description);
}

/** A type in a few words, with a link for each model. */
export function typeLabel(type: Type, context: SchemaContext): string {
  const inner = (item: Type): string => {
    const label = typeLabel(item, context);
    return label.includes(' | ') ? `(${label})` : label;
  };
  switch (type.kind) {
    case 'reference':
      return context.link(type.id);
    case 'string':
    case 'number': {
      const name = type.kind === 'number' && type.integer ? 'integer' : type.kind;
      return type.format ? `${name} <i>${htmlText(type.format)}</i>` : name;
    }
    case 'literal':
      return htmlText(JSON.stringify(type.value));
    case 'array':
      return `array of ${inner(type.items)}`;
    case 'tuple':
      return `[${[...type.items.map(inner), ...(type.rest ? [`…${inner(type.rest)}`] : [])].join(', ')}]`;
    case 'map':
      return type.values.kind === 'unknown' ? 'object' : `map of ${inner(type.values)}`;
    case 'union': {
      const hides = listsValues(type.members);
      const labels = type.members.map((member) =>
        hides && isLiteral(member) && !isNull(member) ? 'enum' : typeLabel(member, context),
      );
      return [...new Set(labels)].join(' | ') || 'never';
    }
    case 'intersection':
      return [...new Set(type.members.map(inner))].join(' &amp; ');
    case 'raw':
      return htmlText(type.text);
    case 'unknown':
      return 'any';
    default:
      return type.kind;
  }
}

const limitWords = Object.entries({
  minimum: '≥ #',
  exclusiveMinimum: '&gt; #',
  maximum: '≤ #',
  exclusiveMaximum: '&lt; #',
  multipleOf: 'multiple of #',
  minLength: 'length ≥ #',
  maxLength: 'length ≤ #',
  minItems: 'items ≥ #',
  maxItems: 'items ≤ #',
  minProperties: 'keys ≥ #',
  maxProperties: 'keys ≤ #',
  uniqueItems: 'unique items',
});

function constraints(type: Type): string[] {
  if (type.kind === 'union') {
    const [only, ...others] = withoutNull(type.members);
    return only && others.length === 0 ? constraints(only) : [];
  }
  const facts: string[] = [];
  for (const [key, wording] of limitWords) {
    const limit: unknown = Reflect.get(type, key);
    if (limit !== undefined) facts.push(wording.replace('#', String(Number(limit))));
  }
  if (type.kind === 'string' && type.pattern) facts.push(`matches ${code(type.pattern)}`);
  return facts;
}

function valueFact(label: string, value: Json | undefined): string[] {
  const text = value === undefined ? '' : JSON.stringify(value);
  return text && text.length <= longestFact ? [`${label} ${code(text)}`] : [];
}

/** A node's prose: its description, why it is deprecated, and its links. */
export function proseHtml(docs: Docs | undefined, { markdown }: SchemaContext, fallback = docs?.summary): string {
  const parts = [
    docs?.description ?? fallback,
    typeof docs?.deprecated === 'string' && `**Deprecated:** ${docs.deprecated}`,
  ];
  let html = parts.map((text) => (text ? markdown(text) : '')).join('');
  for (const { url, title } of docs?.links ?? []) html += `<p>${externalLink(url, title ?? url)}</p>`;
  return html && `<div class="md">${html}</div>`;
}

/** A node's constraints, default and example. */
export function factsHtml({ type, docs, facts = [] }: Pick<Field, 'type' | 'docs' | 'facts'>): string {
  const all = [
    ...facts,
    ...constraints(type),
    ...valueFact('default', docs?.default),
    ...valueFact('example', docs?.examples?.[0]),
  ];
  return all.length > 0 ? `<p class="facts">${all.join(' · ')}</p>` : '';
}

function fieldHtml(field: Field, context: SchemaContext): string {
  const flags = [
    field.required && '<em>required</em>',
    field.readOnly && '<small>read-only</small>',
    field.writeOnly && '<small>write-only</small>',
    field.docs?.deprecated && '<mark>deprecated</mark>',
  ].filter(Boolean);
  const head = [`<b>${htmlText(field.name)}</b>`, `<span>${typeLabel(field.type, context)}</span>`, ...flags].join(' ');
  const inside = structureHtml(field.type, context);
  const nested = inside.startsWith('<ul')
    ? `<details class="more"><summary>${nestedLabel(field.type)}</summary>${inside}</details>`
    : inside;
  return `<li>${head}${proseHtml(field.docs, context)}${factsHtml(field)}${nested}</li>`;
}

function nestedLabel(type: Type): string {
  if (type.kind === 'array') return nestedLabel(type.items);
  if (type.kind === 'map') return nestedLabel(type.values);
  if (type.kind === 'object')
    return type.properties.length === 1 ? '1 property' : `${type.properties.length} properties`;
  if (type.kind !== 'union') return 'Properties';
  const members = withoutNull(type.members);
  if (members.length === 1 && members[0]) return nestedLabel(members[0]);
  return `${members.length} ${members.every(isLiteral) ? 'values' : 'variants'}`;
}

/** A list of fields, or nothing if there are none. */
export function fieldsHtml(fields: Field[], context: SchemaContext): string {
  return fields.length > 0
    ? `<ul class="fields">${fields.map((field) => fieldHtml(field, context)).join('')}</ul>`
    : '';
}

function holdsFields(type: Type): boolean {
  if (type.kind === 'array') return holdsFields(type.items);
  if (type.kind === 'map') return holdsFields(type.values);
  if (type.kind === 'union' || type.kind === 'intersection') return type.members.some(holdsFields);
  return type.kind === 'object' && type.properties.length > 0;
}

function unionHtml(all: Type[], context: SchemaContext): string {
  const members = withoutNull(all);
  const literals = members.flatMap((member) => (member.kind === 'literal' ? [member] : []));
  const others = members.filter((member) => !isLiteral(member));
  let html = '';
  if (others.length === 1 && others[0]) html = structureHtml(others[0], context);
  else if (others.some(holdsFields)) {
    const variants = others.map((type, index) => ({ name: `Variant ${index + 1}`, type, docs: type.docs }));
    html = fieldsHtml(variants, context);
  }
  if (!listsValues(all)) return html;
  if (!literals.some(({ docs }) => docs?.description)) {
    return `${html}<p class="facts">one of ${literals.map(({ value }) => code(JSON.stringify(value))).join(' ')}</p>`;
  }
  const rows = literals.map(({ value, docs }) => `<li>${code(JSON.stringify(value))}${proseHtml(docs, context)}</li>`);
  return `${html}<ul class="fields">${rows.join('')}</ul>`;
}

/** What a type holds beyond its label: properties, variants or values. References are left to their links. */
export function structureHtml(type: Type, context: SchemaContext): string {
  switch (type.kind) {
    case 'object': {
      const { properties, patterns = [], additional } = type;
      const others = additional && additional.kind !== 'never' && additional.kind !== 'unknown';
      const fields = [
        ...properties,
        ...patterns.map(({ pattern, type }) => ({ name: `/${pattern}/`, type })),
        ...(others ? [{ name: 'any other key', type: additional }] : []),
      ];
      return fieldsHtml(fields, context);
    }
    case 'array':
      return structureHtml(type.items, context);
    case 'map':
      return structureHtml(type.values, context);
    case 'union':
      return unionHtml(type.members, context);
    case 'intersection':
      return type.members.map((member) => structureHtml(member, context)).join('');
    default:
      return '';
  }
}
