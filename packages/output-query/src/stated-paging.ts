import { createPagingFinder, type Model, type PagingOptions } from '@tapweave/core';
import { nameModel } from '@tapweave/typescript';

/** The model with the paging that the plugin's own option states, so that the client and the mocks follow it too. */
export function withStatedPaging(model: Model, pagination: Record<string, PagingOptions | false>): Model {
  const stated = new Map(Object.entries(pagination));
  const find = createPagingFinder(model);
  const names = nameModel(model).operations;
  const operations = model.operations.map((operation) => {
    const options = stated.get(names.get(operation.id)?.function ?? '') ?? stated.get(operation.name);
    const paging = options && find(operation, options);
    return paging ? { ...operation, paging } : operation;
  });
  return { ...model, operations };
}
