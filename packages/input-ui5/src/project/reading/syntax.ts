import type { Docs } from '@tapweave/core';
import type { Comment, Node } from 'oxc-parser';
import { toMarkdown } from '../../reading/markdown.js';

/** The expression without the parentheses and type assertions around it. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TSNonNullExpression':
      return unwrap(node.expression);
    default:
      return node;
  }
}

/** The value of a literal string, number or boolean. */
export function literalOf(given: Node | undefined): string | number | boolean | undefined {
  const node = given && unwrap(given);
  if (node?.type === 'TemplateLiteral')
    return node.quasis.length === 1 ? (node.quasis[0]?.value.cooked ?? '') : undefined;
  const value = node?.type === 'Literal' ? node.value : undefined;
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? value : undefined;
}

/** The name of a member of a class or object, unless it is computed. */
export function keyOf({ key, computed }: { key: Node; computed: boolean }): string | undefined {
  return key.type === 'Identifier' && !computed ? key.name : literalOf(key)?.toString();
}

/** A key of an object literal. */
export interface Field {
  start: number;
  value: Node;
}

/** The keys of an object literal. `onOther` gets each spread and computed key, or the node if it is no such literal. */
export function fieldsOf(given: Node, onOther: (node: Node) => void = () => undefined): Map<string, Field> {
  const node = unwrap(given);
  const fields = new Map<string, Field>();
  if (node.type !== 'ObjectExpression') onOther(node);
  for (const property of node.type === 'ObjectExpression' ? node.properties : []) {
    const key = property.type === 'Property' ? keyOf(property) : undefined;
    if (property.type !== 'Property' || key === undefined) onOther(property);
    else fields.set(key, { start: property.start, value: property.value });
  }
  return fields;
}

/** Finds the JSDoc comment that stands before a node. */
export class DocComments {
  /** Each comment's text without its stars, by the offset of the code that follows it. */
  readonly #byStart = new Map<number, string>();

  constructor(text: string, comments: Comment[]) {
    const space = /\s*/y;
    let pending: string | undefined;
    for (const [index, { type, value, end }] of comments.entries()) {
      if (type === 'Block' && value.startsWith('*')) pending = value.replace(/^[ \t]*\* ?/gm, '').trim();
      space.lastIndex = end;
      const next = end + (space.exec(text)?.[0].length ?? 0);
      if (comments[index + 1]?.start === next) continue;
      if (pending !== undefined) this.#byStart.set(next, pending);
      pending = undefined;
    }
  }

  /** The text after a tag such as `@since`, if the comment has it. */
  tag(start: number, name: string): string | undefined {
    const tags = this.#byStart.get(start)?.split(/(?:^|\s)@(?=[a-z]+(?:\s|$))/) ?? [];
    return tags
      .slice(1)
      .find((tag) => tag.split(/\s/, 1)[0] === name)
      ?.slice(name.length)
      .trim();
  }

  docs(start: number): Docs {
    const [text = ''] = this.#byStart.get(start)?.split(/(?:^|\s)@(?=[a-z]+(?:\s|$))/, 1) ?? [];
    const [since, deprecated, experimental] = ['since', 'deprecated', 'experimental'].map((tag) =>
      this.tag(start, tag),
    );
    return {
      ...(text && { description: toMarkdown(text) }),
      ...(since && { since }),
      ...(deprecated !== undefined && { deprecated: toMarkdown(deprecated) || true }),
      ...(experimental !== undefined && { experimental: toMarkdown(experimental) || true }),
    };
  }
}
