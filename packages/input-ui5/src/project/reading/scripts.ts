import { posix } from 'node:path';
import type { Report, SourceText } from '@tapweave/core';
import { type Class, type ModuleExportName, type Node, type Program, parseSync } from 'oxc-parser';
import { identifier } from '../../names.js';
import { problems } from '../problems.js';
import { findLoadedFragments } from './loaded-fragments.js';
import { locate } from './location.js';
import { type Metadata, readMetadata } from './metadata.js';
import { DocComments, keyOf, unwrap } from './syntax.js';
import type { FragmentUse } from './views.js';

/** An export of another module. */
export interface Imported {
  from: string;
  name: string;
}

/** A class at the top of a source. */
export interface OwnClass {
  name: string;
  start: number;
  /** The name that its JSDoc gives it at run time. */
  ui5Name: string | undefined;
  typeParameters: string[];
  /** The name after `extends`, which is empty if an expression stands there. */
  base: string | undefined;
  metadata: Metadata | undefined;
  /** Its instance members, each with whether an interface may add overloads to it. */
  members: Map<string, boolean>;
  fragments: FragmentUse[];
}

/** A TypeScript source of the project. */
export interface Script {
  source: SourceText;
  /** The name by which UI5 loads it. */
  module: string;
  /** By local name. */
  imports: Map<string, Imported>;
  /** For each exported name, the local one or its origin. */
  exports: Map<string, string | Imported>;
  /** The modules of its `export *`. */
  exportsAll: string[];
  /** The local names of its classes, enums, interfaces and aliases, each with the number of its type parameters. */
  types: Map<string, number>;
  classes: OwnClass[];
}

const nameOf = (node: ModuleExportName): string => (node.type === 'Literal' ? node.value : node.name);

function readClass(node: Class, name: string, start: number, comments: DocComments): Omit<OwnClass, 'fragments'> {
  const members = new Map<string, boolean>();
  let metadata: Metadata | undefined;
  for (const member of node.body.body) {
    if (member.type === 'StaticBlock' || member.type === 'TSIndexSignature') continue;
    const key = keyOf(member);
    const isPublic = (member.accessibility ?? 'public') === 'public';
    if (key === undefined) continue;
    if (!member.static) members.set(key, member.type === 'MethodDefinition' && member.kind === 'method' && isPublic);
    else if (key === 'metadata' && member.value) metadata = readMetadata(member.value, comments);
  }
  const base = node.superClass && unwrap(node.superClass);
  const word = (tag: string): string | undefined => comments.tag(start, tag)?.split(/\s/, 1)[0];
  const namespace = word('namespace');
  return {
    name,
    start: node.id?.start ?? node.start,
    ui5Name: word('name') ?? word('alias') ?? (namespace && `${namespace}.${name}`),
    typeParameters: node.typeParameters?.params.map((parameter) => parameter.name.name) ?? [],
    base: base ? (base.type === 'Identifier' ? base.name : '') : undefined,
    metadata,
    members,
  };
}

function readStatements(script: Script, program: Program, comments: DocComments): void {
  const { imports, exports, types, classes } = script;
  const fragments = findLoadedFragments(program, script.source.text);

  /** Takes note of a type, and gives the local name of what is declared. */
  const declare = (node: Node, statement: Node): string | undefined => {
    if (node.type === 'TSEnumDeclaration') types.set(node.id.name, 0);
    else if (node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration') {
      types.set(node.id.name, node.typeParameters?.params.length ?? 0);
    } else if (node.type === 'ClassDeclaration') {
      const name = node.id?.name ?? identifier(posix.basename(script.module).replace(/\..*/, ''));
      const start = Math.min(statement.start, node.decorators[0]?.start ?? Infinity);
      const inside = fragments.filter((use) => node.start < use.start && use.start < node.end);
      classes.push({ ...readClass(node, name, start, comments), fragments: inside });
      types.set(name, node.typeParameters?.params.length ?? 0);
      return name;
    } else return undefined;
    return node.id.name;
  };

  for (const statement of program.body) {
    if (statement.type === 'ImportDeclaration') {
      for (const each of statement.specifiers) {
        const name =
          each.type === 'ImportSpecifier'
            ? nameOf(each.imported)
            : each.type === 'ImportDefaultSpecifier'
              ? 'default'
              : '*';
        imports.set(each.local.name, { from: statement.source.value, name });
      }
    } else if (statement.type === 'ExportAllDeclaration') {
      if (!statement.exported) script.exportsAll.push(statement.source.value);
    } else if (statement.type === 'ExportDefaultDeclaration') {
      const node = unwrap(statement.declaration);
      const local = node.type === 'Identifier' ? node.name : declare(node, statement);
      if (local !== undefined) exports.set('default', local);
    } else if (statement.type === 'ExportNamedDeclaration') {
      const local = statement.declaration ? declare(statement.declaration, statement) : undefined;
      if (local !== undefined) exports.set(local, local);
      for (const { local: inner, exported } of statement.specifiers) {
        const from = statement.source?.value;
        exports.set(nameOf(exported), from === undefined ? nameOf(inner) : { from, name: nameOf(inner) });
      }
    } else declare(statement, statement);
  }
}

/** The outline of a source. That of one which does not parse is empty. */
export function readScript(source: SourceText, module: string, report: Report): Script {
  const { program, comments, errors } = parseSync(source.name, source.text, { sourceType: 'module' });
  const script: Script = {
    source,
    module,
    imports: new Map(),
    exports: new Map(),
    exportsAll: [],
    types: new Map(),
    classes: [],
  };
  // The parser recovers from most faults, which are the compiler's to report.
  const [error] = program.body.length === 0 ? errors : [];
  if (error) {
    const cause = error.message.replace(/\.$/, '');
    report(problems['bad-source']({ cause }, locate(source, error.labels[0]?.start ?? 0)));
  }
  readStatements(script, program, new DocComments(source.text, comments));
  return script;
}
