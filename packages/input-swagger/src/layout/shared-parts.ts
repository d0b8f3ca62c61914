import { childPointer, type Layout, type ModelNode, type SharedPart } from '@tapweave/core';
import type { Place, Section } from '../context.js';
import { textsOf } from '../fields.js';
import { readParameterBody, readRequestBody } from '../http/bodies.js';
import { type Api, readParameters, readPathItem } from '../http/operations.js';
import { declare } from '../http/parameters.js';
import { readHeader, readResponse } from '../http/responses.js';
import { followKey } from '../references.js';
import { nameSchema } from '../schemas/named-schemas.js';
import { borrowedName, hasOwnName } from './names.js';

type Read<Value> = (place: Place, name: string) => Value | undefined;

function entriesOf(keys: string[], { root }: Api): [string, Place][] {
  const { node, at, scope } = keys.reduce(followKey, root);
  return Object.keys(node).map((name) => [name, { node: node[name], at: childPointer(at, name), scope }]);
}

/** The parts that the description names, and then those that it takes from other files. */
function readSection<Value extends ModelNode>(
  section: Section | 'pathItems',
  api: Api,
  read: Read<Value>,
): SharedPart<Value>[] {
  const { version, borrowed } = api.root.scope.run;
  const parts: SharedPart<Value>[] = [];
  const add = (name: string, place: Place): void => {
    const value = read(place, name);
    if (value) parts.push({ name, value, source: place.at });
  };
  for (const [name, place] of entriesOf(version === 2 ? [section] : ['components', section], api)) add(name, place);
  const taken = new Set(parts.map(({ name }) => name));
  for (const { section: kind, place } of borrowed?.values() ?? []) {
    if (kind !== section) continue;
    const isListed = parts.some(({ name, value }) => value.source === place.at && hasOwnName(place, name));
    if (!isListed) add(borrowedName(place, taken), place);
  }
  return parts;
}

/** The operations of a shared path item do not compete for ids and names with the uses of it. */
const readSharedItem =
  (api: Api): Read<Layout['pathItems'][number]['value']> =>
  (place, name) => {
    const apart: Api = { ...api, ids: new Set(), names: new Set(), items: { path: [], webhook: [] } };
    const operations = readPathItem(place, { key: name, kind: 'webhook', prefix: 'shared ', depth: 0 }, apart);
    const item = apart.items?.webhook[0];
    return item && { ...item, operations };
  };

/** Reads the parts that are shared by name, used or not. Each section may add to the borrowed parts of the later ones. */
export function readLayout(api: Api): Layout {
  const { node, scope } = api.root;
  for (const [, place] of entriesOf(['$defs'], api)) nameSchema(place);
  const declared = (place: Place) => [declare(place, '') ?? []].flat();
  // Swagger 2.0 keeps its bodies among the parameters.
  const readOldBody: Read<Layout['bodies'][number]['value']> = (place) =>
    readParameterBody(
      declared(place).filter((parameter) => parameter.in === 'body'),
      textsOf(node.consumes),
    );
  return {
    paths: api.items?.path ?? [],
    webhooks: api.items?.webhook ?? [],
    pathItems: readSection('pathItems', api, readSharedItem(api)),
    parameters: readSection('parameters', api, (place) => readParameters(declared(place), api)[0]),
    bodies:
      scope.run.version === 2
        ? readSection('parameters', api, readOldBody)
        : readSection('requestBodies', api, readRequestBody),
    responses: readSection('responses', api, (place) => readResponse('default', place, textsOf(node.produces), api)),
    headers: readSection('headers', api, (place, name) => readHeader(name, place, api)),
  };
}
