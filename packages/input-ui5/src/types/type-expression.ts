/** A JSDoc type expression, as written. Names are not resolved. */
export type Expression =
  | { kind: 'name'; name: string; arguments: Expression[] }
  | { kind: 'literal'; value: string | number }
  | { kind: 'array'; items: Expression }
  | { kind: 'tuple'; items: Expression[] }
  | { kind: 'union'; members: Expression[] }
  | { kind: 'record'; fields: { name: string; type: Expression; optional: boolean }[] }
  | { kind: 'typeof'; name: string }
  | FunctionExpression;

export interface FunctionExpression {
  kind: 'function';
  parameters: { type: Expression; optional: boolean; rest: boolean }[];
  returns?: Expression;
  receiver?: Expression;
  /** What `new` makes of it. */
  constructs?: Expression;
}

const maxDepth = 40;
const namePattern = /module:[\p{ID_Continue}$@/.~#-]+|[\p{ID_Start}$_][\p{ID_Continue}$.~#/]*/uy;
const keyPattern = /[\p{ID_Continue}$-]+/uy;
const stringPattern = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/y;
const numberPattern = /-?\d{1,20}(?:\.\d{1,20})?/y;

const named = (name: string): Expression => ({ kind: 'name', name, arguments: [] });
const unquote = (text: string): string => text.slice(1, -1).replace(/\\(.)/g, '$1');

class Unreadable extends Error {}

/** A recursive-descent parser of Closure's grammar, with the TypeScript forms that UI5's sources mix in. */
class Parser {
  readonly #text: string;
  #position = 0;
  #depth = 0;

  constructor(text: string) {
    this.#text = text;
    this.#advance(0);
  }

  whole(): Expression {
    const expression = this.#union();
    const optional = this.#take('=');
    if (this.#peek() !== '') this.#fail('the end');
    return optional ? { kind: 'union', members: [expression, named('undefined')] } : expression;
  }

  #fail(expected: string): never {
    throw new Unreadable(`${expected} is expected at character ${this.#position + 1}`);
  }

  /** Moves past a token and the white space after it. */
  #advance(length: number): void {
    const text = this.#text;
    let position = this.#position + length;
    while (position < text.length && text.charCodeAt(position) <= 32) position++;
    this.#position = position;
  }

  #peek(): string {
    return this.#text.charAt(this.#position);
  }

  #take(token: string): boolean {
    const found = this.#text.startsWith(token, this.#position);
    if (found) this.#advance(token.length);
    return found;
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#position;
    const found = pattern.exec(this.#text)?.[0];
    if (found !== undefined) this.#advance(found.length);
    return found;
  }

  #list<Item>(end: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.#take(end)) {
      items.push(item());
      if (!this.#take(',') && !this.#take(';') && this.#peek() !== end) this.#fail(`"${end}"`);
    }
    return items;
  }

  #union(): Expression {
    const first = this.#operand();
    if (this.#peek() !== '|') return first;
    const members = [first];
    while (this.#take('|')) members.push(this.#operand());
    return { kind: 'union', members };
  }

  #descend(): void {
    if (++this.#depth > maxDepth) throw new Unreadable(`it is nested more than ${maxDepth} deep`);
  }

  #operand(): Expression {
    const depth = this.#depth;
    this.#descend();
    let nullable = this.#take('?');
    if (!nullable) this.#take('!');
    // A lone `?` is the unknown type. The end of the text is an empty string, which every string includes.
    const isLone = nullable && ',)>|}]='.includes(this.#peek());
    let expression = isLone ? named('any') : this.#primary();
    nullable &&= !isLone;
    while (this.#take('[]')) {
      this.#descend();
      expression = { kind: 'array', items: expression };
    }
    if (this.#take('?')) nullable = true;
    this.#depth = depth;
    return nullable ? { kind: 'union', members: [expression, named('null')] } : expression;
  }

  #primary(): Expression {
    const name = this.#match(namePattern);
    if (name !== undefined) return this.#named(name);
    if (this.#take('*')) return named('any');
    if (this.#take('{')) return { kind: 'record', fields: this.#list('}', () => this.#field()) };
    if (this.#take('[')) return { kind: 'tuple', items: this.#list(']', () => this.#union()) };
    if (this.#take('(')) {
      const inner = this.#union();
      return this.#take(')') ? inner : this.#fail('")"');
    }
    const string = this.#match(stringPattern);
    if (string !== undefined) return { kind: 'literal', value: unquote(string) };
    return { kind: 'literal', value: Number(this.#match(numberPattern) ?? this.#fail('a type')) || 0 };
  }

  #named(name: string): Expression {
    if (name === 'function' && this.#take('(')) return this.#function();
    if (name === 'typeof') return { kind: 'typeof', name: this.#match(namePattern) ?? this.#fail('a name') };
    if (!this.#take('<')) return named(name);
    return { kind: 'name', name: name.replace(/\.$/, ''), arguments: this.#list('>', () => this.#union()) };
  }

  #field(): { name: string; type: Expression; optional: boolean } {
    const quoted = this.#match(stringPattern);
    const name = quoted === undefined ? (this.#match(keyPattern) ?? this.#fail('a key')) : unquote(quoted);
    const marked = this.#take('?') || this.#take('=');
    const type = this.#take(':') ? this.#union() : named('any');
    return { name, type, optional: this.#take('=') || marked };
  }

  #function(): Expression {
    const result: FunctionExpression = { kind: 'function', parameters: [] };
    this.#list(')', () => {
      if (this.#take('this:')) result.receiver = this.#union();
      else if (this.#take('new:')) result.constructs = this.#union();
      else {
        const rest = this.#take('...');
        const type = rest && this.#peek() === ')' ? named('any') : this.#union();
        result.parameters.push({ type, optional: this.#take('='), rest });
      }
    });
    // The result binds tighter than `|`: `function() : string|undefined` is a function or nothing.
    if (this.#take(':')) result.returns = this.#operand();
    return result;
  }
}

/** Parses a type expression, or says why it cannot be read. */
export function parseTypeExpression(text: string): { expression: Expression } | { error: string } {
  try {
    return { expression: new Parser(text).whole() };
  } catch (error) {
    if (error instanceof Unreadable) return { error: error.message };
    throw error;
  }
}
