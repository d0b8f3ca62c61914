import { number, object, string } from '../swagger/read.js';
import { described, testClaims } from './claims.js';

const sort = `NonNullable<api.operations['listPets']['parameters']['query']>['sort']`;
const idPath = (type) => ({ get: { parameters: [{ name: 'id', in: 'path', required: true, schema: { type } }] } });

testClaims({
  enum: {
    options: { enum: true },
    code: `
      holds<Same<${sort}, api.PathsPetsGetParametersQuerySort | undefined>>();
      holds<Same<[\`\${api.PathsPetsGetParametersQuerySort.ValueMinusage}\`, \`\${api.PetStatus.ForSale}\`], ['-age', 'for-sale']>>();
      holds<Same<Schemas['Order']['sort'], api.OrderSort | undefined>>();`,
  },
  'enum, with awkward names and values': {
    input: described({
      Pet: object({ kind: { enum: ['a'] }, mood: { enum: ['calm', null] }, size: { oneOf: [{ enum: [1.5, -2] }] } }),
      PetKind: { enum: ['b', 'a b', 'a-b', '', '+', 'c+', "it's"] },
      状态: { enum: ['好'] },
      '2fa': { enum: ['on'] },
      Record: { enum: ['x'] },
      Bare: { type: 'object' },
    }),
    options: { enum: true },
    code: `
      holds<Same<keyof typeof api.PetKind, 'b' | 'a_b' | 'a_b_2' | '' | '+' | 'cPlus' | 'it_s'>>();
      holds<Same<keyof typeof api.PetSizeOneOf0, 'Value1_5' | 'ValueMinus2'>>();
      holds<Same<Schemas['Pet']['kind'], api.PetKind_2 | undefined>>();
      holds<Same<Schemas['Pet']['mood'], 'calm' | null | undefined>>();`,
  },
  conditionalEnums: {
    options: { enum: true, conditionalEnums: true },
    code: `holds<Same<keyof typeof api, 'PetStatus'>>();`,
  },
  dedupeEnums: {
    options: { enum: true, dedupeEnums: true },
    code: `holds<Same<Schemas['Order']['sort'], api.PathsPetsGetParametersQuerySort | undefined>>();`,
  },
  enumValues: {
    options: { enumValues: true },
    text: /petStatusValues: .* = \['for-sale', 'sold'\]/,
    code: `
      holds<Same<keyof typeof api, 'pathsPetsGetParametersQuerySortValues' | 'petStatusValues' | 'orderSortValues'>>();
      holds<Same<(typeof api.petStatusValues)[number], Schemas['pet.status']>>();`,
  },
  'enumValues in a declaration file': {
    options: { enumValues: true, file: 'schema.d.ts' },
    code: `holds<Same<(typeof api.petStatusValues)[number], 'for-sale' | 'sold'>>();`,
  },
  exportType: {
    options: { exportType: true },
    code: `holds<api.paths extends { [path: string]: object } ? true : false>();`,
  },
  immutable: {
    options: { immutable: true },
    code: `
      holds<Same<Schemas['Order']['spot'], readonly number[] | undefined>>();
      // @ts-expect-error
      export const rename = (pet: Schemas['Pet']) => (pet.name = '');`,
  },
  'additionalProperties and emptyObjectsUnknown': {
    input: described({
      Open: object({ a: string }),
      Closed: object({ a: string }, { additionalProperties: false }),
      Bare: { type: 'object' },
    }),
    options: { additionalProperties: true, emptyObjectsUnknown: true },
    code: `holds<Same<[Schemas['Open']['b'], keyof Schemas['Closed'], Schemas['Bare']['b']], [unknown, 'a', unknown]>>();`,
  },
  defaultNonNullable: {
    options: { defaultNonNullable: false },
    code: `holds<Same<Schemas['Pet']['legs'], number | undefined>>();`,
  },
  propertiesRequiredByDefault: {
    input: described({ A: { properties: { a: number } }, B: { properties: { b: number }, required: [] } }),
    options: { propertiesRequiredByDefault: true },
    code: `holds<Same<Schemas, { A: { a: number }; B: { b?: number } }>>();`,
  },
  arrayLength: {
    input: described({
      Range: { type: 'array', items: number, minItems: 1, maxItems: 2 },
      Least: { type: 'array', items: { enum: [1, 2] }, minItems: 1 },
      Long: { type: 'array', items: number, maxItems: 100 },
    }),
    options: { arrayLength: true },
    code: `holds<Same<Schemas, { Range: [number] | [number, number]; Least: [1 | 2, ...(1 | 2)[]]; Long: number[] }>>();`,
  },
  pathParamsAsTypes: {
    options: { pathParamsAsTypes: true },
    code: `
      holds<Same<api.paths['/pets/7']['get'], api.operations['getPet']>>();
      fails<'/pets/rex' extends keyof api.paths ? true : false>();`,
  },
  'pathParamsAsTypes, where a template matches another path': {
    input: described({}, { paths: { '/`a/{id}': idPath('string'), '/`a/mine': { put: {} } } }),
    options: { pathParamsAsTypes: true },
    code: `holds<Same<[api.paths['/\`a/b']['get']['parameters']['path'], api.paths['/\`a/mine']['get']], [{ id: string }, undefined]>>();`,
  },
  alphabetize: {
    options: { alphabetize: true },
    text: /'\/health'.*'\/pets'.* Old: .* Order: .* Pet: .* chip\?.* id\?.* legs:/s,
    code: '',
  },
  excludeDeprecated: {
    options: { excludeDeprecated: true },
    code: `
      holds<Same<keyof NonNullable<api.operations['listPets']['parameters']['query']>, 'sort' | 'size'>>();
      holds<Same<[api.paths['/pets/{id}']['delete'], keyof Schemas['Order'], keyof Schemas], [undefined, 'sort' | 'spot' | 'placed', 'Pet' | 'pet.status' | 'Order']>>();`,
  },
  rootTypes: {
    options: { rootTypes: true },
    code: `
      holds<Same<[api.SchemaPetStatus, api.ParameterPageSize, api.HeaderTotal], ['for-sale' | 'sold', number, number]>>();
      export type Others = [api.ResponseProblem, api.RequestBodyNewPet, api.PathItemHealth];`,
  },
  'rootTypesNoSchemaPrefix, beside enum': {
    options: { rootTypes: true, rootTypesNoSchemaPrefix: true, enum: true },
    code: `holds<Same<api.Pet['status'], api.PetStatus | undefined>>();`,
  },
  rootTypesKeepCasing: {
    input: described({ HTTPError: string, 'a.b': number }),
    options: { rootTypes: true, rootTypesKeepCasing: true },
    code: `holds<Same<[api.SchemaHTTPError, api.Schemaa_b], [string, number]>>();`,
  },
  makePathsEnum: {
    options: { makePathsEnum: true },
    code: `holds<Same<[\`\${api.ApiPaths.addPet}\`, \`\${api.ApiPaths.DeletePets}\`], ['/pets', '/pets/{id}']>>();`,
  },
  generatePathParams: {
    input: described({}, { paths: { '/a/{id}': { get: {} } } }),
    options: { generatePathParams: true },
    code: `holds<Same<api.paths['/a/{id}']['get']['parameters']['path'], { id: string }>>();`,
  },
  readWriteMarkers: {
    options: { readWriteMarkers: true },
    code: `
      type Pet = Schemas['Pet'];
      holds<Same<[Pet['id'], Pet['chip']], [api.$Read<number> | undefined, api.$Write<string> | undefined]>>();
      holds<Same<[api.Readable<Pet>['id'], api.Writable<Pet[]>[number]['chip'], api.Writable<Pet>['id']], [number | undefined, string | undefined, undefined]>>();
      fails<'chip' extends keyof api.Readable<Pet> ? true : false>();`,
  },
});
