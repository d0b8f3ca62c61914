import type { Operation, Tag } from '@tapweave/core';

/** A tag with the operations that have it. */
export interface TagGroup<Member extends Operation> extends Tag {
  operations: Member[];
}

/** The tags that are in use: the declared ones in their order, then the others. Untagged operations have `default`. */
export function groupByTag<Member extends Operation>(declared: Tag[], operations: Member[]): TagGroup<Member>[] {
  const groups = new Map<string, TagGroup<Member>>(declared.map((tag) => [tag.name, { ...tag, operations: [] }]));
  for (const operation of operations) {
    for (const name of operation.tags.length > 0 ? new Set(operation.tags) : ['default']) {
      const group = groups.get(name) ?? { name, operations: [] };
      group.operations.push(operation);
      groups.set(name, group);
    }
  }
  return [...groups.values()].filter((group) => group.operations.length > 0);
}
