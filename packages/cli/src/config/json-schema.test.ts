import { expect, test } from 'vitest';
import { builtInNames, loadBuiltIn } from '../job/built-ins.js';
import { jobKeys, pluginEntrySchema } from '../job/job-schema.js';
import { sharedKeys } from '../job/presets.js';

const schemas = Object.fromEntries(
  await Promise.all(builtInNames.map(async (name) => [name, (await loadBuiltIn(name)).optionsSchema])),
);

/** Standard JSON Schema for an options schema, or nothing if only a script can give such a value. */
function toJsonSchema({ type, items, properties, required, additionalProperties, anyOf, ...rest }) {
  const types = type && [type].flat().filter((name) => name !== 'function' && name !== 'regexp');
  const choices = anyOf?.map(toJsonSchema).filter(Boolean);
  if (types?.length === 0 || choices?.length === 0) return undefined;
  return {
    ...rest,
    type: types?.length === 1 ? types[0] : types,
    items: items && toJsonSchema(items),
    properties:
      properties && Object.fromEntries(Object.entries(properties).map(([key, each]) => [key, toJsonSchema(each)])),
    required: required?.length ? required : undefined,
    additionalProperties: additionalProperties ? (toJsonSchema(additionalProperties) ?? false) : properties && false,
    anyOf: choices,
  };
}

function configSchema() {
  const refer = (name) => ({ $ref: `#/definitions/${name}` });
  const described = (key, schema) => ({ description: jobKeys[key].description, allOf: [schema] });
  const name = { anyOf: [{ enum: builtInNames.map((each) => `@tapweave/${each}`) }, { type: 'string' }] };
  const spellings = (each) => [`@tapweave/${each}`, `tapweave/${each}`];
  const needsOptions = (each) => schemas[each].required?.length > 0;
  const bareName = { ...name, not: { enum: builtInNames.filter(needsOptions).flatMap(spellings) } };
  const entry = toJsonSchema(pluginEntrySchema);
  entry.properties.name = { ...entry.properties.name, ...name };
  entry.allOf = builtInNames.map((each) => ({
    if: { properties: { name: { enum: spellings(each) } } },
    // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema.
    then: { properties: { options: refer(each) }, ...(needsOptions(each) && { required: ['options'] }) },
  }));
  const job = toJsonSchema({ type: 'object', properties: jobKeys });
  Object.assign(job.properties, {
    plugins: { ...job.properties.plugins, items: { anyOf: [bareName, entry] } },
    pagination: described('pagination', refer('transform-model/properties/pagination')),
    policy: described('policy', refer('transform-model/properties/policy/anyOf/0')),
    template: {
      ...job.properties.template,
      anyOf: [...job.properties.template.anyOf.slice(0, -1), refer('output-template')],
    },
    ui5: described('ui5', refer('input-ui5')),
  });
  const keys = Object.keys(job.properties).filter((key) => job.properties[key]);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Tapweave config',
    type: ['object', 'array'],
    minItems: 1,
    items: { ...job, properties: Object.fromEntries(keys.map((key) => [key, { $ref: `#/properties/${key}` }])) },
    properties: {
      ...job.properties,
      jobs: {
        description: 'Several jobs. Each starts from the keys beside this one.',
        type: 'array',
        minItems: 1,
        items: { $ref: '#/items' },
      },
    },
    patternProperties: { '^x-': {} },
    additionalProperties: false,
    definitions: Object.fromEntries(builtInNames.map((each) => [each, toJsonSchema(schemas[each])])),
  };
}

test('the shipped JSON Schema follows from the options of the job and the plugins (`pnpm api:update` renews it)', async () => {
  await expect(`${JSON.stringify(configSchema(), null, 2)}\n`).toMatchFileSnapshot('../../config.schema.json');
});

test.each([...sharedKeys, 'format', 'target'])('`%s` offers the choices that its plugins offer', (key) => {
  const offers = Object.values(schemas).flatMap(({ properties }) => properties[key] ?? []);
  expect(offers).not.toEqual([]);
  // The command turns `enums: all` into a transform and `const`.
  const choices = jobKeys[key].enum?.filter((choice) => key !== 'enums' || choice !== 'all');
  for (const offer of offers) expect(offer.enum).toEqual(choices);
});
