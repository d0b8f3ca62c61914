import type { AST } from '@eslint-community/regexpp';

const mostSteps = 1_000_000;

/**
 * Tells whether a pattern without backreferences matches, by following all positions at once.
 * The engine's own backtracking can take for ever on a description's pattern. This says no when its steps run out.
 */
export function matchesSafely(pattern: AST.Pattern, flags: string, text: string): boolean {
  const characters = flags.includes('u') ? [...text] : text.split('');
  const everywhere = Array.from({ length: characters.length + 1 }, (_, index) => index);
  const classes = new Map<AST.Node, RegExp>();
  const isWord = (index: number): boolean => /\w/.test(characters[index] ?? '');
  let steps = 0;

  function through({ alternatives }: { alternatives: AST.Alternative[] }, starts: number[]): number[] {
    const ends = alternatives.flatMap(({ elements }) => elements.reduce((at, element) => after(element, at), starts));
    return [...new Set(ends)];
  }

  function holds(node: AST.Assertion, at: number): boolean {
    switch (node.kind) {
      case 'start':
        return at === 0;
      case 'end':
        return at === characters.length;
      case 'word':
        return (isWord(at - 1) !== isWord(at)) !== node.negate;
      case 'lookahead':
        return through(node, [at]).length > 0 !== node.negate;
      case 'lookbehind':
        return through(node, everywhere).includes(at) !== node.negate;
    }
  }

  function repeated({ element, min, max }: AST.Quantifier, starts: number[]): number[] {
    const reached = new Set<number>();
    let fresh = starts;
    for (let count = 0; fresh.length > 0; count++) {
      if (count >= min) for (const at of fresh) reached.add(at);
      fresh = count < max ? after(element, fresh).filter((at) => !reached.has(at)) : [];
    }
    return [...reached];
  }

  /** The positions at which a node can end, if it starts at any of these. */
  function after(node: AST.Element, starts: number[]): number[] {
    steps += starts.length;
    if (starts.length === 0 || steps > mostSteps) return [];
    switch (node.type) {
      case 'Group':
      case 'CapturingGroup':
        return through(node, starts);
      case 'Quantifier':
        return repeated(node, starts);
      case 'Assertion':
        return starts.filter((at) => holds(node, at));
      case 'Backreference':
        return [];
      case 'Character':
        return starts.flatMap((at) => (characters[at]?.codePointAt(0) === node.value ? at + 1 : []));
      case 'CharacterClass':
      case 'CharacterSet':
      case 'ExpressionCharacterClass': {
        const regex = classes.get(node) ?? new RegExp(node.raw, flags);
        classes.set(node, regex);
        return starts.flatMap((at) => (regex.test(characters[at] ?? '') ? at + 1 : []));
      }
    }
  }

  return through(pattern, everywhere).length > 0 && steps <= mostSteps;
}
