import { createHash } from 'node:crypto';
import type { Model, OutputFile, SourceText } from '@tapweave/core';
import {
  createResolver,
  declaredType,
  htmlText,
  type ModelNames,
  nameFlatCalls,
  nameModel,
  wireModel,
} from '@tapweave/typescript';
import { eta } from '../engines/eta.js';
import { createFileNamer } from '../file-names.js';
import { externalLink } from '../links.js';
import { createMarkdown } from '../markdown.js';
import type { ReferenceOptions } from '../options.js';
import { serverUrl } from '../servers.js';
import { groupByTag } from '../tags.js';
import script from './assets/filter.js?raw';
import operationTemplate from './assets/operation.eta?raw';
import style from './assets/page.css?raw';
import pageTemplate from './assets/page.eta?raw';
import { createExamples } from './examples.js';
import { type OperationContext, type OperationView, operationView } from './operations.js';
import { factsHtml, proseHtml, structureHtml, typeLabel } from './schemas.js';
import { schemeView } from './schemes.js';

/** Above this many entries a page starts with all of them closed, and links to models without repeating them. */
const mostOpenEntries = 60;

interface Section {
  anchor: string;
  name: string;
  proseHtml: string;
  /** An operation with several tags is written under its first, and linked from the others. */
  entries: { view: OperationView; isLink: boolean }[];
}

function operationSections(model: Model, names: ModelNames, context: OperationContext): Section[] {
  const views = new Map<string, OperationView>();
  const flatNames = nameFlatCalls(model, names);
  const tagAnchor = createFileNamer();
  const hookAnchor = createFileNamer();
  const sections = groupByTag(model.tags, model.operations).map((tag, _, all) => ({
    anchor: `tag-${tagAnchor(tag.name)}`,
    name: tag.operations.every(({ tags }) => tags.length === 0) ? (all.length > 1 ? 'Other' : 'Operations') : tag.name,
    proseHtml: proseHtml(tag.docs, context),
    entries: tag.operations.map((operation) => {
      const call = flatNames.get(operation.id) ?? names.operations.get(operation.id)?.function;
      const known = views.get(operation.id);
      const view = known ?? operationView(operation, { anchor: `operation-${call}`, call }, context);
      views.set(operation.id, view);
      return { view, isLink: known !== undefined };
    }),
  }));
  const entries = model.webhooks.map((webhook) => ({
    view: operationView(webhook, { anchor: `webhook-${hookAnchor(webhook.name)}` }, context),
    isLink: false,
  }));
  return entries.length > 0
    ? [...sections, { anchor: 'webhooks', name: 'Webhooks', proseHtml: '', entries }]
    : sections;
}

function modelViews(model: Model, names: ModelNames, context: OperationContext): object[] {
  const views = model.declarations.flatMap((declaration) => {
    const { docs } = declaration;
    const name = names.declarations.get(declaration.id);
    const type = declaredType(declaration);
    if (name === undefined) return [];
    return {
      name,
      key: name.toLowerCase(),
      keywords: declaration.name,
      deprecated: docs?.deprecated !== undefined,
      labelHtml: typeLabel(type, context),
      bodyHtml: proseHtml(docs, context) + factsHtml({ type, docs }) + structureHtml(type, context),
    };
  });
  return views.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));
}

function aboutLinks({ contact, license, termsOfService }: Model): string[] {
  return [
    contact?.url && externalLink(contact.url, contact.name ?? 'Contact'),
    contact?.email && externalLink(`mailto:${contact.email}`, contact.email),
    license?.name && externalLink(license.url, license.name),
    termsOfService && externalLink(termsOfService, 'Terms of service'),
  ].filter((link): link is string => Boolean(link));
}

/** Browsers read a page of ASCII alone about twice as fast, so a large one spells out its few other characters. */
function inAscii(html: string): string {
  if (html.length < 1e6 || Buffer.byteLength(html) > html.length * 1.01) return html;
  return html.replace(/[\u00a0-\u{10ffff}]/gu, (character) => `&#${character.codePointAt(0)};`);
}

/** Writes the reference of an HTTP API as one HTML file that loads nothing else. */
export function renderReference(given: Model, options: ReferenceOptions = {}): OutputFile {
  const model = wireModel(given);
  const names = nameModel(model);
  const isSmall = model.operations.length + model.webhooks.length <= mostOpenEntries;
  const context: OperationContext = {
    markdown: createMarkdown(),
    resolve: createResolver(model),
    expands: isSmall,
    model,
    examples: createExamples(given, model),
    program: {
      operations: new Map(given.operations.map((one) => [one.id, one])),
      resolve: createResolver(given),
    },
    link(id) {
      const name = htmlText(names.declarations.get(id) ?? '');
      return name ? `<a href="#model-${name}">${name}</a>` : 'any';
    },
  };
  const operation: SourceText = { name: 'operation.eta', text: operationTemplate };
  const render = eta.compile(
    { name: 'page.eta', text: pageTemplate },
    { helpers: {}, escapesHtml: true, resolve: () => operation },
  );
  const text = render({
    title: options.title ?? (model.title || 'API reference'),
    version: model.version,
    proseHtml: proseHtml(model.docs, context),
    linksHtml: aboutLinks(model),
    servers: model.servers.map((server) => ({ url: serverUrl(server), proseHtml: proseHtml(server.docs, context) })),
    schemes: model.securitySchemes.map((scheme) => schemeView(scheme, context)),
    sections: operationSections(model, names, context),
    models: modelViews(model, names, context),
    opensOperations: isSmall,
    opensModels: model.declarations.length <= mostOpenEntries,
    style: style.replace(/\/\*.*?\*\/|(?<=[{;,])\n */g, ''),
    script,
    scriptHash: createHash('sha256').update(script).digest('base64'),
  });
  return { path: options.path ?? 'index.html', text: inAscii(text) };
}
