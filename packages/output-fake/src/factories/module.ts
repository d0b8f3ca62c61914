import { createFileBuilder, type Declaration, type Model, type OutputFile, type Report } from '@tapweave/core';
import type { Recipes } from '@tapweave/samples';
import {
  createImports,
  createNamer,
  createSnippets,
  nameModel,
  printFile,
  type TypeSymbols,
} from '@tapweave/typescript';
import { problems } from '../problems.js';
import { createRecipePrinter, recipeGlobals, recipeSource } from './print-recipe.js';

export const factoriesPath = 'fake.ts';

const isData = (declaration: Declaration): boolean =>
  declaration.kind === 'enum' || (declaration.kind === 'alias' && !declaration.typeParameters?.length);

/** The name of the factory of each named type, by the id of its declaration. */
export function nameFactories(model: Model): Map<string, string> {
  const names = nameModel(model).declarations;
  const namer = createNamer();
  const named = model.declarations.filter((declaration) => isData(declaration) && names.has(declaration.id));
  return new Map(named.map(({ id }) => [id, namer.claim(`fake${names.get(id)}`)]));
}

/** Makes `fake.ts`: a factory for each named type. */
export function printFactories(
  model: Model,
  {
    factories,
    recipes,
    types,
    report,
  }: { factories: Map<string, string>; recipes: Recipes; types: TypeSymbols; report: Report },
): OutputFile {
  const helpers = createSnippets(recipeSource);
  const imports = createImports(factoriesPath, {
    isTaken: (name) => helpers.mentions(name) || recipeGlobals.has(name),
  });
  const namer = createNamer();
  const makers = new Map<Declaration, string>();
  const builder = createFileBuilder();

  function makerOf(declaration: Declaration): string {
    const name = makers.get(declaration) ?? namer.claim(`make${factories.get(declaration.id)?.slice(4) ?? 'Value'}`);
    makers.set(declaration, name);
    return name;
  }

  const print = createRecipePrinter(helpers, (declaration, index) => `${makerOf(declaration)}(${index})`);
  for (const declaration of model.declarations) if (factories.has(declaration.id)) makerOf(declaration);
  // Printing may add to the map.
  for (const [declaration, maker] of makers) {
    const { id, source } = declaration;
    const { recipe, isValid } = recipes.of({ kind: 'reference', id }, declaration.name);
    const { text, usesIndex } = print(recipe.kind === 'named' ? recipe.recipe : recipe, '  ', declaration);
    const name = factories.get(id);
    if (name !== undefined) {
      if (!isValid) report(problems['no-sample']({ name }, source));
      const type = imports.type(types.get({ of: 'declaration', id, role: 'type' }));
      builder.append(`
export function ${name}(overrides?: ${helpers.use('Overrides')}<${type}>, index = 0): ${type} {
  return ${helpers.use('finished')}<${type}>(${maker}(index), overrides);
}
`);
    }
    // Linters report a parameter that is not used, whatever its name.
    const head = usesIndex
      ? `function ${maker}(index: number): unknown`
      : `const ${maker}: (index: number) => unknown = () =>`;
    builder.append(`\n${head} {\n  return ${text};\n}${usesIndex ? '' : ';'}\n`);
  }
  builder.append(`\n${helpers.print() || 'export {};\n'}`);
  return builder.finish(factoriesPath, printFile([imports.print()]));
}
