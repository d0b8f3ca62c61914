import { outlineModel, type PreparedContext, type PrepareOptions, prepareContext } from '@tapweave/output-template';
import { isObject } from '../json-objects.js';
import { readModel } from '../read-model.js';
import { type PreparedVersion1, prepareVersion1 } from './version-1.js';
import { outlineVersion2 } from './version-2.js';

export type { PreparedContext, PreparedVersion1 };

/** What `SwaggerPrepare` takes. */
export interface SwaggerPrepareOptions extends PrepareOptions {
  /** A parsed Swagger 1.2, Swagger 2.0 or OpenAPI 3 document. */
  swagger: object;
}

/** Reshapes a description into plain data for Mustache or Handlebars. Its argument is not changed. */
export function SwaggerPrepare(options: SwaggerPrepareOptions & { swagger: { apis: unknown[] } }): PreparedVersion1;
export function SwaggerPrepare(options: SwaggerPrepareOptions): PreparedContext;
export function SwaggerPrepare(options: SwaggerPrepareOptions): PreparedContext | PreparedVersion1 {
  const document = options?.swagger;
  if (!isObject(document)) {
    throw new Error(
      'The option "swagger" is not a parsed document. Pass the result of JSON.parse or of a YAML parser.',
    );
  }
  if (Number.parseInt(String(document.swagger), 10) === 2) return prepareContext(outlineVersion2(document), options);
  if (Array.isArray(document.apis)) return prepareVersion1(document, options);
  if (document.openapi !== undefined) return prepareContext(outlineModel(readModel(document)), options);
  throw new Error(
    'The option "swagger" is not a Swagger 2.0, Swagger 1.2 or OpenAPI 3 document: ' +
      'it has neither swagger: "2.0", nor a list of "apis", nor an "openapi" version.',
  );
}

const oldExports: { SwaggerPrepare: typeof SwaggerPrepare } = { SwaggerPrepare };

export { oldExports as 'module.exports' };
export default oldExports;
