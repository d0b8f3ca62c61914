// Node's compile cache holds only the functions that V8 compiles when it loads a module, and V8 does that for a function
// in parentheses. Any other is compiled anew in each run, at its first call. See docs/speed.md.
import { parseSync } from 'oxc-parser';

/** The bundled module with its function declarations as such expressions. They come first, as they were hoisted. */
export function withEagerFunctions(code) {
  const { program, errors } = parseSync('module.js', code);
  if (errors.length > 0) throw new SyntaxError(errors[0].message);
  let functions = '';
  let rest = '';
  let position = 0;
  for (const { type, id, start, end } of program.body) {
    if (type !== 'FunctionDeclaration') continue;
    functions += `const ${id.name} = (${code.slice(start, id.start)}${code.slice(id.end, end)});\n`;
    rest += code.slice(position, start);
    position = code[end] === '\n' ? end + 1 : end;
  }
  return functions + rest + code.slice(position);
}
