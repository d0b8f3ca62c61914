import type { Model } from '@tapweave/core';
import { conversionKinds, type Snippets } from '@tapweave/typescript';
import type { Context } from './context.js';
import type { ZodSettings } from './module.js';
import type { Exports } from './names.js';
import { printSchema } from './schema.js';
import { createTags } from './tags.js';

/** Starts printing a model. `looseNames` fills with the declarations that need a second schema, which keeps unknown keys. */
export function createContext(
  model: Model,
  exports: Exports,
  helpers: Snippets,
  settings: ZodSettings,
): { context: Context; looseNames: Map<string, string> } {
  const declarations = new Map(model.declarations.map((declaration) => [declaration.id, declaration]));
  const looseNames = new Map<string, string>();
  const nameLoose = (id: string): string => {
    const name = looseNames.get(id) ?? exports.namer.claim(`loose${exports.declarations.get(id)}`);
    looseNames.set(id, name);
    return name;
  };

  function variant(changes: Partial<Context>): Context {
    const made: Context = {
      ...context,
      ...changes,
      print: (type, known) => printSchema(type, known, made),
      asPart: (shared) => variant({ part: { shared, depth: (made.part?.depth ?? 0) + 1 } }),
      inner: () => (made.part ? context : made),
    };
    return made;
  }

  const context: Context = {
    declarations,
    names: exports.declarations,
    defined: new Map(),
    statement: { size: 0 },
    tags: createTags(declarations),
    conversions: conversionKinds(model, settings.symbols),
    wrappers: new Map(),
    formats: settings.formats ?? true,
    exclusiveUnions: settings.exclusiveUnions ?? true,
    defaults: settings.defaults ?? false,
    coerce: settings.coerce ?? false,
    descriptions: settings.descriptions ?? false,
    localTimes: settings.localTimes ?? false,
    unknownKeys: settings.unknownKeys ?? 'keep',
    wholes: { open: new Set(), named: new Map(), claimName: () => exports.namer.claim('nestedSchema') },
    report: settings.report,
    use: helpers.use,
    call: (helper, ...values) => `${helpers.use(helper)}(${values.join(', ')})`,
    print: (type, known) => printSchema(type, known, context),
    asPart: (shared) => variant({ part: { shared, depth: 0 } }),
    inner: () => context,
    loose: () => loose,
  };
  const loose = context.unknownKeys === 'keep' ? context : variant({ unknownKeys: 'keep', nameLoose });
  return { context, looseNames };
}
