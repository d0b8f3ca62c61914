import { type PreparedContext, type PrepareOptions, prepareContext } from '@tapweave/output-template';
import { type JsonObject, objectsOf, textOf, textsOf } from '../json-objects.js';

type Method = PreparedContext['methods'][number];

/** The result for Swagger 1.2, which has fewer fields. */
export interface PreparedVersion1 extends Pick<PreparedContext, 'description' | 'moduleName' | 'className' | 'domain'> {
  methods: (Pick<Method, MethodField> & { headers: { name: string; value: string[] }[] })[];
}

type MethodField =
  | ('path' | 'className' | 'methodName' | 'method' | 'isGET' | 'isPOST' | 'summary' | 'parameters' | 'byIn')
  | ('hasProduces' | 'isFirstPath' | 'notFirstMethod');

/** Prepares a Swagger 1.2 document as if it were 2.0, and then keeps the fields that 1.2 has. */
export function prepareVersion1(document: JsonObject, { className, moduleName }: PrepareOptions): PreparedVersion1 {
  const operations = objectsOf(document.apis)
    .flatMap((api) =>
      objectsOf(api.operations).map((operation) => ({
        path: textOf(api.path) ?? '',
        method: textOf(operation.method ?? operation.httpMethod) ?? 'GET',
        name: textOf(operation.nickname),
        summary: textOf(operation.summary),
        produces: textsOf(operation.produces),
        parameters: objectsOf(operation.parameters).map((parameter) => ({
          ...parameter,
          in: parameter.paramType === 'form' ? 'formData' : parameter.paramType,
        })),
      })),
    )
    .filter(({ method }) => method.toUpperCase() !== 'OPTIONS');
  const prepared = prepareContext({ document, hasSecuritySchemes: false, operations, definitions: [] }, {});

  const methods = prepared.methods.map((method, index) => {
    const { path, methodName, isGET, isPOST, summary, parameters, byIn, produces, isFirstPath } = method;
    for (const parameter of parameters) {
      for (const key of ['in', 'cardinality', 'notFirstParameter', 'notFirstByIn']) delete parameter[key];
    }
    return {
      ...{ path, className, methodName, method: operations[index]?.method ?? method.method },
      ...{ isGET, isPOST, summary, parameters, byIn },
      headers: produces ? [{ name: 'Accept', value: [produces.map((type) => `'${type}'`).join(', ')] }] : [],
      ...(produces && { hasProduces: true as const }),
      ...(isFirstPath && { isFirstPath }),
      ...(index > 0 && { notFirstMethod: true as const }),
    };
  });
  return { description: document.description, moduleName, className, domain: textOf(document.basePath) ?? '', methods };
}
