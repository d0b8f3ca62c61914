import { expect, it } from 'vitest';
import { toMarkdown } from './markdown.js';

it.each([
  ['A <b>bold</b>, <i>new</i> <code>Link</code>.', 'A **bold**, *new* `Link`.'],
  ['<code>&lt;Text/&gt;</code> or <code>a`b</code>', '`<Text/>` or `` a`b ``'],
  ['Intro <h3>Usage</h3> Text<br>More', 'Intro\n\n### Usage\n\nText\n\nMore'],
  ['Some: <ul> <li>a <ol><li>b</li></ol></li> <li>c</li> </ul> End', 'Some:\n\n- a\n   1. b\n- c\n\nEnd'],
  ['So <pre>\n  if (a &lt; b) {}\n</pre> done', 'So\n\n```\n  if (a < b) {}\n```\n\ndone'],
  [
    '<table><tr><th>A</th> <th>B</th></tr> <tr><td>1</td><td>2</td></tr></table>',
    '| A | B |\n| --- | --- |\n| 1 | 2 |',
  ],
  [
    '<a href="https://example.com/a">here</a>, <a href="javascript:go()">there</a>',
    '[here](https://example.com/a), there',
  ],
  ['{@link sap.m.Button#press the event}', '{@link sap.m.Button#press the event}'],
  ['{@link topic:abc Binding}', '[Binding](https://sdk.openui5.org/topic/abc)'],
  ['An Array<Item> or &lt;name&gt; &amp; 1 < 2', 'An Array\\<Item> or \\<name> & 1 < 2'],
  ['<b>Note: </b>late', '**Note:** late'],
  ['@since 1.34. Whether <b>so</b>', 'Since 1.34: Whether **so**'],
  ['Press <kbd>Enter</kbd>.', 'Press `Enter`.'],
  ['An <code>open tag', 'An open tag'],
])('converts %j', (html, markdown) => {
  expect(toMarkdown(html)).toBe(markdown);
});

it('gets through long runs of markup that never ends', () => {
  for (const html of [`{@link ${'a'.repeat(300_000)}`, '<code>'.repeat(100_000), '<ul><li>'.repeat(50_000)]) {
    expect(toMarkdown(html).length).toBeLessThan(html.length * 4);
  }
});
