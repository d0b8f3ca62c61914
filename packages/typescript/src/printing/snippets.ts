/** The top-level declarations of a module, of which a generated file carries the ones that it uses. */
export interface Snippets {
  /** Marks a declaration, and all that it refers to, as used. Gives its name back. */
  use(name: string): string;
  /** Tells whether the module's code has this identifier, so that the generated file must not give it another meaning. */
  mentions(name: string): boolean;
  /** Like `mentions`, for the used declarations alone. */
  needs(name: string): boolean;
  /** The used declarations in the module's order. Types keep their `export`, and functions lose it. */
  print(): string;
}

const declarationStart = /^(?:export )?(?:async )?(?:function\*?|interface|type|class) ([\w$]+)/m;
const commentOrString = /\/\*.*?\*\/|\/\/[^\n]*|'(?:[^'\\\n]|\\.)*'/gs;

/**
 * Splits TypeScript source at the blank lines between its functions, classes and types.
 * Its imports are left out. A local name that equals a declaration's counts as a use of it.
 */
export function createSnippets(source: string): Snippets {
  const snippets = new Map<string, { text: string; identifiers: Set<string> }>();
  for (const text of source.trim().split(/\r?\n\r?\n(?=\S)/)) {
    const name = declarationStart.exec(text)?.[1];
    const identifiers = new Set(text.replace(commentOrString, ' ').match(/(?<![\w$]|[^.]\.)[\w$]+(?![\w$]|\??:)/g));
    if (name) snippets.set(name, { text: text.replace(/^export (?=async |function)/m, ''), identifiers });
  }
  const mentioned = new Set([...snippets.values()].flatMap(({ identifiers }) => [...identifiers]));
  const needed = new Set<string>();

  function use(name: string): string {
    if (needed.has(name)) return name;
    needed.add(name);
    for (const identifier of snippets.get(name)?.identifiers ?? []) use(identifier);
    return name;
  }

  return {
    use,
    mentions: (name) => mentioned.has(name),
    needs: (name) => needed.has(name),
    print: () => [...snippets].flatMap(([name, { text }]) => (needed.has(name) ? `${text}\n` : [])).join('\n'),
  };
}
