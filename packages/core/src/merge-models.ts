import type { Layout } from './model/layout.js';
import type { Model } from './model/model.js';
import type { Operation, SecurityScheme } from './model/operations.js';
import { mapModelTypes } from './model/walk.js';

/** A free id for each of `wanted` that is taken. */
function replacements(taken: string[], wanted: string[]): Map<string, string> {
  const before = new Set(taken);
  const used = new Set([...taken, ...wanted]);
  const changed = new Map<string, string>();
  for (const id of wanted.filter((one) => before.has(one))) {
    let count = 2;
    while (used.has(`${id}_${count}`)) count++;
    used.add(`${id}_${count}`);
    changed.set(id, `${id}_${count}`);
  }
  return changed;
}

function withFreeDeclarationIds(model: Model, base: Model): Model {
  const idsOf = ({ declarations }: Model): string[] => declarations.map(({ id }) => id);
  const changed = replacements(idsOf(base), idsOf(model));
  if (changed.size === 0) return model;
  const free = (id: string): string => changed.get(id) ?? id;
  const declarations = model.declarations.map((declaration) => ({
    ...declaration,
    id: free(declaration.id),
    ...(declaration.requestShapeOf !== undefined && { requestShapeOf: free(declaration.requestShapeOf) }),
    ...(declaration.partOf !== undefined && { partOf: free(declaration.partOf) }),
  }));
  return mapModelTypes({ ...model, declarations }, (type) =>
    type.kind === 'reference' && changed.has(type.id) ? { ...type, id: free(type.id) } : type,
  );
}

const meaning = (value: unknown): string =>
  JSON.stringify(value, (key, inner) => (key === 'source' || key === 'docs' ? undefined : inner));

const withCallbacks = (operation: Operation): Operation[] => [
  operation,
  ...(operation.callbacks ?? []).flatMap(withCallbacks),
];

function joinLayouts(base: Layout, added: Layout): Layout {
  const lists = (Object.keys(base) as (keyof Layout)[]).map((key) => [key, [...base[key], ...added[key]]]);
  return Object.fromEntries(lists);
}

/**
 * Joins two models. Each operation keeps its credentials, and its servers if its model names any. Otherwise it follows
 * the joined model's, so that a client's `baseUrl` reaches it. The first model's title and docs win.
 */
export function mergeModels(base: Model, added: Model): Model {
  const model = withFreeDeclarationIds(added, base);
  const idsOf = ({ operations, webhooks }: Model): string[] =>
    [...operations, ...webhooks].flatMap(withCallbacks).map(({ id }) => id);
  const ids = replacements(idsOf(base), idsOf(model));

  const known = new Set(base.securitySchemes.map(meaning));
  const schemes = model.securitySchemes.filter((scheme) => !known.has(meaning(scheme)));
  const namesOf = (list: SecurityScheme[]): string[] => list.map(({ name }) => name);
  const names = replacements(namesOf(base.securitySchemes), namesOf(schemes));
  const schemeName = (name: string): string => names.get(name) ?? name;

  const adopt = (operation: Operation): Operation => ({
    ...operation,
    id: ids.get(operation.id) ?? operation.id,
    security: operation.security.map((all) => all.map((one) => ({ ...one, scheme: schemeName(one.scheme) }))),
    ...(operation.callbacks && { callbacks: operation.callbacks.map(adopt) }),
  });
  const servers = base.servers.length > 0 || base.operations.length > 0 ? base.servers : model.servers;
  const ownServers = model.servers.length > 0 && meaning(model.servers) !== meaning(servers);
  const operations = model.operations.map((one) => ({ ...(ownServers && { servers: model.servers }), ...adopt(one) }));
  const tags = new Set(base.tags.map(({ name }) => name));
  return {
    ...model,
    ...base,
    declarations: [...base.declarations, ...model.declarations],
    operations: [...base.operations, ...operations],
    webhooks: [...base.webhooks, ...model.webhooks.map(adopt)],
    ...(base.layout && model.layout && { layout: joinLayouts(base.layout, model.layout) }),
    servers,
    securitySchemes: [...base.securitySchemes, ...schemes.map((one) => ({ ...one, name: schemeName(one.name) }))],
    tags: [...base.tags, ...model.tags.filter(({ name }) => !tags.has(name))],
  };
}
