const step = '    ';

/** Comments and quoted text, which stay as they are, and then the spacing and the braces of code. */
const tokens =
  /\/\*.*?\*\/|\/\/[^\n]*|`(?:[^`\\]|\\.)*`|(['"])(?:(?!\1)[^\\\n]|\\.)*\1|\r?\n[ \t]*\}?|(?<=\S)[ \t]+|[{}]/gs;

/**
 * Indents a template's text by its braces, and evens out its spaces. The old parser formatted before it
 * post-processed, so its users' templates are untidy and their rules expect tidy text. Text outside braces stays.
 */
export function format(text: string): string {
  let depth = 0;
  return text.replace(tokens, (token, _quote, offset: number) => {
    const endsLine = /[\r\n]/.test(text.charAt(offset + token.length));
    if (token === '{') {
      depth++;
      return endsLine && /[\w$>)'"]/.test(text.charAt(offset - 1)) ? ' {' : token;
    }
    if (depth === 0 || /^(?:['"`]|\/\/)/.test(token)) return token;
    if (token.startsWith('/*')) return token.replace(/\n[ \t]*(?=\*)/g, `\n${step.repeat(depth)} `);
    if (token.endsWith('}')) depth--;
    if (token === '}') return token;
    const lineBreak = /^\r?\n/.exec(token)?.[0];
    if (lineBreak === undefined) return endsLine ? '' : ' ';
    if (token.endsWith('}')) return `${lineBreak}${step.repeat(depth)}}`;
    return endsLine ? lineBreak : lineBreak + step.repeat(depth);
  });
}
