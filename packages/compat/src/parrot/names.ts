import type { Type } from '@tapweave/core';
import { createNamer, type Namer, type Resolve } from '@tapweave/typescript';
import type { Endpoint } from './endpoints.js';
import type { InterfaceType, Method, Option } from './options.js';

/** The values that the built-in parts, and users' copies of the old ones, declare or use. */
export const usedValues = [
  ...['axios', 'request', 'httpClient', 'fillPath', 'toFormData', 'queryStyles', 'withMediaType'],
  ...['Array', 'Blob', 'Date', 'FormData', 'JSON', 'Object', 'String', 'TypeError', 'encodeURIComponent'],
];

/** Likewise, the types. */
export const usedTypes = [
  ...['AxiosRequestConfig', 'AxiosResponse', 'RequestConfig'],
  ...['Array', 'Blob', 'Date', 'FormData', 'Object', 'Partial', 'Promise', 'Record'],
];

/** A type of an endpoint. `itemNames` are for the items of a root array, and of the arrays directly in it. */
export interface NamedType {
  kind: InterfaceType;
  name: string;
  itemNames: string[];
  type: Type;
}

/** An endpoint with its names in one scope. */
export interface Api {
  endpoint: Endpoint;
  name: string;
  types: NamedType[];
}

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `PUT /user/{id}` gives `putUserId`. What no identifier can hold separates words too. */
function defaultApiName(path: string, method: Method): string {
  const words = path
    .replace(/^\/|\/$|[{}]/g, '')
    .replace(/[/_-](\w)/g, (_, first: string) => first.toUpperCase())
    .replace(/[^\p{ID_Continue}$]+(.?)/gsu, (_, first: string) => first.toUpperCase());
  return method + capitalised(words);
}

/** The first to want a name gets it, before any repeat is given a number that another may want. */
function claimAll(wishes: string[], namer: Namer): string[] {
  const granted = wishes.map((wanted) => (namer.has(wanted) ? undefined : namer.claim(wanted)));
  return granted.map((name, index) => name ?? namer.claim(wishes[index] ?? ''));
}

/** Names the endpoints that share a scope, in which `taken` are values already. */
export function nameApis(
  endpoints: Endpoint[],
  taken: string[],
  { options, resolve }: { options: Option; resolve: Resolve },
): Api[] {
  const wishes = endpoints.map(
    ({ rawPath, method }) => options.apiNameMapper?.(rawPath, method) || defaultApiName(rawPath, method),
  );
  const names = claimAll(wishes, createNamer([...usedValues, ...taken]));
  const typeNamer = createNamer(usedTypes);
  return endpoints.map((endpoint, index) => {
    const name = names[index] ?? '';
    const types = endpoint.types.map(([kind, type]) => {
      const typeName = typeNamer.claim(
        options.interfaceNameMapper?.(name, kind) || capitalised(name) + capitalised(kind),
      );
      const itemNames: string[] = [];
      for (let list = resolve(type); list.kind === 'array'; list = list.items) {
        itemNames.push(typeNamer.claim(`${itemNames.at(-1) ?? typeName}Item`));
      }
      return { kind, name: typeName, itemNames, type };
    });
    return { endpoint, name, types };
  });
}
