import { expect, test } from 'vitest';
import { createMarkdown } from './markdown.js';

const link = (text) => `<a href="https://example.com/a" rel="noopener noreferrer">${text}</a>`;

test.each([
  ['Plain, "short" text.', '<p>Plain, &quot;short&quot; text.</p>'],
  ['1. one', '<ol>\n<li>one</li>\n</ol>'],
  ['# Title', '<h5>Title</h5>'],
  ['See https://example.com/a', `<p>See ${link('https://example.com/a')}</p>`],
  ['[here](/docs)', '<p>here</p>'],
  ['![chart](https://example.com/a)', `<p>${link('chart')}</p>`],
  ['![](data:image/png;base64,AAAA)', '<p><img src="data:image/png;base64,AAAA" alt=""></p>'],
  ['<p onclick="a()">Old <b>style', '<p>Old <b>style</b></p>'],
  ['Use <owner>/<repo>', '<p>Use &lt;owner&gt;/&lt;repo&gt;</p>'],
  ['<script>a()</script>', '&lt;script&gt;a()&lt;/script&gt;'],
  ['<a href="javascript:a()">x</a> <img src=x onerror=a()>', '<p>x </p>'],
  ['</div></details><li>x', '<p>x</p>'],
  ['> [!NOTE]\n> Mind', '<blockquote>\n<p><strong>Note:</strong>\nMind</p>\n</blockquote>'],
])('%s', (text, html) => {
  expect(createMarkdown()(text)).toBe(html);
});
