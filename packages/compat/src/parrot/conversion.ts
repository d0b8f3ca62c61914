import type { Model } from '@tapweave/core';
import { outlineModel } from '@tapweave/output-template';
import { createResolver, type Resolve } from '@tapweave/typescript';
import type { JsonObject } from '../json-objects.js';
import { readModel } from '../read-model.js';
import { prepareDocument } from './document.js';
import { type Endpoint, readEndpoints } from './endpoints.js';
import { type Group, groupEndpoints } from './groups.js';
import type { Option } from './options.js';
import { type Dialect, loadParts, type UserParts } from './parts.js';

/** All that a dialect writes its file from. */
export interface Conversion {
  options: Option;
  parts: UserParts;
  model: Model;
  resolve: Resolve;
  basePath: string;
  endpoints: Endpoint[];
  groups: Group[];
}

/** The host has never been used, so of an OpenAPI 3 server only the path counts. */
function basePathOf({ basePath }: JsonObject, model: Model): string {
  const stated = typeof basePath === 'string' ? basePath : undefined;
  return (stated ?? outlineModel({ ...model, operations: [], declarations: [] }).basePath) || '/';
}

/** Reads a document and the user's templates. */
export async function startConversion(document: JsonObject, dialect: Dialect, options: Option): Promise<Conversion> {
  const parts = await loadParts(options, dialect);
  const model = readModel(prepareDocument(document, options.responseInterceptor));
  const resolve = createResolver(model);
  const endpoints = readEndpoints(model, options.skipBodyOfGet ?? true, resolve);
  const groups = groupEndpoints(endpoints, document.tags, dialect, options);
  return { options, parts, model, resolve, basePath: basePathOf(document, model), endpoints, groups };
}
