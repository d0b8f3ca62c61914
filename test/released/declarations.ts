import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-5';

const options = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, strict: true, types: [] };

/** A private member would keep two copies of one class from matching, so those are left out. */
function createProgram(files) {
  const host = ts.createCompilerHost(options);
  const readFile = (path) => ts.sys.readFile(path)?.replaceAll(/^ *(?:#private|private \w[^;\n]*);$/gm, '');
  return ts.createProgram(files, options, Object.assign(host, { readFile }));
}

/** A function may give what it takes, as `defineConfig` does, and then its result grows with its argument. */
function takesSameCalls(checker, before, after) {
  const fits = (from, to) => checker.isTypeAssignableTo(from, to);
  const parameters = (signature) => signature.parameters.map((each) => checker.getTypeOfSymbol(each));
  const serves = (now, old) =>
    now.minArgumentCount <= old.minArgumentCount &&
    parameters(old).every((type, index) => parameters(now)[index] && fits(type, parameters(now)[index])) &&
    (fits(now.getReturnType(), old.getReturnType()) || parameters(now).some((type) => fits(now.getReturnType(), type)));
  const calls = before.getCallSignatures();
  return calls.length > 0 && calls.every((old) => after.getCallSignatures().some((now) => serves(now, old)));
}

/** The exports of each declaration file, by name. */
function readExports(files) {
  const program = createProgram(files);
  const checker = program.getTypeChecker();
  const describe = (exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const arity = symbol.declarations?.[0]?.typeParameters?.length ?? 0;
    return { isValue: !!(symbol.flags & ts.SymbolFlags.Value), isType: !!(symbol.flags & ts.SymbolFlags.Type), arity };
  };
  return (file) => {
    const source = program.getSourceFile(file);
    const symbols = source ? checker.getExportsOfModule(checker.getSymbolAtLocation(source)) : [];
    return new Map(symbols.map((symbol) => [symbol.name, describe(symbol)]));
  };
}

const isForeign = ({ symbol }) =>
  symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface) &&
  symbol.declarations[0].getSourceFile().fileName.includes('/node_modules/');

/** Assignability overlooks an optional key that is gone, though a program that names it no longer compiles. */
function lostKeys(checker, before, after, path, seen) {
  const objects = (type) =>
    (type.isUnion() ? type.types : [type]).filter(
      ({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection),
    );
  const candidates = objects(after);
  return objects(before).flatMap((old) => {
    if (seen.has(old) || candidates.length === 0 || candidates.includes(old)) return [];
    seen.add(old);
    const now =
      candidates.find(
        (each) =>
          checker.isTypeAssignableTo(old, each) &&
          checker.isTypeAssignableTo(each, old) &&
          old.getProperties().every(({ name }) => each.getProperty(name)),
      ) ??
      candidates.find((each) => checker.isTypeAssignableTo(old, each)) ??
      candidates[0];
    const inside = (first, second, step) => (second ? lostKeys(checker, first, second, path + step, seen) : []);
    // Of a library's type, such as a list, a promise or a hook, only the arguments are ours.
    if (checker.isArrayLikeType(old) || isForeign(old)) {
      const argumentsOf = (type) => (type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : []);
      return argumentsOf(old).flatMap((type, index) => inside(type, argumentsOf(now)[index], `<${index}>`));
    }
    const [call] = old.getCallSignatures();
    const [callNow] = now.getCallSignatures();
    const parameter = (signature, index) =>
      signature?.parameters[index] && checker.getTypeOfSymbol(signature.parameters[index]);
    return [
      ...old.getProperties().flatMap((property) => {
        if (property.name.startsWith('__@')) return [];
        const kept = now.getProperty(property.name);
        if (!kept) return `${path}.${property.name} is gone`;
        return inside(checker.getTypeOfSymbol(property), checker.getTypeOfSymbol(kept), `.${property.name}`);
      }),
      ...(call?.parameters ?? []).flatMap((_, index) =>
        inside(parameter(call, index), parameter(callNow, index), `(${index})`),
      ),
      ...(call ? inside(call.getReturnType(), callNow?.getReturnType(), '()') : []),
    ];
  });
}

/**
 * What a program written against the `before` of each entry would miss in its `after`. Each value must do for the old
 * one, and each type must take all that the old one took. Both are paths of declaration files.
 */
export function declarationBreaks(entries, folder) {
  const exportsOf = readExports(entries.flatMap(({ before, after }) => [before, after]));
  const findings = [];
  const probes = [];
  for (const { specifier, before, after } of entries) {
    const present = exportsOf(after);
    for (const [name, { isValue, isType, arity }] of exportsOf(before)) {
      const label = `${specifier} ${name}`;
      const now = present.get(name);
      if (!now || (isValue && !now.isValue) || (isType && !now.isType)) {
        findings.push(`${label} is gone`);
        continue;
      }
      const modules = [before, after].map((file) => `import(${JSON.stringify(file.replace(/\.d\.ts$/, '.js'))})`);
      const typeArguments = arity > 0 ? `<${Array(arity).fill('any')}>` : '';
      if (isValue) probes.push({ label, isValue, types: modules.map((each) => `(typeof ${each})['${name}']`) });
      if (isType) probes.push({ label, types: modules.map((each) => `${each}.${name}${typeArguments}`) });
    }
  }
  const file = join(folder, 'probes.mts');
  writeFileSync(file, probes.map(({ types }, index) => `export type P${index} = [${types}];`).join('\n'));
  const program = createProgram([file]);
  const checker = program.getTypeChecker();
  const seen = new Set();
  for (const [index, { type }] of program.getSourceFile(file).statements.entries()) {
    const { label, isValue } = probes[index];
    const [before, after] = type.elements.map((node) => checker.getTypeFromTypeNode(node));
    const fits = isValue
      ? checker.isTypeAssignableTo(after, before) || takesSameCalls(checker, before, after)
      : checker.isTypeAssignableTo(before, after);
    findings.push(...(fits ? lostKeys(checker, before, after, label, seen) : [`${label} refuses what it accepted`]));
  }
  return findings;
}
