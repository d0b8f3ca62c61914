// Loads SAP's typings into one program with ours, so that the checker can compare the types of each pair of members.
import { readFileSync } from 'node:fs';
import ts from 'typescript-5';

const options = { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve, types: [] };
const suffix = '$theirs';

const isDefault = (node) => node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DefaultKeyword);
const namesOf = (node) => (node.declarationList?.declarations ?? [node]).flatMap(({ name }) => name ?? []);

/**
 * Renames each of a module's declarations that we have too, and imports ours under the old name. Their members then
 * speak of our classes, so that a difference shows once, where it is, and not in every type that leads to it.
 */
function moduleEdits({ name, body }, ourExports) {
  const edits = [[name.getStart() + 1, 'theirs/']];
  const assignment = body.statements.find(ts.isExportAssignment)?.expression;
  const imports = new Set();
  for (const statement of body.statements.filter((each) => !ts.isImportDeclaration(each))) {
    for (const { text, end } of namesOf(statement)) {
      const exported = isDefault(statement) || text === assignment?.text ? 'default' : text;
      if (!ourExports?.has(exported)) continue;
      edits.push([end, suffix]);
      if (text === assignment?.text) edits.push([assignment.end, suffix]);
      imports.add(`import { ${exported} as ${text} } from '${name.text}';`);
      if (/^\$\w+Settings$/.test(text)) imports.add(`export type ${text}$withDefaults = ${text};`);
    }
  }
  return [...edits, [body.getStart() + 1, [...imports].join('')]];
}

function setAside(path, ourModules) {
  const text = readFileSync(path, 'utf8');
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const edits = file.statements.flatMap((node) =>
    ts.isStringLiteral(node.name)
      ? moduleEdits(node, ourModules.get(`"${node.name.text}"`))
      : [[node.name.end, suffix]],
  );
  const sorted = [...new Map(edits)].sort(([a], [b]) => a - b);
  const pieces = sorted.map(([at, added], index) => text.slice(sorted[index - 1]?.[0] ?? 0, at) + added);
  return pieces.join('') + text.slice(sorted.at(-1)[0]);
}

/** A checker, and each of SAP's exports and globals with ours of the same name. */
export function sideBySide(ourPaths, theirPaths) {
  const host = ts.createCompilerHost(options);
  const files = new Map();
  const parse = host.getSourceFile;
  host.getSourceFile = (path, ...rest) => files.get(path) ?? files.set(path, parse(path, ...rest)).get(path);
  const ambient = ts.createProgram(ourPaths, options, host).getTypeChecker().getAmbientModules();
  const ourModules = new Map(ambient.map(({ name, exports }) => [name, exports]));
  for (const path of theirPaths) files.set(path, ts.createSourceFile(path, setAside(path, ourModules), options.target));

  const checker = ts.createProgram([...ourPaths, ...theirPaths], options, host).getTypeChecker();
  const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const pairs = [];
  const add = (path, theirs, ours) => {
    const withDefaults = theirs.parent?.exports.get(theirs.name.replace(suffix, '$$withDefaults'));
    pairs.push({
      path,
      theirs,
      ours,
      ourType: checker.getDeclaredTypeOfSymbol((theirs.name.endsWith(suffix) && withDefaults) || ours),
    });
    if (theirs.flags & ts.SymbolFlags.Module) addExports(path, theirs, ours);
  };
  const addExports = (path, theirs, ours) => {
    for (const each of checker.getExportsOfModule(theirs)) {
      const name = each.name.replace(suffix, '');
      const own = checker.tryGetMemberInModuleExports(name, ours) ?? checker.getTypeOfSymbol(ours).getProperty(name);
      if (own && name !== 'prototype')
        add(name === 'default' ? path : `${path}.${name}`, resolved(each), resolved(own));
    }
  };
  const modules = new Map(checker.getAmbientModules().map((module) => [module.name.slice(1, -1), module]));
  for (const [name, ours] of modules)
    if (modules.has(`theirs/${name}`)) addExports(name, modules.get(`theirs/${name}`), ours);
  const global = (name) => checker.resolveName(name, undefined, ts.SymbolFlags.Namespace | ts.SymbolFlags.Type, false);
  for (const name of ['sap', 'JQuery']) add(name, global(name + suffix), global(name));
  return { checker, pairs };
}
