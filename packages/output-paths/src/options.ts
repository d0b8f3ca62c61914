import type { OptionsSchema } from '@tapweave/core';

/** The options of the plugin. The switches have the names and defaults of openapi-typescript's. */
export interface PathsOptions {
  /** The file to write: `schema.d.ts`, or `schema.ts` if an option adds values. */
  file?: string;
  /** Writes TypeScript enums in place of unions. */
  enum?: boolean;
  /** Exports the values of each enum as a list. */
  enumValues?: boolean;
  /** With `enum`, only where the description names or describes the members. */
  conditionalEnums?: boolean;
  /** With `enum`, equal enums share one declaration. */
  dedupeEnums?: boolean;
  /** Exports type aliases in place of interfaces. */
  exportType?: boolean;
  /** Makes properties and lists `readonly`. */
  immutable?: boolean;
  /** Lets objects that do not say otherwise have further keys. */
  additionalProperties?: boolean;
  /** Makes an object without properties `Record<string, unknown>`. */
  emptyObjectsUnknown?: boolean;
  /** Makes a property with a default required. True by default. */
  defaultNonNullable?: boolean;
  /** Makes all properties of an object without a `required` list required. */
  propertiesRequiredByDefault?: boolean;
  /** Makes tuples of short lists with `minItems` or `maxItems`. */
  arrayLength?: boolean;
  /** Makes the keys of `paths` template types, which match filled-in paths. */
  pathParamsAsTypes?: boolean;
  /** Sorts keys. */
  alphabetize?: boolean;
  /** Leaves out what is deprecated. */
  excludeDeprecated?: boolean;
  /** Also exports each component under a name of its own, such as `SchemaPet`. */
  rootTypes?: boolean;
  /** With `rootTypes`, `Pet` in place of `SchemaPet`. */
  rootTypesNoSchemaPrefix?: boolean;
  /** With `rootTypes`, keeps the letter case of schemas' names. */
  rootTypesKeepCasing?: boolean;
  /** Exports the enum `ApiPaths`, with the path of each operation. */
  makePathsEnum?: boolean;
  /** Gives a placeholder that no parameter describes a string parameter. */
  generatePathParams?: boolean;
  /** Wraps `readOnly` and `writeOnly` properties in `$Read` and `$Write`. */
  readWriteMarkers?: boolean;
}

const flag = (description: string, initial = false): OptionsSchema => ({
  type: 'boolean',
  default: initial,
  description,
});

export const optionSchemas: Record<keyof PathsOptions, OptionsSchema> = {
  file: { type: 'string', description: 'The file to write: schema.d.ts, or schema.ts if an option adds values.' },
  enum: flag('Writes TypeScript enums in place of unions.'),
  enumValues: flag('Exports the values of each enum as a list.'),
  conditionalEnums: flag('Writes an enum only if its members have names or descriptions.'),
  dedupeEnums: flag('Lets equal enums share one declaration.'),
  exportType: flag('Exports type aliases in place of interfaces.'),
  immutable: flag('Makes properties and lists readonly.'),
  additionalProperties: flag('Lets objects that do not say otherwise have further keys.'),
  emptyObjectsUnknown: flag('Makes an object without properties Record<string, unknown>.'),
  defaultNonNullable: flag('Makes a property with a default required.', true),
  propertiesRequiredByDefault: flag('Requires all properties where no list says which.'),
  arrayLength: flag('Makes tuples of short lists with minItems or maxItems.'),
  pathParamsAsTypes: flag('Makes the keys of paths template types.'),
  alphabetize: flag('Sorts keys.'),
  excludeDeprecated: flag('Leaves out what is deprecated.'),
  rootTypes: flag('Also exports each component by name, as in SchemaPet.'),
  rootTypesNoSchemaPrefix: flag('Names a root type Pet, not SchemaPet.'),
  rootTypesKeepCasing: flag('Keeps the letter case of schemas in root types.'),
  makePathsEnum: flag('Exports the enum ApiPaths.'),
  generatePathParams: flag('Gives an undescribed placeholder a string parameter.'),
  readWriteMarkers: flag('Marks readOnly and writeOnly properties with $Read and $Write.'),
};

export function fileName({ file, enum: enums, enumValues, makePathsEnum }: PathsOptions): string {
  return file ?? (enums || enumValues || makePathsEnum ? 'schema.ts' : 'schema.d.ts');
}
