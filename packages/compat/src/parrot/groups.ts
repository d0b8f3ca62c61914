import { createNamer } from '@tapweave/typescript';
import { isObject } from '../json-objects.js';
import type { Endpoint } from './endpoints.js';
import { usedValues } from './names.js';
import type { Option } from './options.js';
import type { Dialect } from './parts.js';

/** The tags that share an exported name, and their endpoints. */
export interface Group {
  key: string;
  tags: { name: string; description: string }[];
  endpoints: Endpoint[];
}

const commonTag = { name: '公共接口', description: '公共接口' };
/** The names of TypeScript's own types, which a value may still have. */
const typeKeyword = /^(?:any|bigint|boolean|never|number|object|string|symbol|unknown)$/;

/** Groups endpoints by the document's `tags`. Those with no tag, or an undeclared one, are in `common`. */
export function groupEndpoints(endpoints: Endpoint[], declared: unknown, dialect: Dialect, options: Option): Group[] {
  const namer = createNamer(usedValues);
  const groups = new Map<string, Group>();
  const groupFor = (wanted: string, tags: Group['tags']): Group => {
    const group = groups.get(wanted) ?? {
      key: typeKeyword.test(wanted) ? wanted : namer.claim(wanted),
      tags,
      endpoints: [],
    };
    groups.set(wanted, group);
    return group;
  };
  const common = (): Group => groupFor('common', [commonTag]);
  const tags: unknown[] = Array.isArray(declared) ? declared : [];
  if (dialect === 'flat' || tags.length === 0) common();

  const groupsByTag = new Map<string, Group[]>();
  tags.forEach((entry, index) => {
    const tag = isObject(entry) ? entry : { name: entry };
    const name = String(tag.name ?? '');
    const wanted = dialect === 'namespaced' && name === 'common' ? name : options.tagMapper?.(name) || `tag${index}`;
    const group = groupFor(wanted, []);
    group.tags.push({ name, description: String(tag.description ?? '') });
    groupsByTag.set(name, [...(groupsByTag.get(name) ?? []), group]);
  });

  for (const endpoint of endpoints) {
    const homes = endpoint.tags.flatMap((tag) => groupsByTag.get(tag) ?? common());
    for (const group of homes.length > 0 ? new Set(homes) : [common()]) group.endpoints.push(endpoint);
  }
  return [...groups.values()];
}
