import { expect, test } from 'vitest';
import { printSignatureDocs } from './members.js';

const type = { kind: 'string' };
const signature = (docs, rest = {}) => ({ parameters: [{ name: 'class', type, docs }], returns: type, ...rest });

test.each([
  [undefined, ''],
  [{ description: 'The name. ' }, '/** @param class_ The name. */\n'],
  [{ description: '@internal */' }, '/** @param class_ \\@internal *\\/ */\n'],
  [{ description: 'A glob.', default: '**/a' }, '/** @param class_ (default: `**\\/a`) A glob. */\n'],
  [{ description: 'One\r\n\r\nTwo' }, '/**\n * @param class_ One\n *\n * Two\n */\n'],
])('the docs %j of a parameter stay text in its comment', (docs, comment) => {
  expect(printSignatureDocs(signature(docs), '')).toBe(comment);
});

test("a signature's tags stand between its prose and the tags of its docs", () => {
  const rest = {
    docs: { description: 'Finds it.', since: '1.2' },
    returnsDescription: 'The text.',
    throws: [{ type }, { description: 'If it is gone.' }],
  };
  expect(printSignatureDocs(signature({ description: 'The name.' }, rest), '  ', true)).toBe(`  /**
   * Finds it.
   * @param class_ The name.
   * @returns The text.
   * @throws If it is gone.
   * @protected
   * @since 1.2
   */
`);
});
