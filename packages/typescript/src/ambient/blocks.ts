import type { Declaration, Docs } from '@tapweave/core';
import { printDocs } from '../printing/docs.js';
import { stringLiteral } from '../printing/escape.js';
import { printAmbientDeclaration } from './declarations.js';
import { References } from './references.js';
import { namespacePath, type Scopes } from './scopes.js';

/** The declarations that stand directly in one namespace, or at the top of a block if the path is empty. */
interface Group {
  path: string[];
  docs?: Docs | undefined;
  declarations: Declaration[];
}

function groupByNamespace(declarations: Declaration[]): Group[] {
  const groups = new Map<string, Group>([['', { path: [], declarations: [] }]]);
  for (const declaration of declarations) {
    const { kind, name, scope } = declaration;
    const outer = scope?.export === 'default' ? [] : (scope?.namespace ?? []);
    const path = namespacePath(kind === 'namespace' ? [...outer, name] : outer);
    const group = groups.get(path.join('.')) ?? { path, declarations: [] };
    groups.set(path.join('.'), group);
    if (kind === 'namespace') group.docs = declaration.docs;
    else group.declarations.push(declaration);
  }
  return [...groups.values()];
}

function printGroup({ path, declarations }: Group, references: References, isGlobal: boolean, indent: string): string {
  const context = references.contextIn(path);
  const isTop = isGlobal && path.length === 0;
  let text = '';
  let defaultExport = '';
  for (const declaration of declarations) {
    const { kind, scope } = declaration;
    const name = references.nameOf(declaration);

    let lead = isTop ? 'declare ' : scope?.export === 'none' ? '' : 'export ';
    let after = '';
    if (scope?.export === 'default') {
      lead = kind === 'class' || kind === 'function' ? 'export default ' : '';
      if (lead === '') defaultExport = `${indent}export default ${name};\n`;
    } else if (references.isRenamed(declaration)) {
      lead = '';
      after = `${indent}export { ${name} as ${declaration.name} };\n`;
    }
    const helperLead = isTop ? 'declare ' : '';
    if (text !== '') text += '\n';
    text += printAmbientDeclaration(declaration, { name, lead, helperLead, indent, context }) + after;
  }
  return text + defaultExport;
}

/** The `declare module` block for the declarations of one module, or without a module the global declarations. */
export function printBlock(module: string | undefined, declarations: Declaration[], scopes: Scopes): string {
  const references = new References(scopes, module, declarations);
  const isGlobal = module === undefined;
  const indent = isGlobal ? '' : '  ';
  const sections = groupByNamespace(declarations).map((group) => {
    if (group.path.length === 0) return printGroup(group, references, isGlobal, indent);
    const body = printGroup(group, references, isGlobal, `${indent}  `);
    const head = `${indent}${isGlobal ? 'declare' : 'export'} namespace ${group.path.join('.')}`;
    return `${printDocs(group.docs, indent)}${head} {${body && `\n${body}${indent}`}}\n`;
  });
  // `join` would copy the whole text, which is copied again when it is encoded.
  let text = references.printImports(indent);
  for (const section of sections) if (section) text = text ? `${text}\n${section}` : section;
  return isGlobal ? text : `declare module ${stringLiteral(module)} {\n${text}}\n`;
}
