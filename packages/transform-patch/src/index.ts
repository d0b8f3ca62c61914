import { definePlugin, type Generator, type Report, type SourceDocument } from '@tapweave/core';
import { createEditor, type Editor } from './edit.js';
import { compileOverlay, type Overlay } from './overlay.js';
import { extendedFile, inlineOverlay, readOverlays } from './overlay-sources.js';
import { problems } from './problems.js';
import { compileRules, type PatchRule } from './rules.js';

export type { PatchRule };

/** The options of the plugin. Overlays are applied first, then rules. */
export interface PatchOptions {
  /** OpenAPI Overlays: paths, globs, URLs or the overlays themselves. */
  overlays?: (string | object)[];
  rules?: PatchRule[];
}

/** Applies overlays, given as data, and then rules to one document. What it is given stays unchanged. */
export function patchDocument(
  document: { name: string; data: unknown },
  { overlays = [], rules = [], report }: { overlays?: object[]; rules?: PatchRule[]; report: Report },
): unknown {
  const actions = overlays.flatMap((data, index) => compileOverlay(inlineOverlay(data, index), () => true, report));
  const editor = createEditor([...actions, ...compileRules(rules, report)], report);
  const { data } = editor.edit({ ...document, role: 'input' });
  editor.finish();
  return data;
}

async function overlayEditor(overlay: Overlay, generator: Generator): Promise<Editor> {
  const { report } = generator;
  const document = await extendedFile(overlay, generator);
  let isUsed = false;
  const appliesTo = ({ name, role }: SourceDocument): boolean => {
    const applies = document === undefined ? role === 'input' : name === document;
    isUsed ||= applies;
    return applies;
  };
  const editor = createEditor(compileOverlay(overlay, appliesTo, report), report);
  return {
    edit: editor.edit,
    finish() {
      if (isUsed || document === undefined) editor.finish();
      else report(problems['unused-overlay']({ document }, `${overlay.name}#/extends`));
    },
  };
}

async function createEditors(generator: Generator, { overlays = [], rules = [] }: PatchOptions): Promise<Editor[]> {
  const editors: Editor[] = [];
  for (const overlay of await readOverlays(overlays, generator)) editors.push(await overlayEditor(overlay, generator));
  return [...editors, createEditor(compileRules(rules, generator.report), generator.report)];
}

/** Edits descriptions before they are parsed, with OpenAPI Overlays and JSONPath rules. */
export default definePlugin<PatchOptions>({
  name: 'transform-patch',
  options: {
    overlays: {
      description: 'OpenAPI Overlays to apply in order: paths, globs, URLs or the overlays themselves.',
      type: 'array',
      items: { anyOf: [{ type: 'string' }, { type: 'object' }] },
    },
    rules: {
      description: 'JSONPath edits to apply in order, after the overlays.',
      type: 'array',
      items: {
        type: 'object',
        required: ['path'],
        properties: {
          name: { description: 'What diagnostics call the rule.', type: 'string' },
          path: { description: 'A JSONPath. Its filters are JavaScript.', type: 'string' },
          documents: { description: 'A glob for the documents to edit. By default, every input.', type: 'string' },
          set: { description: 'Replaces each value.' },
          merge: { description: "Is merged into each value, as an overlay's update is." },
          remove: { description: 'Removes each value.', type: 'boolean' },
          script: {
            description: 'A function, or the body of a function of `val`, that changes each value or returns another.',
            type: ['string', 'function'],
          },
          source: { description: 'Where the rule is written, for diagnostics.', type: 'string' },
        },
      },
    },
  },
  apply(generator, options) {
    // Overlays are read with the first document, when every plugin that loads or decodes has been applied.
    let editors: Promise<Editor[]> | undefined;
    generator.hooks.patch.tapPromise('transform-patch', async (document) => {
      editors ??= createEditors(generator, options);
      return (await editors).reduce((edited, editor) => editor.edit(edited), document);
    });
    // Referenced documents are patched while inputs parse, so only now is it known what never matched.
    generator.hooks.transform.tapPromise('transform-patch', async (model) => {
      for (const editor of (await editors) ?? []) editor.finish();
      return model;
    });
  },
});
