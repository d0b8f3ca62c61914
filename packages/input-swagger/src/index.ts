import { definePlugin } from '@tapweave/core';
import { parseWithReferences } from './documents.js';
import { isSwagger, type SwaggerOptions } from './parse.js';

export { isSwagger, type ParseSwaggerOptions, parseSwagger, type SwaggerOptions } from './parse.js';

/** Reads Swagger 2.0 and OpenAPI 3.0, 3.1 and 3.2 descriptions. */
export default definePlugin<SwaggerOptions>({
  name: 'input-swagger',
  options: {
    requestShapes: {
      type: 'boolean',
      default: true,
      description: 'Gives a schema a second type for requests where readOnly or writeOnly properties make them differ.',
    },
  },
  apply(generator, options) {
    generator.hooks.parse.tapPromise('input-swagger', async ({ take, add, wanted }) => {
      for (const document of take(({ data }) => isSwagger(data))) {
        add(await parseWithReferences(document, generator, { ...options, wanted }));
      }
    });
  },
});
