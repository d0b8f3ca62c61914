// Restates the top level of a bundled module so that V8 has less to do in each run. See docs/speed.md.
import { parseSync, Visitor } from 'oxc-parser';

/** Every name that is assigned to somewhere, in whatever scope. */
function assignedNames(program, code) {
  const names = new Set();
  const add = ({ type, start, end }) => {
    if (type === 'MemberExpression' || type === 'VariableDeclaration') return;
    for (const name of code.slice(start, end).split(/[^\w$]+/)) names.add(name);
  };
  new Visitor({
    AssignmentExpression: ({ left }) => add(left),
    ForInStatement: ({ left }) => add(left),
    ForOfStatement: ({ left }) => add(left),
    UpdateExpression: ({ argument }) => add(argument),
  }).visit(program);
  return names;
}

/**
 * Node's compile cache holds only the functions that V8 compiles when it loads a module, and V8 does that for those in
 * parentheses. So each function declaration becomes such an expression, and moves to the top, where it was hoisted to.
 * esbuild writes `var` for `const`, whose value optimised code must then look up at each use. That is undone.
 */
export function restateTopLevel(code) {
  const { program, errors } = parseSync('module.js', code);
  if (errors.length > 0) throw new SyntaxError(errors[0].message);
  const assigned = assignedNames(program, code);
  const isConstant = ({ id, init }) => init && id.type === 'Identifier' && !assigned.has(id.name);
  let functions = '';
  let rest = '';
  let position = 0;
  for (const { type, kind, declarations, id, start, end } of program.body) {
    if (type === 'FunctionDeclaration') {
      functions += `const ${id.name} = (${code.slice(start, id.start)}${code.slice(id.end, end)});\n`;
      rest += code.slice(position, start);
      position = code[end] === '\n' ? end + 1 : end;
    } else if (type === 'VariableDeclaration' && kind === 'var' && declarations.every(isConstant)) {
      rest += `${code.slice(position, start)}const`;
      position = start + 'var'.length;
    }
  }
  return functions + rest + code.slice(position);
}
