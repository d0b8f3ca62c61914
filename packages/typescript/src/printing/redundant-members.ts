// The compiler drops a member of a union that adds nothing to it, and typescript-eslint reports one. The type is the
// same without it.
import type { Type, UnionType } from '@tapweave/core';
import type { Resolve } from './declarations.js';
import { commentText, valueLiteral } from './escape.js';

/** Past this many unions within one, the rest count as types of their own. That also ends cycles. */
const mostUnions = 16;

const isPlainUnion = (type: Type): type is UnionType => type.kind === 'union' && !type.members.some(({ wide }) => wide);

/** The keyword that a type is printed as, if it is one that can take in other members. */
function keywordOf(type: Type): string | undefined {
  if (type.wide) return undefined;
  if (type.kind === 'string' || type.kind === 'number') {
    return type.implied ? 'unknown' : (type.kind === 'number' && type.exact) || type.kind;
  }
  return type.kind === 'boolean' || type.kind === 'unknown' || type.kind === 'never' ? type.kind : undefined;
}

/** What a member stands for, with references followed and unions opened. */
function leavesOf(member: Type, resolve: Resolve): Type[] {
  const leaves = [member];
  let unions = 0;
  for (let index = 0; index < leaves.length; ) {
    const found = resolve(leaves[index] as Type);
    if (isPlainUnion(found) && unions++ < mostUnions) {
      leaves.splice(index, 1);
      for (const inner of found.members) leaves.push(inner);
    } else leaves[index++] = found;
  }
  return leaves;
}

const opened = (members: Type[]): Type[] =>
  members.flatMap((member) => (isPlainUnion(member) ? opened(member.members) : member));

/** Listed values beside any `string` say what is usual, so they stay as a comment. */
function withKnownValues(member: Type, values: Type[]): Type {
  const keyword = keywordOf(member);
  const texts = values.flatMap((value) =>
    value.kind === 'literal' && typeof value.value === keyword && value.value !== '' ? valueLiteral(value.value) : [],
  );
  if (texts.length === 0 || keyword === 'boolean') return member;
  return { kind: 'raw', text: `${keyword} /* ${commentText([...new Set(texts)].join(', '))} */` };
}

function reduced(union: UnionType, resolve: Resolve): Type {
  const members = opened(union.members).map((type) => ({ type, leaves: leavesOf(type, resolve) }));
  const anything = members.find(({ leaves }) => leaves.some((leaf) => keywordOf(leaf) === 'unknown'));
  if (anything) return anything.type;

  const keywords = new Set(members.flatMap(({ leaves }) => leaves.map(keywordOf)));
  const isTakenIn = (leaf: Type): boolean =>
    leaf.kind === 'never' || (leaf.kind === 'literal' && leaf.value !== null && keywords.has(typeof leaf.value));
  const keyOf = (leaf: Type): unknown =>
    leaf.kind === 'literal' ? valueLiteral(leaf.value) : (keywordOf(leaf) ?? leaf);
  const seen = new Set<unknown>();
  const values: Type[] = [];
  const kept = members.filter(({ type, leaves }) => {
    const keys = new Set(leaves.filter((leaf) => !isTakenIn(leaf)).map(keyOf));
    if (keys.size === 0) for (const leaf of leaves) values.push(leaf);
    // Uses of one generic type differ in their arguments.
    const [key] = keys.size === 1 && !(type.kind === 'reference' && type.arguments) ? keys : [type];
    return keys.size > 0 && !seen.has(key) && seen.add(key);
  });
  const types = kept.map(({ type }) => (values.length > 0 ? withKnownValues(type, values) : type));
  return types.length > 1 ? { ...union, members: types } : (types[0] ?? { kind: 'never' });
}

/** The union as one flat list, without the members that others take in or repeat. */
export function withoutRedundant(union: UnionType, resolve: Resolve): Type {
  const { members } = union;
  const [first, second] = members;
  // Nearly all are an enum, or one type or `null`.
  if (members.length === 2 && first && second?.kind === 'literal' && second.value === null) {
    const found = resolve(first);
    if (first.kind !== 'union' && found.kind !== 'never' && keywordOf(found) !== 'unknown') return union;
  }
  return members.every(({ kind }) => kind === 'literal') ? union : reduced(union, resolve);
}
