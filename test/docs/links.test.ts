import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { projectFiles, root } from './project-files.js';

const proseOf = (path) => readFileSync(join(root, path), 'utf8').replace(/^( *)(`{3,}).*?^\1\2 *$/gms, '');

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(path) {
  const anchors = new Set();
  for (const [, heading] of proseOf(path).matchAll(/^#+ (.+)$/gm)) {
    const words = heading.replace(/\[(.*?)\]\(.*?\)/g, '$1').replace(/[^\p{L}\p{N} _-]/gu, '');
    const slug = words.toLowerCase().replaceAll(' ', '-');
    let anchor = slug;
    for (let count = 1; anchors.has(anchor); count++) anchor = `${slug}-${count}`;
    anchors.add(anchor);
  }
  return anchors;
}

function relativeLinksOf(page) {
  const prose = proseOf(page).replace(/(`+).*?\1/g, 'code');
  const targets = prose.match(/(?<=\]\()[^)\s]+|(?<=^\[.+\]: +)\S+/gm) ?? [];
  return targets.filter((target) => !/^\w+:/.test(target)).map((target) => ({ page, target }));
}

function resolves({ page, target }) {
  const [file, anchor] = target.split('#');
  const path = file ? join(dirname(page), decodeURI(file)) : page;
  if (path.startsWith('..') || !existsSync(join(root, path))) return false;
  return anchor === undefined || !path.endsWith('.md') || anchorsOf(path).has(anchor);
}

it('has a file for each relative link, and a heading for each anchor', () => {
  const pages = projectFiles().filter((path) => path.endsWith('.md'));
  const links = pages.flatMap(relativeLinksOf);
  expect(links).toContainEqual({ page: 'README.md', target: 'docs/diagnostics.md' });
  expect(links.filter((link) => !resolves(link))).toEqual([]);
});
