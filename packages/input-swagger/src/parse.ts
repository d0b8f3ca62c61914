import {
  createModel,
  type Model,
  type ParseContext,
  type Problem,
  type Report,
  type SourceDocument,
  type Tag,
  withPaging,
} from '@tapweave/core';
import { type Place, type ResolveDocument, type Run, scopeOf } from './context.js';
import { declarationOf } from './declarations.js';
import { describe } from './docs.js';
import { type Fields, isFields, textOf } from './fields.js';
import { type Api, readOperations } from './http/operations.js';
import { readSecurity, readSecuritySchemes } from './http/security.js';
import { readHost, readServers } from './http/servers.js';
import { dropStockReplies } from './http/stock-replies.js';
import { listSchemas } from './layout/listings.js';
import { readLayout } from './layout/shared-parts.js';
import { normalize } from './normalize/normalize.js';
import { problems } from './problems.js';
import { follow, followList } from './references.js';
import { nameComponents, readNamedSchemas } from './schemas/named-schemas.js';

/** The options of the plugin. */
export interface SwaggerOptions {
  /** Whether `readOnly` and `writeOnly` properties give a schema a second type for requests. True by default. */
  requestShapes?: boolean;
}

/** What `parseSwagger` needs besides the description. */
export interface ParseSwaggerOptions extends SwaggerOptions {
  report: Report;
  /** Makes a dangling reference a warning, and its type `unknown`. */
  lenient?: boolean;
  /** Gives the documents that references name. Without it, references to other files dangle. */
  resolve?: ResolveDocument;
  /** What outputs want beyond the usual. */
  wanted?: ParseContext['wanted'];
}

/** Whether data looks like a Swagger or OpenAPI description, of whatever version. */
export function isSwagger(data: unknown): boolean {
  if (!isFields(data)) return false;
  if ((data.openapi ?? data.swagger ?? data.swaggerVersion) !== undefined) return true;
  return isFields(data.paths) && Object.keys(data.paths).some((key) => key.startsWith('/'));
}

function readVersion(data: Fields, at: string, report: Report): Run['version'] | undefined {
  const key = ['openapi', 'swagger', 'swaggerVersion'].find((name) => data[name] !== undefined);
  const version = (key && textOf(data[key])?.trim()) ?? '';
  if (/^2(?:\.|$)/.test(version)) return 2;
  if (/^3(?:\.0|$)/.test(version)) return 3;
  if (/^3\./.test(version)) return 3.1;
  if (/^\d/.test(version)) {
    report(problems['unsupported-version']({ version }, `${at}/${key}`));
    return undefined;
  }
  const isOld = key === 'swagger' || ['definitions', 'host', 'basePath'].some((name) => name in data);
  report(problems['assumed-version']({ assumed: isOld ? 'Swagger 2.0' : 'OpenAPI 3.0' }, key ? `${at}/${key}` : at));
  return isOld ? 2 : 3;
}

function readTags(root: Place<Fields>): Tag[] {
  const tags = new Map<string, Tag>();
  for (const item of followList(root, 'tags')) {
    const tag = isFields(item.node) ? (follow(item, 'The tag', false)?.node ?? {}) : { name: item.node };
    const name = textOf(tag.name);
    if (name !== undefined && !tags.has(name)) tags.set(name, describe({ name, source: item.at }, tag));
  }
  return [...tags.values()];
}

function textFields(node: Fields, keys: string[]): Record<string, string> {
  const fields: Record<string, string> = {};
  for (const key of keys) {
    const text = textOf(node[key]);
    if (text !== undefined) fields[key] = text;
  }
  return fields;
}

function readInfo(model: Model, { node, at, scope }: Place<Fields>): void {
  describe(model, node);
  if (node.info == null) {
    const details = { owner: 'description', field: 'info', reading: 'the API has no title or version' };
    scope.run.report(problems['missing-field'](details, at));
    return;
  }
  const info = follow({ node: node.info, at: `${at}/info`, scope }, '"info"', false)?.node ?? {};
  Object.assign(model, textFields(info, ['title', 'version', 'termsOfService']));
  if (isFields(info.contact)) model.contact = textFields(info.contact, ['name', 'url', 'email']);
  if (isFields(info.license)) model.license = textFields(info.license, ['name', 'url']);
  describe(model, { ...info, title: undefined });
}

/** An object that many references lead to is read many times, and its problems are still reported once. */
function withoutRepeats(report: Report): Report {
  const reported = new Set<string>();
  return (problem: Problem) => {
    const key = `${typeof problem.at === 'string' ? problem.at : problem.at?.file} ${problem.message}`;
    if (reported.has(key)) return;
    reported.add(key);
    report(problem);
  };
}

/** Reads a Swagger 2.0 or OpenAPI 3 description into the model. Bad input is reported, and `data` is not changed. */
export function parseSwagger(document: Pick<SourceDocument, 'name' | 'data'>, options: ParseSwaggerOptions): Model {
  const { lenient = false, requestShapes = true, resolve = () => undefined, wanted } = options;
  const report = withoutRepeats(options.report);
  const at = `${document.name}#`;
  const node = isFields(document.data) ? document.data : {};
  const version = readVersion(node, at, report);
  if (version === undefined) return createModel();

  const run: Run = {
    version,
    report,
    lenient,
    asWritten: wanted?.asWritten ?? false,
    borrowed: wanted?.layout ? new Map() : undefined,
    resolve,
    scopes: new Map(),
    schemas: new Map(),
    schemasByNode: new Map(),
    nesting: [],
    intersections: new Map(),
    doubtful: [],
    discriminators: [],
    suggestions: 0,
    seen: { readOnly: false, writeOnly: false, binary: false, untyped: false },
  };
  const root = { node, at, scope: scopeOf(document, run) };
  const schemes = readSecuritySchemes(root);
  const servers = readServers(root);
  const api: Api = {
    root,
    schemes,
    servers: servers.length > 0 ? servers : readHost(root),
    security: readSecurity(root, schemes),
    parameters: new Map(),
    responses: new Map(),
    headers: new Map(),
    ids: new Set(),
    names: new Set(),
    items: wanted?.layout ? { path: [], webhook: [] } : undefined,
  };
  const model = createModel({
    servers: api.servers,
    securitySchemes: schemes,
    tags: readTags(root),
    source: document.name,
  });
  readInfo(model, root);
  // YAML that is cut off is still valid, and would give an empty client in silence.
  if ((version === 3.1 ? (node.paths ?? node.components ?? node.webhooks) : node.paths) == null) {
    report(problems.incomplete({ owner: 'description', field: 'paths' }, at));
  }
  nameComponents(root);
  model.operations = readOperations(['paths', 'x-ms-paths'], 'path', api);
  if (!run.asWritten) dropStockReplies(model.operations);
  const webhookKeys = run.asWritten ? ['webhooks'] : ['webhooks', 'x-webhooks'];
  model.webhooks = readOperations(webhookKeys, 'webhook', api);
  // These were read as operations, and are as large as all the rest.
  for (const key of ['x-ms-paths', ...webhookKeys]) delete model.extensions?.[key];
  if (wanted?.layout) model.layout = readLayout(api);
  readNamedSchemas(run);
  if (wanted?.layout) listSchemas(model, root);
  normalize(model, run, requestShapes);
  model.declarations = Array.from(run.schemas.values(), declarationOf);
  return run.asWritten ? model : withPaging(model);
}
