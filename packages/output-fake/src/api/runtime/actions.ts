// The declarations below are copied into `fake-api.ts` as text.
import { type Answer, type Asked, matches, type Paging, pageOf } from './lists.js';
import { type Data, fitted, isData, isList, type Rule, valueAt, withValue } from './rules.js';
import {
  type Collection,
  type Entry,
  entryAt,
  fill,
  freshEntry,
  hashOf,
  keyOf,
  type Links,
  linked,
  merged,
  stamped,
  type Table,
} from './store.js';

/** What an operation does to a collection. */
export interface Action {
  does: 'list' | 'create' | 'read' | 'replace' | 'change' | 'delete';
  on: Collection;
  status: number;
  /** The path parameters that choose the table, then those that narrow it, and the one that names an item. */
  scope?: string[];
  under?: string[];
  key?: string;
  /** The field of an item that repeats each path parameter. */
  links?: Record<string, string>;
  /** The collections whose items the path passes through, each with its own scope and then its key. */
  parents?: [parent: Collection, ...parameters: string[]][];
  /** How the reply shows an item, or with `isKey` its key, and where. */
  view?: { rule: Rule; make(index: number): unknown; at?: string[]; isKey?: true };
  /** Where the body has the item and the item its fields, those that are cleared if it lacks them, and their defaults. */
  takes?: { at?: string[]; into?: string[]; fields: string[]; defaults?: Data };
  /** A field, its place in the query, and the value that asks for all. */
  filters?: [field: string, query: string[], all?: string][];
  paging?: Paging;
  /** The reply for an item that is not there, unless it is then created, with the status `creates`. */
  missing?: Answer;
  creates?: number;
  hasLocation?: true;
}

export interface State {
  items: number;
  seed: object;
  tables: Map<string, Table>;
}

function tableName({ name }: Collection, scope: string[], { params }: Asked): string {
  return JSON.stringify([name, ...scope.map((parameter) => params[parameter])]);
}

function linksOf({ links = {} }: Action, parameters: string[], { params }: Asked): Links {
  return Object.entries(links).flatMap(
    ([name, field]): Links => (parameters.includes(name) ? [[field, params[name] ?? '']] : []),
  );
}

function tableOf(action: Action, asked: Asked, state: State): Table {
  const { on: collection, scope = [] } = action;
  const name = tableName(collection, scope, asked);
  const known = state.tables.get(name);
  if (known) return known;
  const given = valueAt(state.seed, [collection.name]);
  const seed =
    typeof given === 'function'
      ? (given as (parents: string[]) => unknown)(scope.map((one) => asked.params[one] ?? ''))
      : given;
  const entries = (isList(seed) ? seed : []).map(
    (value, index): Entry => ({ key: keyOf(collection, value) ?? String(index + 1), index, value, isGiven: true }),
  );
  const shift = scope.length > 0 ? hashOf(name) : 0;
  const table = { collection, entries, next: entries.length, shift, isSeeded: isList(seed), filled: new Set<string>() };
  state.tables.set(name, table);
  fill(table, Math.max(state.items, action.paging?.least ?? 0), linksOf(action, scope, asked));
  return table;
}

function shown({ view, on }: Action, { value, index }: Entry): unknown {
  return view && fitted(view.isKey ? valueAt(value, [on.key ?? '']) : value, view.rule, view.make(index));
}

function answerWith(action: Action, entry: Entry, { sample }: Asked, status = action.status): Answer {
  const { view } = action;
  return { status, body: view ? withValue(sample, view.at ?? [], shown(action, entry)) : sample };
}

function underOf({ under }: Action, { request }: Asked): string | undefined {
  return under && new URL(request.url).pathname.replace(/\/$/, '');
}

function listed(action: Action, table: Table, asked: Asked, state: State): Answer {
  const { scope = [], under: narrowing = [], filters = [], paging = {}, view } = action;
  const under = underOf(action, asked);
  const links = linksOf(action, narrowing, asked);
  if (under)
    fill(table, Math.max(state.items, paging.least ?? 0), linksOf(action, [...scope, ...narrowing], asked), under);
  const belongs = ({ value, isGiven, under: own }: Entry): boolean =>
    under && isGiven && links.length > 0
      ? links.every(([field, text]) => matches(valueAt(value, [field]), text))
      : own === under || (!under && isGiven === true);
  const passes = ({ value }: Entry): boolean =>
    filters.every(([field, path, all]) => {
      const wanted = valueAt(asked.query, path);
      return wanted === undefined || wanted === '' || wanted === all || matches(valueAt(value, [field]), wanted);
    });
  const entries = table.entries.filter((entry) => !entry.isDeleted && belongs(entry) && passes(entry));
  const bodyOf = (page: Entry[]): unknown =>
    withValue(
      asked.sample,
      view?.at ?? [],
      page.map((entry) => shown(action, entry)),
    );
  return { status: action.status, ...pageOf(entries, table.entries, paging, asked, bodyOf) };
}

