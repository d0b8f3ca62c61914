// Each function lists what users can name, so that two builds are compared as two lists.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-5';

/** What the first list has and the second lacks. */
export function missing(before, after) {
  const present = new Set(after);
  return [...new Set(before)].filter((entry) => !present.has(entry));
}

/** The flags in the text of `--help`. */
export const flagsOf = (help) => help.match(/(?<=^ +(?:-\w, )?)--?[\w-]+/gim) ?? [];

/** Every key of a JSON Schema, and every value and JSON type that it lists. */
export function keysOf(schema, path = '', top = schema, open = []) {
  if (typeof schema !== 'object' || open.includes(schema)) return [];
  const below = (inner, step = '') => keysOf(inner, path + step, top, [...open, schema]);
  const target = schema.$ref
    ?.split('/')
    .slice(1)
    .reduce((found, key) => found[decodeURIComponent(key)], top);
  return [
    path,
    ...[...(schema.enum ?? []), ...('const' in schema ? [schema.const] : [])].map((value) => `${path} = ${value}`),
    ...[schema.type ?? []].flat().map((type) => `${path}: ${type}`),
    ...Object.entries(schema.properties ?? {}).flatMap(([key, inner]) => below(inner, `.${key}`)),
    ...below(schema.items, '[]'),
    ...below(schema.additionalProperties, '.*'),
    ...[target, schema.then, schema.else, schema.anyOf, schema.oneOf, schema.allOf]
      .flat()
      .flatMap((inner) => below(inner)),
  ];
}

function namesBelow(node, path, isAmbient) {
  if (ts.isExportDeclaration(node)) {
    const { exportClause: clause, moduleSpecifier: from } = node;
    return (clause ? (clause.elements ?? [clause]).map(({ name }) => name.text) : [`* from ${from.text}`]).map(
      (name) => `${path} ${name}`,
    );
  }
  if (ts.isExportAssignment(node)) return [`${path} default`];
  if (!isAmbient && !node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) return [];
  return (node.declarationList?.declarations ?? [node]).flatMap(({ name, body, members, type }) => {
    if (!name?.text) return [];
    const own = `${path} ${name.text}`;
    const inner = body && ts.isModuleDeclaration(body) ? [body] : body && ts.isModuleBlock(body) ? body.statements : [];
    return [own, ...[...inner, ...(members ?? type?.members ?? [])].flatMap((child) => namesBelow(child, own, true))];
  });
}

/** The files of an output folder with their exports and members. The runtime's own files are not promised. */
export function namesIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => /^(?!runtime\/).*\.ts$/.test(path));
  return paths.flatMap((path) => {
    const source = ts.createSourceFile(path, readFileSync(join(folder, path), 'utf8'), ts.ScriptTarget.Latest);
    return [path, ...source.statements.flatMap((node) => namesBelow(node, `${path}:`, source.isDeclarationFile))];
  });
}
