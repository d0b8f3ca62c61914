import type { Docs, GeneratedSymbol, Json, Model, Operation } from '@tapweave/core';
import { camelCase } from '@tapweave/typescript';

/** An operation, and the client's function for it. */
export interface Call {
  operation: Operation;
  symbol: GeneratedSymbol;
}

/** The SDK, or an object in it. */
export interface Group {
  docs?: Docs | undefined;
  groups: Map<string, Group>;
  methods: Map<string, Call>;
}

const textsOf = (value: Json | undefined): string[] => [value].flat().filter((part) => typeof part === 'string');

/** An object with a `then` could not be awaited or returned from an async function. */
const keyOf = (name: string): string => camelCase(name).replace(/^then$/, 'then_');

/** The names of the groups around an operation, outermost first. */
function pathOf({ extensions = {}, member, tags }: Operation): string[] {
  const stated = extensions['x-speakeasy-group'] ?? extensions['x-fern-sdk-group-name'];
  if (stated !== undefined) return textsOf(stated).flatMap((part) => part.split('.'));
  return textsOf(member?.group ?? tags[0]);
}

/** `issues/list-for-repo` in `issues` is `list-for-repo`, and `User_get` in `users` is `get`. */
function withoutGroup(name: string, group: string): string | undefined {
  const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();
  const wanted = letters(group);
  for (const { 0: gap, index } of name.matchAll(
    /[^\p{L}\p{N}]+|(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu,
  )) {
    const head = letters(name.slice(0, index));
    if (head.length > wanted.length) break;
    const isSingular = gap !== '' && [`${head}s`, `${head}es`, head.replace(/y$/, 'ies')].includes(wanted);
    if (head === '' || (head !== wanted && !isSingular)) continue;
    const rest = name.slice(index + gap.length).replace(/^(?:Controller|Service)[_.]/, '');
    if (/^\p{L}/u.test(rest)) return rest;
  }
  return undefined;
}

/** The names that a method could have, the best first. */
function methodNames({ operation, symbol }: Call, path: string[]): string[] {
  const { extensions = {}, member, name, originalName } = operation;
  const [stated] = textsOf(extensions['x-speakeasy-name-override'] ?? extensions['x-fern-sdk-method-name']);
  const whole = member?.name ?? name;
  const short = withoutGroup(whole, path.join(' ')) ?? withoutGroup(whole, path.at(-1) ?? '') ?? whole;
  const best = !member && originalName === undefined && stated ? stated : short;
  return [keyOf(best), keyOf(whole), symbol.name, `${symbol.name}Call`];
}

/** Gives each call the first of its names that no other wants as much, so that their order does not matter. */
function placeMethods(group: Group, calls: { call: Call; names: string[] }[]): void {
  const chosen = new Map<Call, string>();
  const taken = new Set(['', ...group.groups.keys()]);
  let waiting = calls;
  for (let rank = 0; waiting.length > 0; rank++) {
    const wish = ({ call, names }: (typeof calls)[number]): string => names[rank] ?? `${call.symbol.name}${rank}`;
    const counts = new Map<string, number>();
    for (const one of waiting) counts.set(wish(one), (counts.get(wish(one)) ?? 0) + 1);
    waiting = waiting.filter((one) => {
      const name = wish(one);
      // One that dropped nothing has no longer name to fall back on.
      const isOwn = rank === 0 && name === one.call.symbol.name;
      if (taken.has(name) || (counts.get(name) !== 1 && !isOwn)) return true;
      taken.add(name);
      chosen.set(one.call, name);
      return false;
    });
  }
  for (const { call } of calls) group.methods.set(chosen.get(call) ?? call.symbol.name, call);
}

/** Sorts the calls into groups. One without a group stands at the top. */
export function groupCalls(calls: Call[], { tags }: Model): Group {
  const root: Group = { groups: new Map(), methods: new Map() };
  const tagDocs = new Map(tags.map(({ name, docs }) => [name, docs]));
  const members = new Map<Group, { call: Call; names: string[] }[]>();
  for (const call of calls) {
    const path = pathOf(call.operation).filter(keyOf);
    let group = root;
    for (const key of path.map(keyOf)) {
      const inner: Group = group.groups.get(key) ?? { groups: new Map(), methods: new Map() };
      group.groups.set(key, inner);
      group = inner;
    }
    const tag = call.operation.tags.find((name) => name.includes(path.at(-1) ?? ''));
    if (tag !== undefined && group !== root) group.docs ??= tagDocs.get(tag);
    const member = { call, names: methodNames(call, path) };
    if (!members.get(group)?.push(member)) members.set(group, [member]);
  }
  for (const [group, inGroup] of members) placeMethods(group, inGroup);
  return root;
}
