// Reads a config in JavaScript or TypeScript as far as it is literal. None of it is run.
import { posix } from 'node:path';
import type { Report, SourceLocation, SourceText } from '@tapweave/core';
import { type CallExpression, type Node, type ObjectExpression, type Program, parseSync } from 'oxc-parser';
import { problems } from './problems.js';
import type { Setting, Value } from './setting.js';

interface Script {
  text: string;
  /** The values of the top-level constants. */
  constants: Map<string, Node>;
  /** The constants that are being read, so that a cycle ends. */
  open: Set<string>;
  /** What imports of the old tool's package stand for. */
  known: Record<string, string[]>;
  /** How many more nodes may be read. Constants that repeat each other can multiply. */
  budget: number;
  locate(offset: number): SourceLocation;
}

const code: Value = { code: true };
const wrappers = /^(?:TS(?:As|Satisfies|NonNull)Expression|TSTypeAssertion|ParenthesizedExpression)$/;
const changed = /(?<![\w$.])([\w$]+)(?:\.[\w$]+|\[[^\]\n]*\])+(?:\s*=(?![=>])|(?<=\.push|\.unshift|\.splice)\()/g;
const ownFolder = /^(?:__dirname|import\.meta\.dirname|process\.cwd\(\))$/;

const sourceOf = ({ start, end }: Node, { text }: Script): string => text.slice(start, end);

function readObject({ properties }: ObjectExpression, script: Script): Value {
  const entries = new Map<string, Setting>();
  for (const property of properties) {
    const at = script.locate(property.start);
    if (property.type === 'SpreadElement') {
      const { value } = read(property.argument, script);
      if (value instanceof Map) for (const [key, inner] of value) entries.set(key, inner);
      else entries.set(sourceOf(property, script).split('\n')[0] ?? '', { value: code, at });
      continue;
    }
    const { key, computed } = property;
    const name = key.type === 'Identifier' && !computed ? key.name : read(key, script).value;
    if (typeof name === 'string' || typeof name === 'number')
      entries.set(String(name), { ...read(property.value, script), at });
    else entries.set(`[${sourceOf(key, script)}]`, { value: code, at });
  }
  return entries;
}

function readCall({ callee, arguments: args }: CallExpression, script: Script): Value {
  const name = sourceOf(callee, script);
  if (/(?:^|\.)defineConfig$/.test(name) && args[0]) {
    const [config] = args;
    const body = config.type === 'ArrowFunctionExpression' ? config.body : config;
    const [only, ...more] = body.type === 'BlockStatement' ? body.body : [];
    const returned = only?.type === 'ReturnStatement' && more.length === 0 ? only.argument : undefined;
    return read(returned ?? body, script).value;
  }
  if (!/^(?:path\.)?(?:resolve|join)$/.test(name)) return code;
  const parts = args.map((part) => (ownFolder.test(sourceOf(part, script)) ? '.' : read(part, script).value));
  return parts.every((part) => typeof part === 'string') ? posix.join(...parts) : code;
}

function readName(name: string, at: SourceLocation, script: Script): Value {
  const constant = script.constants.get(name);
  if (name === 'undefined') return undefined;
  if (!constant) return Object.hasOwn(script.known, name) ? script.known[name]?.map((value) => ({ value, at })) : code;
  if (script.open.has(name)) return code;
  script.open.add(name);
  const { value } = read(constant, script);
  script.open.delete(name);
  return value;
}

function readValue(node: Node, at: SourceLocation, script: Script): Value {
  if (script.budget-- <= 0) return code;
  if (wrappers.test(node.type) && 'expression' in node) return read(node.expression as Node, script).value;
  switch (node.type) {
    case 'Literal':
      return 'regex' in node || typeof node.value === 'bigint' ? code : node.value;
    case 'TemplateLiteral': {
      const values = node.expressions.map((part) => read(part, script).value);
      if (!values.every((value) => typeof value === 'string' || typeof value === 'number')) return code;
      return node.quasis.map(({ value }, index) => `${value.cooked}${values[index] ?? ''}`).join('');
    }
    case 'ArrayExpression':
      return node.elements.flatMap((item) => {
        if (!item) return [];
        const setting = read(item.type === 'SpreadElement' ? item.argument : item, script);
        return item.type === 'SpreadElement' && Array.isArray(setting.value) ? setting.value : setting;
      });
    case 'ObjectExpression':
      return readObject(node, script);
    case 'CallExpression':
      return readCall(node, script);
    case 'Identifier':
      return readName(node.name, at, script);
    case 'MemberExpression': {
      const { value } = read(node.object, script);
      const found = value instanceof Map && !node.computed ? value.get(sourceOf(node.property, script)) : undefined;
      return found ? found.value : code;
    }
    case 'LogicalExpression': {
      const { value } = read(node.right, script);
      return { code: true, fallback: node.operator !== '&&' && typeof value === 'string' ? value : undefined };
    }
    default:
      return code;
  }
}

function read(node: Node, script: Script): Setting {
  const at = script.locate(node.start);
  return { value: readValue(node, at, script), at };
}

function findExport({ body }: Program, script: Script): Node | undefined {
  let exported: Node | undefined;
  for (const statement of body) {
    const inner = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (inner?.type === 'VariableDeclaration' && inner.kind === 'const') {
      for (const { id, init } of inner.declarations)
        if (id.type === 'Identifier' && init) script.constants.set(id.name, init);
    } else if (inner?.type === 'ExportDefaultDeclaration') exported = inner.declaration;
    else if (inner?.type === 'TSExportAssignment') exported = inner.expression;
    else if (inner?.type === 'ExpressionStatement' && inner.expression.type === 'AssignmentExpression') {
      if (sourceOf(inner.expression.left, script) === 'module.exports') exported = inner.expression.right;
    }
  }
  // A constant that a later statement changes no longer has its literal value.
  for (const [, name = ''] of script.text.matchAll(changed)) script.constants.delete(name);
  return exported;
}

/** The value that a config exports, or nothing if it cannot be read. `known` holds lists that it may import. */
export function readScript({ name, text }: SourceText, known: Script['known'], report: Report): Setting | undefined {
  const isJson = /\.json[c5]?$/.test(name);
  const source = isJson ? `(${text}\n)` : text;
  const starts = [
    isJson ? 1 : 0,
    ...Array.from(source.matchAll(/\r\n?|\n/g), ({ 0: end, index }) => index + end.length),
  ];
  const locate = (offset: number): SourceLocation => {
    const line = Math.max(
      0,
      starts.findLastIndex((start) => start <= offset),
    );
    return { file: name, line: line + 1, column: Math.max(0, offset - (starts[line] ?? 0)) + 1 };
  };
  const { program, errors } = parseSync(isJson ? 'config.js' : name, source);
  const [error] = errors;
  if (error)
    return void report(problems.unreadable({ name, cause: `${error.message}.` }, locate(error.labels[0]?.start ?? 0)));

  const script: Script = { text: source, constants: new Map(), open: new Set(), known, budget: 50_000, locate };
  const [first] = program.body;
  const exported = isJson && first?.type === 'ExpressionStatement' ? first.expression : findExport(program, script);
  if (exported) return read(exported, script);
  return void report(problems.unreadable({ name, cause: 'it has no default export.' }, { file: name }));
}
