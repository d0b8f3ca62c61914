import type {
  ClassDeclaration,
  Declaration,
  InterfaceDeclaration,
  Member,
  MethodMember,
  Signature,
  Type,
} from '@tapweave/core';
import { Assignability, instantiate } from './assignability.js';
import * as t from './model-types.js';
import { undocumentedResults } from './signatures.js';

type Holder = ClassDeclaration | InterfaceDeclaration;

/** A holder's own members by name, and the same for its base. */
interface Table {
  holder: Holder;
  members: Map<string, Member>;
  base: Table | undefined;
}

const keyOf = (member: Member): string => (member.static ? `static ${member.name}` : ` ${member.name}`);

/** The member as a subclass sees it. Settings pass their type parameter on, while classes extend with the defaults. */
function asInherited(member: Member, holder: Holder): Member {
  if (holder.derived || !holder.typeParameters?.length) return member;
  if (member.kind === 'field') return { ...member, type: instantiate(member.type, holder) };
  const signatures = member.signatures.map((signature) => {
    const type = instantiate({ kind: 'function', signature }, holder);
    return type.kind === 'function' ? type.signature : signature;
  });
  return { ...member, signatures };
}

function lookUp(start: Table | undefined, key: string): Member | undefined {
  for (let table = start; table !== undefined; table = table.base) {
    const member = table.members.get(key);
    if (member !== undefined) return asInherited(member, table.holder);
  }
  return undefined;
}

function withInheritedResults(own: MethodMember, inherited: MethodMember, assignability: Assignability): Signature[] {
  const [first] = inherited.signatures;
  if (first === undefined || first.typeParameters !== undefined) return own.signatures;
  return own.signatures.map((signature) => {
    const { returns } = signature;
    const isUndocumented = returns === undocumentedResults.command || returns === undocumentedResults.query;
    return isUndocumented && !assignability.holds(returns, first.returns)
      ? { ...signature, returns: first.returns }
      : signature;
  });
}

/** What `own` must be to stand in for `required`, or nothing if no member of its kind can. */
function conform(own: Member, required: Member, assignability: Assignability): Member | undefined {
  let result = own;
  if (own.kind === 'field' || required.kind === 'field') {
    if (own.kind !== 'field' || required.kind !== 'field') return undefined;
    if (!assignability.holds(own.type, required.type)) {
      // Two nested enums or classes of one name, or the lists of checked names.
      const isObject = ({ kind }: Type): boolean =>
        kind === 'operator' || (kind === 'external' && own.constant === true);
      if (!isObject(own.type) || !isObject(required.type)) return undefined;
      if (own.type.kind === 'operator') result = { ...own, type: t.intersection(own.type, required.type) };
    }
  } else {
    const signatures = withInheritedResults(own, required, assignability);
    const missing = required.signatures.filter(
      (target) => !signatures.some((source) => assignability.overrides(source, target)),
    );
    result = { ...own, signatures: [...signatures, ...missing] };
  }
  if (result.protected === 'enforced' && required.protected !== 'enforced')
    result = { ...result, protected: 'advised' };
  if (!result.optional || required.optional) return result;
  const { optional: _, ...present } = result;
  return present;
}

/**
 * Makes each class and interface a valid subtype of what it extends and implements, which JavaScript never asked of it.
 * A method that conflicts keeps its own signatures and gains the inherited ones as overloads.
 */
class Reconciler {
  readonly #declarations: Map<string, Declaration>;
  readonly #tables = new Map<string, Table>();

  constructor(declarations: Map<string, Declaration>) {
    this.#declarations = declarations;
  }

  tableOf(type: Type | undefined): Table | undefined {
    const holder = type?.kind === 'reference' ? this.#declarations.get(type.id) : undefined;
    if (holder?.kind !== 'class' && holder?.kind !== 'interface') return undefined;
    const known = this.#tables.get(holder.id);
    if (known !== undefined) return known;

    const table: Table = { holder, members: new Map(), base: undefined };
    this.#tables.set(holder.id, table);
    table.base = this.tableOf(holder.kind === 'class' ? holder.extends : holder.extends[0]);
    const assignability = new Assignability(this.#declarations, holder.id);
    if (holder.kind === 'interface' && holder.derived) this.#replaceConflicts(holder, table, assignability);
    else this.#extend(table, assignability);
    if (holder.kind === 'class') for (const each of holder.implements) this.#implement(table, each, assignability);
    holder.members = [...table.members.values()];
    return table;
  }

  #extend(table: Table, assignability: Assignability): void {
    for (const own of table.holder.members) {
      const key = keyOf(own);
      const inherited = own.kind === 'constructor' ? undefined : lookUp(table.base, key);
      const member = inherited === undefined ? own : conform(own, inherited, assignability);
      if (member !== undefined) table.members.set(key, member);
    }
  }

  /** Settings and event parameters are plain data, so one that differs from the inherited one replaces it. */
  #replaceConflicts(holder: InterfaceDeclaration, table: Table, assignability: Assignability): void {
    const conflicts: Type[] = [];
    for (const own of holder.members) {
      table.members.set(keyOf(own), own);
      const inherited = lookUp(table.base, keyOf(own));
      if (inherited === undefined) continue;
      const fits =
        own.kind === 'field' || inherited.kind === 'field'
          ? own.kind === 'field' && inherited.kind === 'field' && assignability.holds(own.type, inherited.type)
          : inherited.signatures.every((target) =>
              own.signatures.some((each) => assignability.overrides(each, target)),
            );
      if (!fits || (own.optional && !inherited.optional)) conflicts.push(t.literal(own.name));
    }
    if (conflicts.length > 0)
      holder.extends = holder.extends.map((base) => t.external('Omit', base, t.union(conflicts)));
  }

  #implement(table: Table, type: Type, assignability: Assignability): void {
    const markers: [string, Member][] = [];
    const implemented = this.tableOf(type);
    for (let each = implemented; each !== undefined; each = each.base) {
      for (const key of each.members.keys()) {
        const required = lookUp(implemented, key);
        if (required === undefined || required.static || required.kind === 'constructor') continue;
        const actual = lookUp(table, key);
        if (actual === undefined) {
          if (required.optional) continue;
          if (required.kind === 'field') markers.push([key, required]);
          else table.members.set(key, required);
          continue;
        }
        const member = conform(actual, required, assignability);
        if (member === undefined || required.protected === 'enforced') {
          if (table.holder.kind === 'class')
            table.holder.implements = table.holder.implements.filter((other) => other !== type);
          return;
        }
        const grew =
          member.kind === 'method' && actual.kind === 'method' && member.signatures.length > actual.signatures.length;
        const differs = grew || member.protected !== actual.protected || member.optional !== actual.optional;
        if (table.members.has(key) || differs) table.members.set(key, member);
        else if (required.kind === 'field' && each === implemented) markers.push([key, member]);
      }
    }
    table.members = new Map([...markers, ...table.members]);
  }
}

/** Changes the members and bases of the declarations in place. */
export function reconcileOverrides(declarations: Map<string, Declaration>): void {
  const reconciler = new Reconciler(declarations);
  for (const id of declarations.keys()) reconciler.tableOf(t.reference(id));
}
