import type {
  ClassDeclaration,
  Declaration,
  InterfaceDeclaration,
  Member,
  MethodMember,
  Signature,
  Type,
} from '@tapweave/core';
import { undocumentedResults } from '../declarations/signatures.js';
import * as t from '../model-types.js';
import { Assignability, instantiate } from './assignability.js';

type Holder = ClassDeclaration | InterfaceDeclaration;

/** A holder's own members by name, and the same for its base. */
interface Table {
  holder: Holder;
  members: Map<string, Member>;
  base: Table | undefined;
  /** The optional members of its interfaces that it lacks. They are not declared, but later members must fit them. */
  unwritten: Member[];
}

const memberKey = (member: Member): string =>
  member.static ? `static ${member.name}` : member.name.includes(' ') ? ` ${member.name}` : member.name;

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

/** An override that documents no result, or only a base class of the inherited one, has the inherited result. */
function withInheritedResult(own: Member, inherited: Member, assignability: Assignability): Member {
  if (own.kind === 'field' || inherited.kind === 'field') return own;
  const [first] = inherited.signatures;
  if (first === undefined || first.typeParameters !== undefined) return own;
  const isVague = (type: Type): boolean =>
    type === undocumentedResults.command ||
    type === undocumentedResults.query ||
    (type.kind === 'reference' && first.returns.kind === 'reference' && assignability.holds(first.returns, type));
  const needsResult = ({ returns }: Signature): boolean =>
    isVague(returns) && !assignability.holds(returns, first.returns);
  if (!own.signatures.some(needsResult)) return own;
  const signatures = own.signatures.map((each) => (needsResult(each) ? { ...each, returns: first.returns } : each));
  return { ...own, signatures };
}

/** The inherited signatures that none of the method's own can stand in for. */
function missingSignatures(own: MethodMember, required: MethodMember, assignability: Assignability): Signature[] {
  return required.signatures.filter((target) => !own.signatures.some((each) => assignability.overrides(each, target)));
}

function withFittingType(own: Member, required: Member, assignability: Assignability): Member | undefined {
  if (own.kind !== 'field' && required.kind !== 'field') {
    const missing = missingSignatures(own, required, assignability);
    return missing.length === 0 ? own : { ...own, signatures: [...own.signatures, ...missing] };
  }
  if (own.kind !== 'field' || required.kind !== 'field') return undefined;
  if (assignability.holds(own.type, required.type)) return own;
  // A class and its base can each have a nested enum or class of one name.
  const isNested = own.type.kind === 'operator' && required.type.kind === 'operator';
  return isNested ? { ...own, type: t.intersection(own.type, required.type) } : undefined;
}

/** What `own` must be to stand in for `required`: itself if it already can, and nothing if no such member can. */
function conform(own: Member, required: Member, assignability: Assignability): Member | undefined {
  let member = withFittingType(own, required, assignability);
  if (member?.protected === 'enforced' && required.protected !== 'enforced')
    member = { ...member, protected: 'advised' };
  if (!member?.optional || required.optional) return member;
  const { optional: _, ...present } = member;
  return present;
}

/**
 * Makes each class and interface a valid subtype of what it extends and implements, which JavaScript never asked of it.
 * A method that conflicts keeps its own signatures and gains the inherited ones as overloads.
 */
class Reconciler {
  readonly #declarations: Map<string, Declaration>;
  readonly #tables = new Map<string, Table>();
  /** The interfaces that each class claims. It gets one back once that is proved, so that nothing rests on a false claim. */
  readonly #claimed = new Map<Declaration, Type[]>();

  constructor(declarations: Map<string, Declaration>) {
    this.#declarations = declarations;
    for (const each of declarations.values())
      if (each.kind === 'class') this.#claimed.set(each, each.implements.splice(0));
  }

  tableOf(type: Type | undefined): Table | undefined {
    const holder = type?.kind === 'reference' ? this.#declarations.get(type.id) : undefined;
    if (holder?.kind !== 'class' && holder?.kind !== 'interface') return undefined;
    const known = this.#tables.get(holder.id);
    if (known !== undefined) return known;

    const table: Table = { holder, members: new Map(), base: undefined, unwritten: [] };
    this.#tables.set(holder.id, table);
    table.base = this.tableOf(holder.kind === 'class' ? holder.extends : holder.extends[0]);
    const assignability = new Assignability(this.#declarations, holder.id);
    if (holder.kind === 'interface' && holder.derived) this.#replaceConflicts(holder, table, assignability);
    else this.#extend(table, assignability);
    if (holder.kind === 'class') {
      for (const each of this.#claimed.get(holder) ?? []) {
        if (this.#implement(table, this.tableOf(each), assignability)) holder.implements.push(each);
      }
    }
    const members = [...table.members.values()];
    const { unwritten } = table;
    holder.members = unwritten.length === 0 ? members : members.filter((member) => !unwritten.includes(member));
    return table;
  }

  #extend(table: Table, assignability: Assignability): void {
    for (const own of table.holder.members) {
      const key = memberKey(own);
      const inherited = own.kind === 'constructor' ? undefined : lookUp(table.base, key);
      const member = inherited
        ? conform(withInheritedResult(own, inherited, assignability), inherited, assignability)
        : own;
      if (member !== undefined) table.members.set(key, member);
    }
  }

  /** Settings and event parameters are plain data, so one that differs from the inherited one replaces it. */
  #replaceConflicts(holder: InterfaceDeclaration, table: Table, assignability: Assignability): void {
    const conflicts: Type[] = [];
    for (const own of holder.members) {
      const key = memberKey(own);
      table.members.set(key, own);
      const inherited = lookUp(table.base, key);
      if (inherited && conform(own, inherited, assignability) !== own) conflicts.push(t.literal(own.name));
    }
    if (conflicts.length === 0) return;
    holder.extends = holder.extends.map((base) => t.external('Omit', base, t.union(conflicts)));
  }

  /** Gives the class what the interface requires, and tells whether that is possible. */
  #implement(table: Table, implemented: Table | undefined, assignability: Assignability): boolean {
    const changes = new Map<string, Member>();
    for (let each = implemented; each !== undefined; each = each.base) {
      for (const key of each.members.keys()) {
        const required = lookUp(implemented, key);
        const actual = lookUp(table, key);
        if (required === undefined) continue;
        if (actual === undefined && required.optional) table.unwritten.push(required);
        const member = actual === undefined ? required : conform(actual, required, assignability);
        if (member === undefined) return false;
        // A class repeats the marker of an interface that it names, even if its base has it.
        if (member !== actual || (member.kind === 'field' && each === implemented)) changes.set(key, member);
      }
    }
    const fields = [...changes].filter(([, { kind }]) => kind === 'field');
    table.members = new Map([...fields, ...table.members, ...changes]);
    return true;
  }
}

/** Changes the members and bases of the declarations in place. */
export function reconcileOverrides(declarations: Map<string, Declaration>): void {
  const reconciler = new Reconciler(declarations);
  // Whether one handler can stand in for another depends on how the parameters of their events are settled.
  const isEventParameters = (each: Declaration): boolean => each.id.includes('#parameters:');
  const all = [...declarations.values()];
  for (const { id } of [...all.filter(isEventParameters), ...all]) reconciler.tableOf(t.reference(id));
}