/** Applies the steps of a JSON Patch that lead through objects, or to the end of a list. */
function withSteps(start: unknown, steps: unknown[]): unknown {
  return steps.filter(isData).reduce((value, { op, path, value: given }) => {
    const keys = String(path).split('/').slice(1);
    const at = keys.map((key) => key.replace(/~1/g, '/').replace(/~0/g, '~'));
    const list = valueAt(value, at.slice(0, -1));
    if (op !== 'add' && op !== 'replace' && op !== 'remove') return value;
    if (!isList(list)) return withValue(value, at, op === 'remove' ? undefined : given);
    const items = [...list];
    const last = at[at.length - 1];
    items.splice(last === '-' ? items.length : Number(last), Number(op !== 'add'), ...(op === 'remove' ? [] : [given]));
    return withValue(value, at.slice(0, -1), items);
  }, start);
}

/** The value after a request. Unless it only changes some fields, those that it leaves out are cleared. */
function written({ on, takes }: Action, old: unknown, { body }: Asked, how: Action['does']): unknown {
  const sent = valueAt(body, takes?.at ?? []);
  if (!isData(old)) return old;
  const own = [on.key, ...(on.created ?? []), ...(on.updated ?? [])];
  const base = stamped(old, [...(how === 'create' ? (on.created ?? []) : []), ...(on.updated ?? [])]);
  if (isList(sent)) return withSteps(base, sent);
  // What the server keeps stays its own, though an app sends back the item that it read.
  const isKept = (field: string): boolean =>
    how !== 'create' && own.includes(field) && (field !== on.key || /id$/i.test(field));
  const changes = Object.entries(isData(sent) ? sent : {}).filter(([field]) => !isKept(field));
  const into = takes?.into ?? [];
  if (how === 'change') return merged(base, withValue({}, into, Object.fromEntries(changes)));
  const cleared = (takes?.fields ?? []).flatMap((field): [string, unknown][] =>
    own.includes(field) ? [] : [[field, undefined]],
  );
  const before = valueAt(base, into);
  const after = { ...Object.fromEntries(cleared), ...takes?.defaults, ...Object.fromEntries(changes) };
  return withValue(base, into, { ...(isData(before) && before), ...after });
}

function created(action: Action, table: Table, asked: Asked, key?: string): Answer {
  const { on, scope = [], under: narrowing = [] } = action;
  const links = linksOf(action, [...scope, ...narrowing], asked);
  const fresh = freshEntry(table, links, new Set(table.entries.map((entry) => entry.key)));
  const { next } = table;
  const { index, value: made, key: usual } = fresh ?? { index: next, value: on.make(next), key: String(next + 1) };
  const value = written(action, made, asked, 'create');
  const wanted = key ?? keyOf(on, value) ?? usual;
  // Forms and tools send 0 or an empty text for an id that the server is to choose.
  const isTaken = table.entries.some((entry) => entry.key === wanted && !entry.isDeleted);
  const chosen = key ?? (isTaken || wanted === '' || wanted === '0' ? usual : wanted);
  const fixed: Links = on.key === undefined ? links : [...links, [on.key, chosen]];
  const typed = linked(made, fixed);
  const whole = fixed.reduce((result, [field]) => withValue(result, [field], valueAt(typed, [field])), value);
  const under = underOf(action, asked);
  const entry: Entry = { key: chosen, index, value: whole, isGiven: true, ...(under && { under }) };
  table.entries.push(entry);
  const answer = answerWith(action, entry, asked, action.creates);
  const location = `${asked.request.url.replace(/\/?(?:\?.*)?$/, '')}/${encodeURIComponent(chosen)}`;
  return action.hasLocation ? { ...answer, headers: { location } } : answer;
}

function existing(table: Table, key: string, links: Links): Entry | undefined {
  const { collection } = table;
  const known = entryAt(table, key);
  if (known || !collection.isOpen || table.isSeeded) return known;
  const index = /^[1-9]\d{0,5}$/.test(key) ? Number(key) - 1 : hashOf(key);
  const own: Links = collection.key === undefined ? [] : [[collection.key, key]];
  const entry = { key, index, value: linked(collection.make(index), [...links, ...own]) };
  table.entries.push(entry);
  return entry;
}

export function act(action: Action, asked: Asked, state: State): Answer {
  const { does, on, scope = [], parents = [], missing = { status: 404 } } = action;
  const isOrphan = parents.some(([parent, ...parameters]) => {
    const table = state.tables.get(tableName(parent, parameters.slice(0, -1), asked));
    return table && entryAt(table, asked.params[parameters[parameters.length - 1] ?? ''] ?? '')?.isDeleted;
  });
  if (isOrphan) return missing;
  const table = tableOf(action, asked, state);
  if (does === 'list') return listed(action, table, asked, state);
  if (does === 'create') return created(action, table, asked);
  const key =
    action.key === undefined ? keyOf(on, valueAt(asked.body, action.takes?.at ?? [])) : asked.params[action.key];
  const entry = key === undefined ? undefined : existing(table, key, linksOf(action, scope, asked));
  if (!entry || entry.isDeleted) return action.creates ? created(action, table, asked, key) : missing;
  if (does === 'delete') entry.isDeleted = true;
  else if (does !== 'read') {
    const value = written(action, entry.value, asked, does);
    const links = linksOf(action, scope, asked).map(([field]) => field);
    entry.value = links.reduce((result, field) => withValue(result, [field], valueAt(entry.value, [field])), value);
    entry.key = keyOf(on, value) ?? entry.key;
  }
  return answerWith(action, entry, asked);
}
