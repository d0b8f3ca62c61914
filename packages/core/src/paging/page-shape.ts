import type { Operation, Parameter, ResponseHeader } from '../model/operations.js';
import type { Type } from '../model/types.js';
import { type Field, type Fields, isFlag, isList, isNumber, isText, pageReply } from './fields.js';
import { fieldNames, nextHeaderName } from './vocabulary.js';

/** Where an envelope is unwrapped, the list stands in its data, and the other facts may also stand beside that. */
function fieldsOf(type: Type, unwrap: string | undefined, fields: Fields): Field[] {
  const all = fields.ofReply(type);
  const data = unwrap === undefined ? undefined : all.find(({ path }) => path[0] === unwrap);
  if (!data) return all;
  const inside = fields.ofReply(data.type).map((field) => ({ ...field, path: [...data.path, ...field.path] }));
  return [...inside, ...all.filter((field) => field.path[0] !== unwrap && !isList(field))];
}

/** What the described reply of an operation offers for paging. */
export class PageShape {
  readonly all: Field[];
  readonly #headers: ResponseHeader[];
  readonly #fields: Fields;
  readonly #operation: Operation;
  #list: [Field | undefined] | undefined;

  constructor(operation: Operation, fields: Fields) {
    const reply = pageReply(operation);
    this.all = reply ? fieldsOf(reply.type, operation.policy?.envelope?.unwrap, fields) : [];
    this.#headers = reply?.response.headers ?? [];
    this.#fields = fields;
    this.#operation = operation;
  }

  /** The outermost field of such a name and type. */
  find(name: RegExp | string, test: (field: Field) => boolean): Field | undefined {
    return this.all.find(
      (field) => (typeof name === 'string' ? field.name === name : name.test(field.name)) && test(field),
    );
  }

  get hasLinkHeader(): boolean {
    // GitHub's cursors are often the only place that tells of it.
    const mentions = ({ name, docs }: Parameter): boolean =>
      /^(cursor|after)$/.test(name) && /\blink`? header/i.test(docs?.description ?? '');
    return (
      this.#headers.some(({ name }) => this.#fields.plain(name) === 'link') || this.#operation.parameters.some(mentions)
    );
  }

  get nextHeader(): string | undefined {
    return this.#headers.find(({ name }) => nextHeaderName.test(this.#fields.plain(name)))?.name;
  }

  get hasMore(): Field | undefined {
    return this.find(fieldNames.hasMore, isFlag);
  }

  /** Spring's `Page` and `Slice`, or its `PagedModel`, whose facts stand in `page`. Their `number` counts from 0. */
  get springNumber(): Field | undefined {
    const isSpring = this.find(/^(totalelements|numberofelements)$/, isNumber);
    return isSpring && this.find('number', isNumber);
  }

  /** A bare `count` beside the list is Django's and .NET's total. Clients see when it is only the page's length. */
  get total(): Field | undefined {
    const isTotal = (field: Field): boolean =>
      isNumber(field) && !/\b(this|current) (page|response)|returned/i.test(field.docs?.description ?? '');
    return this.find(fieldNames.total, isNumber) ?? this.find('count', isTotal);
  }

  /** The field that holds the URL of the next page, or with `vague` one that may. */
  nextUrl(vague: boolean): Field | undefined {
    return this.all.find((field) => {
      if (!isText(field) && field.type.kind !== 'unknown') return false;
      if (fieldNames.nextUrl.test(field.name)) return true;
      const holder = this.#fields.plain(field.path.at(-2) ?? '');
      if (fieldNames.href.test(field.name)) return fieldNames.next.test(holder);
      if (!fieldNames.next.test(field.name)) return false;
      const format = field.type.kind === 'string' ? field.type.format : undefined;
      const prose = `${format} ${field.docs?.description} ${field.docs?.examples?.[0]}`;
      return vague || holder.startsWith('link') || /\b(ur[li]|link|https?)\b/i.test(prose);
    });
  }

  /** The list of items: the only one, or else the one that its name, the operation's or its content singles out. */
  get list(): Field | undefined {
    this.#list ??= [this.#findList()];
    return this.#list[0];
  }

  #findList(): Field | undefined {
    let lists = this.all.filter((field) => isList(field) && !fieldNames.notItems.test(field.name));
    const narrow = (test: (list: Field) => boolean): boolean => {
      const passed = lists.filter(test);
      if (passed.length > 0) lists = passed;
      return passed.length > 0;
    };
    if (lists.length < 2) return lists[0];
    narrow(({ path }) => !path.slice(0, -1).some((key) => /^(meta|links|pagina|paging)/.test(this.#fields.plain(key))));
    if (narrow(({ name }) => fieldNames.items.test(name))) return lists[0];
    const { name, path } = this.#operation;
    const subjects = [name, path.replace(/\{[^}]*\}|\.json$/g, '')].map((text) => this.#fields.plain(text));
    narrow((list) => subjects.some((subject) => subject.endsWith(list.name)));
    narrow((list) => !fieldNames.leftovers.test(list.name));
    narrow((list) => this.itemFields(list).length > 0);
    narrow((list) => list.name !== 'messages');
    return lists.length === 1 ? lists[0] : undefined;
  }

  itemFields({ type }: Field): Field[] {
    return type.kind === 'array' ? this.#fields.within(this.#fields.whole(type.items)) : [];
  }
}
