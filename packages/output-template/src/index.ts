import { definePlugin, type Generator, type PluginFactory, type SourceText } from '@tapweave/core';
import { readIncludes } from './includes.js';
import { optionSchemas, type TemplateEntry, type TemplateOptions } from './options.js';
import { problems } from './problems.js';
import { renderReference } from './reference/page.js';
import { type RenderOptions, renderTemplates } from './render.js';

export type { ReferenceOptions, TemplateEntry, TemplateOptions } from './options.js';
export type { PreparedContext, PrepareOptions } from './prepared/context.js';
export type { Outline, OutlineNode, OutlineOperation } from './prepared/outline.js';
export { outlineModel } from './prepared/outline-model.js';
export { prepareContext } from './prepared/prepare.js';
export type { TypeConverter, TypeTable, TypeTools } from './type-text.js';
export { type RenderOptions, renderReference, renderTemplates };

async function readTemplates(
  { templates: entries = [], partials: globs = [] }: TemplateOptions,
  generator: Generator,
): Promise<Required<Pick<RenderOptions, 'templates' | 'partials'>>> {
  let partials: SourceText[] = [];
  for (const glob of [globs].flat()) {
    for (const name of await generator.listFiles(glob)) {
      const partial = await generator.readText(name);
      if (partial) partials.push(partial);
    }
  }
  const templates: TemplateEntry<SourceText>[] = [];
  for (const given of entries) {
    const entry = typeof given === 'string' ? { template: given } : given;
    const template = await generator.readText(entry.template);
    if (!template) continue;
    templates.push({ ...entry, template });
    partials = await readIncludes(template, partials, generator);
  }
  return { templates, partials };
}

/** Writes any text from the model through the user's templates, and the HTML reference. */
const outputTemplate: PluginFactory<TemplateOptions> = definePlugin<TemplateOptions>({
  name: 'output-template',
  options: optionSchemas,
  apply(generator, options) {
    const { report } = generator;
    const { reference, templates = [] } = options;
    if (!reference && templates.length === 0) report(problems['nothing-to-render'](undefined));
    generator.hooks.emit.tapPromise('output-template', async ({ model, addFile }) => {
      if (reference) addFile(renderReference(model, reference === true ? {} : reference));
      if (templates.length === 0) return;
      const sources = await readTemplates(options, generator);
      for (const file of renderTemplates(model, { ...options, ...sources, report })) addFile(file);
    });
  },
});

export default outputTemplate;
