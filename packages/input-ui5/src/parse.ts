import { createModel, type Declaration, type Model, type Report, type SourceDocument } from '@tapweave/core';
import { Catalog, type Entity } from './catalog/catalog.js';
import { moveClashingValues } from './catalog/nesting.js';
import { declareBindingInfos } from './declarations/binding-info.js';
import { declareClass, declareInterface, declareSingleton } from './declarations/classes.js';
import type { Context } from './declarations/context.js';
import { declareEnum } from './declarations/enums.js';
import { declareHelperTypes } from './declarations/helper-types.js';
import { declareFunction, declareNamespace } from './declarations/namespaces.js';
import { declareThirdParty, extendsJQuery, thirdPartyNames } from './declarations/third-party.js';
import { cutAliasCycles, declareAlias } from './declarations/typedefs.js';
import * as t from './model-types.js';
import { coreLibrary } from './names.js';
import { checkOnly, markForeign } from './only.js';
import type { ReadingOptions } from './options.js';
import { reconcileOverrides } from './overrides/overrides.js';
import { problems } from './problems.js';
import { ApiReader } from './reading/api-json.js';
import { correctSymbols } from './reading/corrections.js';
import { declareTypedJson } from './typed-json/classes.js';
import { reportMissingTypes } from './types/missing-types.js';
import { TypeResolver } from './types/type-resolver.js';

/** What `parseUi5` needs besides the documents. */
export interface ParseUi5Options extends ReadingOptions {
  report: Report;
}

function declare(entity: Entity, context: Context): Declaration[] {
  if (extendsJQuery(entity)) return [];
  switch (entity.form) {
    case 'class':
      return declareClass(entity, context);
    case 'singleton':
      return declareSingleton(entity, context);
    case 'interface':
      return declareInterface(entity, context);
    case 'namespace':
    case 'library':
      return declareNamespace(entity, context);
    case 'function':
      return declareFunction(entity, context);
    case 'enum':
      return declareEnum(entity);
    case 'alias':
      return declareAlias(entity, context);
  }
}

function declareSubstitutes({ substitutedTypes = {} }: ReadingOptions): Declaration[] {
  return Object.entries(substitutedTypes).map(([name, text]) => ({
    kind: 'namespace',
    id: `#substitute:${name}`,
    name,
    scope: {},
    library: 'substituted',
    text,
  }));
}

/** Makes one model of the api.json files of any number of libraries. Their order does not matter. */
export function parseUi5(documents: Pick<SourceDocument, 'name' | 'data'>[], options: ParseUi5Options): Model {
  return buildModel(documents, options);
}

/** Like `parseUi5`. `declareMore` gives what builds on the libraries, such as a project's own controls. */
export function buildModel(
  documents: Pick<SourceDocument, 'name' | 'data'>[],
  options: ParseUi5Options,
  declareMore?: (context: Context, libraries: ReadonlyMap<string, Declaration>) => Declaration[],
): Model {
  const { report } = options;
  const reader = new ApiReader(options.parameterNames ?? {}, report);
  const libraries = documents
    .flatMap((document) => reader.read(document) ?? [])
    .sort((a, b) => Number(a.library > b.library) - Number(a.library < b.library));
  libraries.forEach(({ library, symbols }, index) => {
    if (libraries[index - 1]?.library === library)
      report(problems['repeated-library']({ library }, symbols[0]?.source));
  });

  libraries.forEach(correctSymbols);

  const catalog = new Catalog(libraries, options, report);
  checkOnly(options, catalog.libraries, report);
  moveClashingValues(catalog);
  const hasCore = libraries.some(({ library }) => library === coreLibrary);
  const known = new Map(thirdPartyNames(hasCore));
  if (hasCore && options.conventions !== 'named')
    known.set('int', t.reference('#int')).set('float', t.reference('#float'));
  const context: Context = { options, catalog, hasCore, types: new TypeResolver(catalog, known, options, report) };

  const all = [
    ...(hasCore
      ? [...declareHelperTypes(context), ...declareBindingInfos(context), ...declareThirdParty(context)]
      : []),
    ...catalog.entities.flatMap((entity) => declare(entity, context)),
    ...declareSubstitutes(options),
  ];
  const declarations = new Map(all.map((declaration) => [declaration.id, declaration]));
  reportMissingTypes(catalog, report);
  cutAliasCycles(declarations, report);
  reconcileOverrides(declarations);
  // These narrow what they inherit on purpose, so they must not get it back as overloads.
  for (const declaration of declareTypedJson(libraries, catalog)) declarations.set(declaration.id, declaration);
  markForeign(declarations.values(), options);
  for (const declaration of declareMore?.(context, declarations) ?? []) declarations.set(declaration.id, declaration);
  return createModel({ declarations: [...declarations.values()] });
}
