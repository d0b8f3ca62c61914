/** The fenced blocks of a Markdown page, with the words that follow each one's language. */
export function readFences(markdown) {
  return [...markdown.matchAll(/^( *)(`{3,})([^\n`]*)\n(.*?)^\1\2 *$/gms)].map((match) => {
    const [, indent, , info, body] = match;
    const [language, ...words] = info.replace(/title="[^"]*"/, '').split(' ');
    return {
      language,
      text: body.replaceAll(new RegExp(`^${indent}`, 'gm'), ''),
      line: markdown.slice(0, match.index).split('\n').length,
      title: /title="([^"]*)"/.exec(info)?.[1],
      exitCode: Number(/\bexit=(\d+)/.exec(info)?.[1] ?? 0),
      isOutput: words.includes('output'),
      isSkipped: words.includes('skip'),
    };
  });
}
