import { posix } from 'node:path';
import type { Model, OutputFile, Problem, Report, SourceText } from '@tapweave/core';
import { nameModel } from '@tapweave/typescript';
import { type Context, modelContext, preparedContext } from './contexts.js';
import { engineFor, templateExtensions } from './engines/by-extension.js';
import { type Engine, failureAt, type Helper } from './engines/engine.js';
import { handlebars } from './engines/handlebars.js';
import { mustache } from './engines/mustache.js';
import { createFileNamer } from './file-names.js';
import { createHelpers } from './helpers.js';
import { includeResolver } from './includes.js';
import type { SharedOptions, TemplateEntry } from './options.js';
import { problems } from './problems.js';
import { createTypeTools } from './type-text.js';

/** What `renderTemplates` needs besides the model. */
export interface RenderOptions extends SharedOptions {
  templates: TemplateEntry<SourceText>[];
  /** The templates that others can include. */
  partials?: SourceText[];
  report: Report;
}

interface Run extends RenderOptions {
  helpers: Record<string, Helper>;
}

const placeholder = /\{name(?:\|(\w+))?\}/g;
const markupPath = /\.(?:x?html?|xml|svg)$/i;
const markupText = /^\s*<(?:!doctype html|html\b|\?xml)/i;

/** `api.md.hbs` writes `api.md`, or with `each` `{name}.md`. */
function defaultPath({ template, each }: TemplateEntry<SourceText>): string {
  const { name } = posix.parse(template.name);
  return each && !name.includes('{name') ? `{name}${posix.extname(name)}` : name;
}

function pathFault(path: string, each: string | undefined, helpers: Record<string, Helper>): string | undefined {
  const matches = [...path.matchAll(placeholder)];
  if (each && matches.length === 0) return `is the same for each ${each}`;
  if (!each && matches.length > 0) return 'has a placeholder, but the template makes one file';
  const unknown = matches.find(([, helper]) => helper !== undefined && !Object.hasOwn(helpers, helper));
  return unknown && `names "${unknown[1]}", which is not a helper`;
}

/** Makes the function that fills a path's placeholders with safe names that it has not used before. */
function pathFiller(path: string, helpers: Record<string, Helper>): (name: string) => string {
  const namers = new Map<number, (name: string) => string>();
  return (name) =>
    path.replace(placeholder, (_, helper: string | undefined, offset: number) => {
      const namer = namers.get(offset) ?? createFileNamer();
      namers.set(offset, namer);
      return namer(helper ? String(helpers[helper]?.(name as never)) : name);
    });
}

/** Templates of swagger-codegen-prepare rely on their engines, which by themselves escape in every kind of file. */
function escapesHtml(entry: TemplateEntry<SourceText>, path: string, engine: Engine): boolean {
  if (entry.escape) return entry.escape === 'html';
  if (entry.context === 'swagger-codegen-prepare' && (engine === handlebars || engine === mustache)) return true;
  return markupPath.test(path) || markupText.test(entry.template.text);
}

function explain(error: unknown, template: SourceText, path: string): Problem {
  const { message: cause, at, kind } = failureAt(error, { file: template.name });
  switch (kind) {
    case 'syntax':
      return problems.syntax({ cause }, at);
    case 'failed':
      return problems.failed({ cause, path }, at);
    case 'missing':
      return problems['missing-include']({ name: cause }, at);
  }
}

function renderEntry(entry: TemplateEntry<SourceText>, getContext: () => Context, run: Run): OutputFile[] {
  const { template, each, path = defaultPath(entry) } = entry;
  const { helpers, report, partials = [] } = run;
  const engine = engineFor(template.name);
  const cause = pathFault(path, each, helpers);
  if (!engine)
    report(problems['unknown-engine']({ name: template.name, extensions: templateExtensions }, template.name));
  if (cause) report(problems['bad-path']({ path, cause }, template.name));
  if (!engine || cause) return [];

  // One fault in a template would repeat for every item, so the first ends it.
  let current = path;
  try {
    const render = engine.compile(template, {
      helpers,
      escapesHtml: escapesHtml(entry, path, engine),
      resolve: includeResolver(template, partials),
    });
    const { root, items } = getContext();
    if (!each) return [{ path, text: render({ ...root, ...run.data }) }];
    const fillPath = pathFiller(path, helpers);
    return items[each].map(({ name, item }) => {
      current = fillPath(name);
      return { path: current, text: render({ ...root, ...run.data, [each]: item }) };
    });
  } catch (error) {
    report(explain(error, template, current));
    return [];
  }
}

/** Runs templates on a model. A faulty template is reported and makes no files. */
export function renderTemplates(model: Model, options: RenderOptions): OutputFile[] {
  const names = nameModel(model);
  const helpers = { ...createHelpers(createTypeTools(model, names, options.typeConverter)), ...options.helpers };
  const contexts = new Map<string, Context>();
  return options.templates.flatMap((given) => {
    const {
      each = options.each,
      escape: escaping = options.escape,
      context: kind = options.context ?? 'model',
    } = given;
    const getContext = (): Context => {
      const context =
        contexts.get(kind) ?? (kind === 'model' ? modelContext(model, names) : preparedContext(model, options));
      contexts.set(kind, context);
      return context;
    };
    return renderEntry({ ...given, each, escape: escaping, context: kind }, getContext, { ...options, helpers });
  });
}
