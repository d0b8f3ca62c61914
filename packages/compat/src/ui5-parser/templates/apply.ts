import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Declaration, Generator } from '@tapweave/core';
import { type ApiSymbols, createLibrary, type Library } from '../library.js';
import { problems } from '../problems.js';
import { type Settings, type TemplateKind, templateKinds } from '../settings.js';
import { createContexts } from './contexts.js';
import { createEngine, type Render } from './engine.js';
import { format } from './format.js';
import type { Helper } from './helpers.js';
import { plainModel } from './plain-model.js';

const tapName = 'ui5-parser';

/** The old parser had no key for this template. */
const namespaceTemplate = 'templates/namespace.d.ts.hb';

function kindOf(declaration: Declaration, library: Library): TemplateKind | undefined {
  const { kind, scope } = declaration;
  if (!library.symbolOf(declaration)) return undefined;
  const isGlobal = scope?.module === undefined;
  if (kind === 'class') return isGlobal ? 'ambientClass' : 'modularClass';
  return isGlobal && (kind === 'interface' || kind === 'enum' || kind === 'namespace') ? kind : undefined;
}

async function readTemplates(
  generator: Generator,
  settings: Settings,
  helpers: Record<string, Helper>,
): Promise<Map<TemplateKind | undefined, Render>> {
  const files = { namespace: namespaceTemplate, ...settings.templates };
  const exists = (file = ''): boolean => file !== '' && existsSync(resolve(generator.cwd, file.replaceAll('\\', '/')));
  const templates = new Map<TemplateKind | undefined, Render>();
  // A config that comes without any of its templates asks for the built-in output.
  if (!templateKinds.some((kind) => exists(files[kind]))) return templates;
  const compile = await createEngine(generator, settings.helpers, helpers);
  for (const kind of templateKinds) {
    const file = files[kind] ?? '';
    const source = exists(file) ? await generator.readText(file) : undefined;
    if (source) templates.set(kind, compile(source));
    else if (settings.templates[kind] && !exists(file)) generator.report(problems['missing-template']({ file }));
  }
  return templates;
}

/** Lets the user's templates write the files of their symbols, and tells which kinds have one. */
export async function applyTemplates(
  generator: Generator,
  settings: Settings,
  helpers: Record<string, Helper>,
  symbols: ApiSymbols,
): Promise<TemplateKind[]> {
  const templates = await readTemplates(generator, settings, helpers);
  if (templates.size === 0) return [];
  const { hooks } = generator;
  const texts = new Map<string, string>();

  hooks.transform.tap(tapName, (model) => {
    const library = createLibrary(model, symbols);
    const templated = model.declarations.filter((declaration) => templates.has(kindOf(declaration, library)));
    return plainModel(model, new Set(templated.map(({ id }) => id)));
  });
  hooks.emit.tap(tapName, ({ model, symbols: names }) => {
    const library = createLibrary(model, symbols);
    const templated = model.declarations.filter((declaration) => templates.has(kindOf(declaration, library)));
    for (const [declaration, context] of createContexts(templated, library)) {
      const file = names.get({ of: 'declaration', id: declaration.id, role: 'type' })?.file;
      const text = templates.get(kindOf(declaration, library))?.(context);
      if (file !== undefined && text !== undefined) texts.set(file, format(text));
    }
  });
  hooks.finish.tap(tapName, (files) => files.map(({ path, text }) => ({ path, text: texts.get(path) ?? text })));
  return templateKinds.filter((kind) => templates.has(kind));
}
