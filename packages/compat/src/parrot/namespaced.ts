import { describeGroup, printFunction, printHelpers, printNamespace, type TypeTexts } from './built-in.js';
import { functionContext, headerContext } from './contexts.js';
import type { Conversion } from './conversion.js';
import { forComment } from './fields.js';
import type { Group } from './groups.js';
import { type Api, nameApis } from './names.js';
import type { UserParts } from './parts.js';
import { printHeader } from './runtime.js';
import { createTypePrinter, declaredNames, type TypePrinter } from './type-printer.js';

/** A group with its names and its rendered text. */
interface Namespace {
  group: Group;
  apis: Api[];
  text: string;
}

async function writeMethod(api: Api, printer: TypePrinter, parts: UserParts): Promise<string> {
  const texts: TypeTexts = {};
  const interfaces: string[] = [];
  for (const type of api.types) {
    const inline = printer.inline(type);
    texts[type.kind] = inline ?? type.name;
    if (inline === undefined)
      interfaces.push(await printer.declare({ ...type, itemNames: [] }, api.endpoint.description));
  }
  const own = await parts.func?.({ ...functionContext(api, texts), interfaces });
  return own ?? interfaces.join('') + printFunction(api.endpoint, api.name, texts, 'export ');
}

/** Gives each type its flat spelling too, and those that were written in place both spellings. */
function printSecondSpellings(namespaces: Namespace[], printer: TypePrinter): string {
  const taken = new Set<string>();
  let aliases = '';
  for (const { group, apis, text } of namespaces) {
    if (!text.includes(`export namespace ${group.key} `)) continue;
    const exported = declaredNames(text, true);
    const inlined: string[] = [];
    for (const type of apis.flatMap((api) => api.types)) {
      const inline = printer.inline(type);
      const isDeclared = exported.has(type.name);
      if (!isDeclared && inline === undefined) continue;
      if (!isDeclared) inlined.push(`  export type ${type.name} = ${inline};\n`);
      if (!taken.has(type.name)) aliases += `export type ${type.name} = ${group.key}.${type.name};\n`;
      taken.add(type.name);
    }
    if (inlined.length > 0) aliases += `export declare namespace ${group.key} {\n${inlined.join('')}}\n`;
  }
  return aliases;
}

/** The file in the namespaced dialect: a namespace for each group, which holds its types and functions. */
export async function writeNamespaced(conversion: Conversion): Promise<string> {
  const { endpoints, groups, parts, basePath } = conversion;
  const namespaces = groups.map((group) => ({ group, apis: nameApis(group.endpoints, [], conversion), text: '' }));
  const printer = await createTypePrinter(
    namespaces.flatMap(({ apis }) => apis),
    conversion,
  );
  for (const namespace of namespaces) {
    const { group, apis } = namespace;
    const methods = await Promise.all(apis.map((api) => writeMethod(api, printer, parts)));
    const context = { name: group.key, description: forComment(describeGroup(group)), methods };
    namespace.text = (await parts.class?.(context)) ?? printNamespace(group, methods);
  }

  // What all namespaces share goes in as a first class, so that a user's `module` prints it too.
  const shared = (await printer.declareSchemas()).join('\n') + (parts.func ? '' : printHelpers(endpoints));
  const classes = [...(shared ? [shared] : []), ...namespaces.map(({ text }) => text)];
  const own = await parts.module?.({ ...headerContext(basePath), classes });
  const header = async (): Promise<string> =>
    (await parts.header?.(headerContext(basePath))) ?? printHeader(basePath, endpoints.length > 0);
  const text = own ?? [await header(), ...classes].join('\n');
  const isModule = own === undefined || /^import\b/m.test(own);
  const aliases = isModule ? printSecondSpellings(namespaces, printer) : '';
  return (aliases ? `${text}\n${aliases}` : text).replace(/^[ \t]*\r?\n/gm, '');
}
