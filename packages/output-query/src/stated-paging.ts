import { createPagingFinder, type Model, type Operation, type PagingOptions } from '@tapweave/core';
import { camelCase, nameModel } from '@tapweave/typescript';

type Pagination = Record<string, PagingOptions | false>;

/** Makes the function that tells what options may call an operation. A name from before a renaming gives way to a present one. */
export function optionNames({ operations }: Model): (operation: Operation, functionName: string) => string[] {
  const present = new Set(operations.flatMap(({ name }) => [name, camelCase(name)]));
  return ({ name, originalName }, functionName) => {
    const earlier = originalName === undefined ? [] : [originalName, camelCase(originalName)];
    return [functionName, name, ...earlier.filter((each) => !present.has(each))];
  };
}

/** What the option states under the first of these names that it has. */
export function statedFor(names: string[], pagination: Pagination = {}): PagingOptions | false | undefined {
  const name = names.find((each) => Object.hasOwn(pagination, each));
  return name === undefined ? undefined : pagination[name];
}

/** The model with the paging that the plugin's own option states, so that the client and the mocks follow it too. */
export function withStatedPaging(model: Model, pagination: Pagination): Model {
  const find = createPagingFinder(model);
  const namesOf = optionNames(model);
  const functions = nameModel(model).operations;
  const operations = model.operations.map((operation) => {
    const options = statedFor(namesOf(operation, functions.get(operation.id)?.function ?? operation.name), pagination);
    const paging = options && find(operation, options);
    return paging ? { ...operation, paging } : operation;
  });
  return { ...model, operations };
}
