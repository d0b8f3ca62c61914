import ts from 'typescript-5';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const byText = (first, second) => (first < second ? -1 : 1);

/** Reads built declaration files. TypeScript 7 has no API for this. */
export function readDeclarations(files) {
  return ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [], noLib: true, noEmit: true });
}

/** The top-level statement that a declaration is, or is the variable of. */
function statementOf(declaration) {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return statement.parent && ts.isSourceFile(statement.parent) ? statement : undefined;
}

function print(statement) {
  const text = printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile());
  return text.replace(/^(?:export (?:default )?)?(?:declare )?/, '').replaceAll(/import\(["']\.[^)]*\)\./g, '');
}

/**
 * The declarations that an entry point exports, and those of its own package that they lead to.
 * Comments and file names are left out, so that only a change of the API changes the text.
 */
export function describeEntry(program, entryFile, packageFolder) {
  const checker = program.getTypeChecker();
  const target = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const statementsOf = (symbol) => (symbol.declarations ?? []).flatMap((each) => statementOf(each) ?? []);
  const isOwn = (statement) => statement.getSourceFile().fileName.startsWith(`${packageFolder}/dist/`);

  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entryFile)));
  const direct = new Set(exported.flatMap((symbol) => statementsOf(target(symbol))));
  const reached = new Set([...direct].filter(isOwn));
  const visit = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) for (const statement of statementsOf(target(symbol)).filter(isOwn)) reached.add(statement);
    ts.forEachChild(node, visit);
  };
  for (const statement of reached) visit(statement);

  const exports = exported
    .sort((first, second) => byText(first.name, second.name))
    .flatMap((symbol) => {
      const original = target(symbol);
      const statements = statementsOf(original);
      if (!statements.some(isOwn)) return `export { ${symbol.name} }; // from a dependency`;
      if (original.name === symbol.name) return statements.map((statement) => `export ${print(statement)}`);
      return [...statements.map(print), `export { ${original.name} as ${JSON.stringify(symbol.name)} };`];
    });
  const indirect = [...reached].filter((statement) => !direct.has(statement)).map(print);
  return [
    ...new Set(exports),
    ...(indirect.length > 0 ? ['\n// Not exported, but reached from the exports', ...indirect.sort(byText)] : []),
  ].join('\n');
}
