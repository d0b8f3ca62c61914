import ts from 'typescript-5';

const isTypeMember = (node) => ts.isClassElement(node) || ts.isTypeElement(node) || ts.isEnumMember(node);

/** The members that a symbol's own declarations have. Inherited ones are counted where they are declared. */
function ownMembers(symbol) {
  const names = [];
  const collect = (node) => {
    if (!isTypeMember(node)) {
      if (!ts.isModuleDeclaration(node) && !ts.isFunctionLike(node)) ts.forEachChild(node, collect);
    } else if (node.name) {
      const isStatic = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static;
      names.push(`${isStatic ? 'static ' : ''}${node.name.text}`);
    }
  };
  for (const declaration of symbol.declarations ?? []) collect(declaration);
  return names;
}

const isAny = ({ kind }) => kind === ts.SyntaxKind.AnyKeyword;
const isAbsent = ({ typeName }) => typeName?.right?.text === 'IfLoaded';

function countNodes(node, test) {
  let count = test(node) ? 1 : 0;
  ts.forEachChild(node, (child) => {
    count += countNodes(child, test);
  });
  return count;
}

/** The exports and members that these declaration files have, and how often they say `any` or `sap.IfLoaded`. */
export function declaredNames(paths) {
  const program = ts.createProgram(paths, { noResolve: true, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const files = paths.map((path) => program.getSourceFile(path));
  const exports = new Set();
  const members = new Set();

  const visit = (container, path) => {
    for (const exported of checker.getExportsOfModule(container)) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const name = `${path} ${exported.name}`;
      exports.add(name);
      for (const member of ownMembers(symbol)) members.add(`${name} ${member}`);
      if (symbol.flags & ts.SymbolFlags.Module) visit(symbol, name);
    }
  };
  for (const module of checker.getAmbientModules()) visit(module, module.name);
  const sap = checker.resolveName('sap', undefined, ts.SymbolFlags.Namespace, false);
  if (sap) visit(sap, 'sap');
  const total = (test) => files.reduce((sum, file) => sum + countNodes(file, test), 0);
  return { exports, members, any: total(isAny), absent: total(isAbsent) };
}
