import type { Declaration, DeclarationNode, Type, TypeParameter } from '@tapweave/core';
import * as t from '../model-types.js';
import { coreLibrary } from '../names.js';

export const modelModule = 'sap/ui/model/json/TypedJSONModel';

/** What a path can be bound as. The empty kind is any value. */
export type PathKind = '' | 'List' | 'Tree' | 'Object';

const alias = (name: string, ...typeArguments: Type[]): Type =>
  t.reference(`#${modelModule}#${name}`, ...typeArguments);

export const data = t.variable('Data');
export const path = t.variable('Path');
export const root = t.variable('Root');

export const absolutePaths = (kind: PathKind): Type => alias(`Absolute${kind}BindingPath`, data);
export const relativePaths = (kind: PathKind): Type => alias(`Relative${kind}BindingPath`, data, root);
export const absoluteValue = alias('PropertyByAbsoluteBindingPath', data, path);
export const relativeValue = alias('PropertyByRelativeBindingPath', data, root, path);
export const rootParameter: TypeParameter = { name: 'Root', constraint: absolutePaths('') };

// The model has no mapped types, and long conditions read better as text. These name nothing outside their module.

const pathsBelow = `0 extends 1 & Value
    ? \`/\${string}\`
    : Value extends Function
      ? never
      : true extends IsAmong<Value, Above>
        ? \`/\${string}\`
        : Value extends readonly (infer Item)[]
          ? \`/\${number}\${'' | PathsBelow<Item, Above | Value>}\`
          : Value extends object
            ? {
                [Key in keyof Value & (string | number)]-?: IsMethod<Value[Key]> extends true
                  ? never
                  : \`/\${Key}\${'' | PathsBelow<Value[Key], Above | Value>}\`;
              }[keyof Value & (string | number)]
            : never`;

const child = `0 extends 1 & Value
    ? Value
    : Value extends readonly (infer Item)[]
      ? Key extends \`\${number}\` ? Item : never
      : Key extends keyof Value
        ? Value[Key]
        : Key extends \`\${infer Index extends number & keyof Value}\` ? Value[Index] : never`;

const valueAt = `Path extends \`/\${infer Key}/\${infer Rest}\`
    ? PropertyByAbsoluteBindingPath<Child<Data, Key>, \`/\${Rest}\`>
    : Path extends \`/\${infer Key}\` ? Child<Data, Key> : never`;

const kindOf = `0 extends 1 & Value
    ? 'list' | 'object'
    : Value extends readonly unknown[] ? 'list' : Value extends object ? 'object' : never`;

const leadingTo = `Path extends string
    ? [Kind & KindOf<PropertyByAbsoluteBindingPath<Value, Path>>] extends [never] ? never : Path
    : never`;

const targets: [kind: PathKind, kinds: string, description: string][] = [
  ['List', "'list'", 'a list'],
  ['Tree', "'list' | 'object'", 'a list or an object'],
  ['Object', "'object'", 'an object'],
];

function declare(name: string, parameters: (string | TypeParameter)[], text: string, description: string): Declaration {
  const head: DeclarationNode = { id: `#${modelModule}#${name}`, name, derived: true, library: coreLibrary };
  return {
    kind: 'alias',
    ...head,
    scope: { module: modelModule },
    partOf: `#${modelModule}`,
    docs: { description },
    typeParameters: parameters.map((each) => (typeof each === 'string' ? { name: each } : each)),
    type: { kind: 'raw', text },
  };
}

/** The types that spell the paths into a model's data, and find the value at one. */
export function declarePathTypes(): Declaration[] {
  const text = (name: string): TypeParameter => ({ name, constraint: t.string });
  const pair = (kind: PathKind, pathsIn: (value: string) => string, target: string): Declaration[] => [
    declare(
      `Absolute${kind}BindingPath`,
      ['Data'],
      pathsIn('Data'),
      `The paths from the top of the data to ${target}.`,
    ),
    declare(
      `Relative${kind}BindingPath`,
      ['Data', rootParameter],
      `WithoutSlash<${pathsIn('PropertyByAbsoluteBindingPath<Data, Root>')}>`,
      `The paths from a context to ${target}.`,
    ),
  ];
  return [
    ...pair('', (value) => `PathsBelow<${value}, never>`, 'a value'),
    ...targets.flatMap(([kind, kinds, target]) =>
      pair(kind, (value) => `LeadingTo<${value}, PathsBelow<${value}, never>, ${kinds}>`, target),
    ),
    declare('PropertyByAbsoluteBindingPath', ['Data', text('Path')], valueAt, 'The value at a path.'),
    declare(
      'PropertyByRelativeBindingPath',
      ['Data', text('Root'), text('Path')],
      `PropertyByAbsoluteBindingPath<Data, \`\${Root}/\${Path}\`>`,
      'The value at a path that starts from a context.',
    ),
    declare(
      'PathsBelow',
      ['Value', 'Above'],
      pathsBelow,
      'The paths into a value. Where a type holds itself, any path goes on.',
    ),
    declare('Child', ['Value', text('Key')], child, 'The value that one step of a path leads to.'),
    declare('LeadingTo', ['Value', 'Path', 'Kind'], leadingTo, 'Those of the paths that end at this kind of value.'),
    declare('KindOf', ['Value'], kindOf, 'Whether a value is a list or an object.'),
    declare('WithoutSlash', ['Path'], `Path extends \`/\${infer Rest}\` ? Rest : never`, 'A path as a relative one.'),
    declare(
      'IsAmong',
      ['Value', 'Others'],
      'Others extends unknown ? ([Value, Others] extends [Others, Value] ? true : false) : never',
      'Includes `true` if one of the others is the same type.',
    ),
    declare(
      'IsMethod',
      ['Value'],
      '0 extends 1 & Value ? false : [Value] extends [Function | symbol] ? true : false',
      'Whether a member is no data.',
    ),
  ];
}
