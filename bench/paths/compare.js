import { readFileSync } from 'node:fs';
import ts from 'typescript-5';

const options = { strict: true, noEmit: true, types: [], lib: ['lib.es5.d.ts'], target: ts.ScriptTarget.ES2022 };
const libraries = new Map();
const depthLimit = 24;

function compile(texts) {
  const getSourceFile = (name) => {
    if (name in texts) return ts.createSourceFile(name, texts[name], options.target);
    if (!libraries.has(name))
      libraries.set(name, ts.createSourceFile(name, readFileSync(name, 'utf8'), options.target));
    return libraries.get(name);
  };
  const host = { ...ts.createCompilerHost(options), getSourceFile, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  return ts.createProgram(Object.keys(texts), options, host);
}

/**
 * Compares two generated files through the compiler. It counts the paths, operations and components of the old one and
 * those that are assignable both ways, and lists missing exports and keys, the innermost differences, and our errors.
 */
export function compare(oldText, newText) {
  const program = compile({ '/old.ts': oldText, '/new.ts': newText });
  const checker = program.getTypeChecker();
  const byName = (symbols) => new Map(symbols.map((symbol) => [symbol.name, symbol]));
  const exportsOf = (name) => byName(checker.getExportsOfModule(program.getSourceFile(name).symbol));
  const keysOf = (type) => (type.flags & ts.TypeFlags.Never ? new Map() : byName(checker.getPropertiesOfType(type)));
  const typeOf = (symbol) => checker.getTypeOfSymbol(symbol);
  const agree = (a, b) => checker.isTypeAssignableTo(a, b) && checker.isTypeAssignableTo(b, a);
  const result = { total: 0, same: 0, missing: [], differences: [] };

  /** Follows a difference inwards for as long as one property, item or alternative accounts for it. */
  function innermost(a, b, at, seen = new Set()) {
    seen.add(a);
    const [x, y] = [a, b].map((type) => checker.getNonNullableType(type));
    const inner = [];
    if (checker.isArrayType(x) && checker.isArrayType(y)) {
      inner.push(['[]', ...[x, y].map((type) => checker.getTypeArguments(type)[0])]);
    } else if (x.isUnion() && y.isUnion()) {
      const [p, q] = [
        [x, y],
        [y, x],
      ].map(([own, other]) => own.types.find((one) => !other.types.some((rival) => agree(one, rival))));
      if (p && q) inner.push(['|', p, q]);
    } else if (!x.isUnion() && !y.isUnion()) {
      const others = keysOf(y);
      for (const [name, symbol] of keysOf(x)) {
        if (others.has(name)) inner.push([name, typeOf(symbol), typeOf(others.get(name))]);
      }
    }
    const next = seen.size < depthLimit && inner.find(([, p, q]) => !seen.has(p) && !agree(p, q));
    if (next) return innermost(next[1], next[2], `${at} > ${next[0]}`, seen);
    return { at, old: checker.typeToString(a), new: checker.typeToString(b) };
  }

  function compareKeys(a, b, at) {
    const others = keysOf(b);
    for (const [name, symbol] of keysOf(a)) {
      result.total++;
      if (!others.has(name)) result.missing.push(`${at} > ${name}`);
      else if (agree(typeOf(symbol), typeOf(others.get(name)))) result.same++;
      else result.differences.push(innermost(typeOf(symbol), typeOf(others.get(name)), `${at} > ${name}`));
    }
  }

  const ours = exportsOf('/new.ts');
  for (const [name, symbol] of exportsOf('/old.ts')) {
    if (!ours.has(name)) {
      result.missing.push(name);
      continue;
    }
    const [a, b] = [symbol, ours.get(name)].map((one) => checker.getDeclaredTypeOfSymbol(one));
    if (name === 'components') {
      for (const [section, part] of keysOf(a)) compareKeys(typeOf(part), typeOf(keysOf(b).get(section)), section);
    } else if (['paths', 'webhooks', 'operations', '$defs'].includes(name)) compareKeys(a, b, name);
    else if (symbol.flags & ts.SymbolFlags.Enum) {
      const members = ours.get(name).exports;
      for (const key of symbol.exports.keys()) if (!members?.has(key)) result.missing.push(`${name} > ${key}`);
    }
  }
  const errorsOf = (name) => {
    const file = program.getSourceFile(name);
    const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    return errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 200));
  };
  return { ...result, errors: errorsOf('/new.ts'), oldErrors: errorsOf('/old.ts').length };
}
