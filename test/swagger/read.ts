import { parseSwagger } from '@tapweave/input-swagger';
import { declaredType, printType } from '@tapweave/typescript';

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const string = { type: 'string' };
export const number = { type: 'number' };
export const json = (schema) => ({ content: { 'application/json': { schema } } });

/** An object schema. A name that ends in `!` is required. */
export function object(properties, rest = {}) {
  const plain = (name) => name.replace(/!$/, '');
  return {
    type: 'object',
    properties: Object.fromEntries(Object.entries(properties).map(([name, schema]) => [plain(name), schema])),
    required: Object.keys(properties)
      .filter((name) => name.endsWith('!'))
      .map(plain),
    ...rest,
  };
}

/** Gives a model's types as one line of TypeScript each, so that expectations are short. */
export function view(model) {
  const names = new Map(model.declarations.map(({ id, name }) => [id, name]));
  const text = (type) => printType(type, { reference: (id) => names.get(id), compact: true });
  const types = Object.fromEntries(model.declarations.map((one) => [one.name, text(declaredType(one))]));
  const type = (name) => model.declarations.find((one) => one.name === name).type;
  return { model, text, types, type, operation: model.operations[0] };
}

/** Parses a description, which is OpenAPI 3.1 unless it says otherwise. */
export function read({ schemas, ...document }, options = {}) {
  const problems = [];
  const data = {
    ...(!document.swagger && { openapi: '3.1.0' }),
    info: { title: 'Test', version: '1' },
    paths: {},
    ...document,
    ...(schemas && { components: { ...document.components, schemas } }),
  };
  const model = parseSwagger({ name: 'api.json', data }, { report: (problem) => problems.push(problem), ...options });
  return { ...view(model), problems, codes: problems.map(({ code }) => code.replace('swagger/', '')) };
}

/** Parses a description with one operation, `POST /`. */
export const readOperation = (operation, document = {}, options = {}) =>
  read({ paths: { '/': { post: { responses: {}, ...operation } } }, ...document }, options);
