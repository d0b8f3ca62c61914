import { definePlugin } from '@tapweave/core';
import { type ReplaceRule, replaceInFiles } from './replace.js';

export { type ReplaceRule, replaceInFiles };

/** The options of the plugin. */
export interface ReplaceOptions {
  rules: ReplaceRule[];
}

/** Replaces strings and regular expressions in the generated files, before they are written. */
export default definePlugin<ReplaceOptions>({
  name: 'transform-replace',
  required: ['rules'],
  options: {
    rules: {
      description: 'Replacements to apply in order.',
      type: 'array',
      items: {
        type: 'object',
        required: ['replace'],
        properties: {
          name: { description: 'What diagnostics call the rule.', type: 'string' },
          files: {
            description: 'Globs from the output folder. By default, every file.',
            type: ['string', 'array'],
            items: { type: 'string' },
          },
          search: { description: 'Text, of which every occurrence is replaced.', type: 'string' },
          pattern: { description: 'A regular expression, or its source.', type: ['string', 'regexp'] },
          flags: { description: 'The flags of a pattern that is given as a string.', type: 'string', default: 'g' },
          replace: { description: 'The new text, in which $1, $& and $$ are special.', type: ['string', 'function'] },
          source: { description: 'Where the rule is written, for diagnostics.', type: 'string' },
        },
      },
    },
  },
  apply(generator, { rules }) {
    generator.hooks.finish.tap('transform-replace', (files) =>
      replaceInFiles(files, { rules, report: generator.report }),
    );
  },
});
