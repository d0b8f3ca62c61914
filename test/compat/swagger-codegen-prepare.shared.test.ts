import { readFileSync } from 'node:fs';
import { SwaggerPrepare } from '@tapweave/compat/swagger-codegen-prepare';
import { expect, test } from 'vitest';
import { sharedPath } from '../support/shared.js';

const read = (name) => JSON.parse(readFileSync(sharedPath(`replaced-tools/prepare-petstore${name}.json`), 'utf8'));

function convertType(node) {
  if (node.schema) return convertType(node.schema);
  return { name: node.$ref?.split('/').pop() ?? (node.items ? `${convertType(node.items).name}[]` : node.type) };
}

test.each([
  ['', {}],
  ['.typed', { convertType, defaultType: { type: 'void', __type: { name: 'void' } } }],
])('equals prepare-petstore%s.json, but for the Accept header', (name, options) => {
  const expected = read(name);
  for (const method of [...expected.methods, ...expected.byTags.flatMap((group) => group.methods)]) {
    method.headers[0].value = `'${method.produces.join(', ')}'`;
  }
  const swagger = read('.input');
  const result = SwaggerPrepare({ swagger, className: 'PetStore', ...options });
  expect(JSON.parse(JSON.stringify(result))).toStrictEqual(expected);
  expect(result).toEqual(expected);
  expect(swagger).toStrictEqual(read('.input'));
});
