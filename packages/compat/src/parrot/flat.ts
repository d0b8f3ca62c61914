import { printFunction, printHelpers, printObject, printTypeNamespace } from './built-in.js';
import { functionContext, headerContext, tagContext } from './contexts.js';
import type { Conversion } from './conversion.js';
import { type Api, nameApis } from './names.js';
import { printHeader } from './runtime.js';
import { createTypePrinter, declaredNames } from './type-printer.js';

/** The file in the flat dialect: the header, every type, every function, and an object for each group. */
export async function writeFlat(conversion: Conversion): Promise<string> {
  const { endpoints, groups, parts, basePath } = conversion;
  const groupKeys = groups.map(({ key }) => key);
  const apis = nameApis(endpoints, groupKeys, conversion);
  const printer = await createTypePrinter(apis, conversion);

  const header = (await parts.header?.(headerContext(basePath))) ?? printHeader(basePath, apis.length > 0);
  let types = (await printer.declareSchemas()).join('');
  let functions = parts.fn ? '' : printHelpers(endpoints);
  for (const api of apis) {
    for (const type of api.types) {
      types += await printer.declare(type, type.kind === 'response' ? undefined : api.endpoint.description);
    }
    const names = Object.fromEntries(api.types.map(({ kind, name }) => [kind, name]));
    functions += (await parts.fn?.(functionContext(api, names))) ?? printFunction(api.endpoint, api.name, names);
  }

  const byEndpoint = new Map(apis.map((api) => [api.endpoint, api]));
  const members = groups.map((group) => ({ group, apis: group.endpoints.map((one) => byEndpoint.get(one) as Api) }));
  const tags = members.map(({ group, apis }) => [group.key, tagContext(group, apis)]);
  const body = await parts.body?.({ tags });

  const declared = declaredNames(types);
  const groupTexts = members.map(({ group, apis }) => {
    const names = apis.flatMap((api) => api.types.flatMap(({ name, itemNames }) => [name, ...itemNames]));
    const functionNames = apis.map(({ name }) => name);
    const object = body === undefined ? printObject(group, functionNames) : '';
    // A user's `body` gets the second spelling of the types only where it exports the groups as the built-in one does.
    const isExported = body === undefined || body.includes(`export const ${group.key} `);
    return object + printTypeNamespace(group, isExported ? names.filter((name) => declared.has(name)) : []);
  });
  return header + types + functions + (body ?? '') + groupTexts.join('');
}
