import type { Declaration } from '@tapweave/core';
import { createValuePrinter, makerSource, type Recipe } from '@tapweave/samples';
import { createNamer, printBraces, printList, type Snippets, valueKey, valueLiteral } from '@tapweave/typescript';
import helperSource from './helpers.ts?raw';

/** The functions that printed recipes call. */
export const recipeSource = `${helperSource}\n${makerSource}`;

/** The globals that printed recipes name. */
export const recipeGlobals: ReadonlySet<string> = new Set(['BigInt', 'Blob', 'Date', 'String']);

/** Prints a recipe as an expression of the variable `index`. `self` is the declaration that it is for. */
export type RecipePrinter = (
  recipe: Recipe,
  indent: string,
  self?: Declaration,
) => { text: string; usesIndex: boolean };

/** `named` gives the call that makes the value of a declaration. */
export function createRecipePrinter(
  helpers: Snippets,
  named: (declaration: Declaration, index: string) => string,
): RecipePrinter {
  const values = createValuePrinter(new Map(), createNamer());
  let uses = 0;
  let current: Declaration | undefined;

  function indexAt(shift: number): string {
    uses++;
    return shift === 0 ? 'index' : `index + ${shift}`;
  }

  const call = (name: string, ...parts: (string | number)[]): string => `${helpers.use(name)}(${parts.join(', ')})`;
  /** An object after an arrow needs parentheses. */
  const arrow = (parameter: string, body: string): string =>
    `(${parameter}) => ${body[0] === '{' ? `(${body})` : body}`;

  function printCall({ call: [name, ...rest], lengths, as }: Recipe & { kind: 'call' }, shift: number): string {
    const made = call(name, indexAt(shift), ...rest.map(valueLiteral));
    const text = lengths ? call('sized', made, ...lengths) : made;
    if (as === 'binary') return `new Blob([${text}])`;
    return as ? `${{ date: 'new Date', bigint: 'BigInt', string: 'String' }[as]}(${text})` : text;
  }

  function print(recipe: Recipe, shift: number, indent: string): string {
    const inner = `${indent}  `;
    switch (recipe.kind) {
      case 'values': {
        const [only] = recipe.held;
        if (recipe.held.length === 1) return values.print(only ?? null, indent);
        return call('pick', indexAt(shift), values.print(recipe.held, indent));
      }
      case 'call':
        return printCall(recipe, shift);
      case 'named':
        return named(recipe.declaration, indexAt(shift));
      case 'shifted':
        return print(recipe.recipe, shift + recipe.by, indent);
      case 'object': {
        const entries = recipe.fields.map(({ name, recipe: value }) => [valueKey(name), print(value, shift, inner)]);
        return printBraces(
          entries.flatMap(([key, text]) => (text === 'undefined' ? [] : `${key}: ${text}`)),
          indent,
        );
      }
      case 'list': {
        const before = uses;
        const item = print(recipe.item, 0, indent);
        const make = arrow(uses > before ? 'index' : '', item);
        return call('several', indexAt(shift), recipe.min, recipe.max, make);
      }
      case 'tuple':
        return printList(
          recipe.items.map((item) => print(item, shift, inner)),
          indent,
        );
      case 'choice': {
        const members = recipe.members.map((member) => arrow('', print(member, shift, inner)));
        return call('either', indexAt(shift), printList(members, indent));
      }
      case 'spare': {
        const otherwise = recipe.otherwise === undefined ? [] : [valueLiteral(recipe.otherwise)];
        if (!recipe.recipe) return otherwise[0] ?? 'undefined';
        // One index further, a category is not its own parent.
        const isSelf = recipe.recipe.kind === 'named' && recipe.recipe.declaration === current;
        return call('spare', arrow('', print(recipe.recipe, shift + Number(isSelf), indent)), ...otherwise);
      }
    }
  }

  return (recipe, indent, self) => {
    current = self;
    const before = uses;
    const text = print(recipe, 0, indent);
    return { text, usesIndex: uses > before };
  };
}
