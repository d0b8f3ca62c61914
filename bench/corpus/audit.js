// Compares a result with its description, by rules that share no code with the input plugin.

const methods = new Set(['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query']);
const typeNames = new Set(['string', 'number', 'integer', 'boolean', 'array', 'object', 'null', 'file']);

function valueAt(document, pointer) {
  const keys = pointer.slice(pointer.indexOf('#') + 2).split('/');
  return keys.reduce((node, key) => node?.[key.replaceAll('~1', '/').replaceAll('~0', '~')], document);
}

function dereference(document, start) {
  let node = start;
  for (let steps = 0; typeof node?.$ref === 'string' && steps < 20; steps++) {
    node = valueAt(document, node.$ref) ?? valueAt(document, decodeURIComponent(node.$ref));
  }
  return node;
}

/** How many operations a description has. */
export function countOperations(document) {
  let count = 0;
  for (const [path, written] of Object.entries({ ...document.paths, ...document['x-ms-paths'] })) {
    if (path.startsWith('x-')) continue;
    const item = { ...dereference(document, written), ...written };
    count += Object.keys(item).filter((key) => methods.has(key)).length;
    count += Object.keys(item.additionalOperations ?? {}).length;
  }
  return count;
}

function statesType(document, written, depth = 0) {
  const schema = dereference(document, written);
  if (typeof schema !== 'object' || schema === null || depth > 8) return false;
  const states = (member) => statesType(document, member, depth + 1);
  return Boolean(
    [schema.type].flat().some((name) => typeNames.has(String(name).toLowerCase())) ||
      schema.enum?.length ||
      schema.const !== undefined ||
      schema.properties ||
      schema.items ||
      schema.allOf?.some?.(states) ||
      (schema.oneOf?.length && schema.oneOf.every?.(states)) ||
      (schema.anyOf?.length && schema.anyOf.every?.(states)),
  );
}

/** Counts the schemas that state a type, and lists those of them that are printed as `unknown` or `never`. */
export function findVagueTypes(document, model) {
  const declared = new Map(model.declarations.map((declaration) => [declaration.id, declaration.type]));
  const found = { typed: 0, vague: [] };

  function isVague(type, depth = 0) {
    if (!type || depth > 8) return false;
    const inner = (member) => isVague(member, depth + 1);
    if (type.kind === 'reference') return inner(declared.get(type.id));
    if (type.kind === 'union') return type.members.some((member) => member.kind !== 'never' && inner(member));
    if (type.kind === 'intersection') return type.members.every(inner);
    return /^(?:unknown|never)$/.test(type.kind) || (type.implied === true && /^(?:string|number)$/.test(type.kind));
  }

  function visit(type, schema, at) {
    if (!type) return;
    if (statesType(document, schema)) {
      found.typed++;
      if (isVague(type)) found.vague.push(at.slice(at.indexOf('#')));
    }
    if (type.kind === 'array') visit(type.items, schema?.items, `${at}/items`);
    if (type.kind === 'map') visit(type.values, schema?.additionalProperties, `${at}/additionalProperties`);
    for (const member of type.members ?? []) visit(member, undefined, at);
    for (const property of type.properties ?? []) visitNode(property);
  }

  const visited = new Set();
  function visitNode({ type, source }, unwrap = (node) => node) {
    if (source === undefined || visited.has(source)) return;
    visited.add(source);
    visit(type, unwrap(valueAt(document, source)), source);
  }

  for (const declaration of model.declarations) visitNode(declaration);
  for (const { parameters, body, responses } of [...model.operations, ...model.webhooks]) {
    const holders = [
      parameters,
      body?.contents ?? [],
      ...responses.flatMap(({ contents, headers }) => [contents, headers]),
    ];
    for (const holder of holders.flat()) visitNode(holder, (node) => node?.schema ?? node);
  }
  return found;
}
