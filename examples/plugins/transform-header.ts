import { definePlugin, type Model, type Operation, type Parameter } from '@tapweave/core';

export interface HeaderOptions {
  name: string;
  required?: boolean;
}

/** Gives each operation the header as a parameter, unless it has it already. The given model stays unchanged. */
export function addHeader(model: Model, { name, required = false }: HeaderOptions): Model {
  const header: Parameter = { name, in: 'header', required, type: { kind: 'string' }, style: 'simple', explode: false };
  const hasHeader = ({ parameters }: Operation): boolean =>
    parameters.some((parameter) => parameter.in === 'header' && parameter.name.toLowerCase() === name.toLowerCase());
  const operations = model.operations.map((operation) =>
    hasHeader(operation) ? operation : { ...operation, parameters: [...operation.parameters, header] },
  );
  return { ...model, operations };
}

/** Adds a header that a gateway wants and the description does not mention. */
export default definePlugin<HeaderOptions>({
  name: 'transform-header',
  options: {
    name: { description: 'The name of the header.', type: 'string' },
    required: { description: 'Whether every call must give it.', type: 'boolean', default: false },
  },
  required: ['name'],
  apply({ hooks }, options) {
    hooks.transform.tap('transform-header', (model) => addHeader(model, options));
  },
});
