import { type AST, parseRegExpLiteral } from '@eslint-community/regexpp';
import { compilePattern } from '@tapweave/core';
import { matchesSafely } from './matcher.js';
import { pick, type Random } from './random.js';

/** Runs and fills in the patterns of a description. One that does not compile allows any text. */
export interface Patterns {
  test(pattern: string, text: string): boolean;
  /** Text that is likely to match and to have about this length. Lookarounds are left to chance. */
  make(pattern: string, length: number, random: Random): string | undefined;
}

export const longestText = 100_000;

/** From the most to the least readable. */
const alphabets = [
  'abcdefghijklmnopqrstuvwxyz',
  'ABCDEFGHIJKLMNOPQRSTUVWXYZ',
  '0123456789',
  '-_.:/+@#$%&*!?=,;~^|()[]{}<>\'"`\\ ',
  'éßяλ中あ한ع€😀\t\n\r',
];

type CharacterNode = AST.CharacterClass | AST.CharacterSet | AST.ExpressionCharacterClass;

function candidatesFor(node: CharacterNode, flags: string): string[][] {
  const regex = new RegExp(`^${node.raw}$`, flags);
  const listed = (node.type === 'CharacterClass' ? node.elements : []).flatMap((element) => {
    const first = element.type === 'CharacterClassRange' ? element.min : element;
    return first.type === 'Character' ? String.fromCodePoint(first.value) : [];
  });
  return [...alphabets, listed]
    .map((alphabet) => [...alphabet].filter((character) => regex.test(character)))
    .filter((characters) => characters.length > 0);
}

/** Writes out a pattern, repeating its parts beyond their minimum until `extra` more characters are there. */
function fill(
  root: AST.Pattern,
  extra: number,
  random: Random,
  charactersOf: (node: CharacterNode) => string[][],
): string {
  const captured = new Map<AST.Node, string>();
  const isMixed = random(2) === 0;
  let wanted = extra;
  let steps = 0;

  function repeat({ element, min, max }: AST.Quantifier): string {
    let text = '';
    for (let count = 0; count < max && (count < min || wanted > 0) && steps < longestText; count++) {
      const before = wanted;
      const piece = write(element);
      if (count >= min) wanted = Math.min(wanted, before - Math.max(piece.length, 1));
      text += piece;
    }
    return text;
  }

  function write(node: AST.Element | AST.Pattern): string {
    steps++;
    switch (node.type) {
      case 'Pattern':
      case 'Group':
      case 'CapturingGroup': {
        const text = node.alternatives[random(node.alternatives.length)]?.elements.map(write).join('') ?? '';
        captured.set(node, text);
        return text;
      }
      case 'Quantifier':
        return repeat(node);
      case 'Character':
        return String.fromCodePoint(node.value);
      case 'CharacterClass':
      case 'CharacterSet':
      case 'ExpressionCharacterClass': {
        const groups = charactersOf(node);
        return pick(groups[isMixed ? random(Math.min(groups.length, extra > 6 ? 4 : 3)) : 0] ?? [], random);
      }
      case 'Backreference': {
        const text = node.ambiguous ? '' : (captured.get(node.resolved) ?? '');
        steps += text.length;
        return steps < longestText ? text : '';
      }
      case 'Assertion':
        return '';
    }
  }

  return write(root);
}

interface Compiled {
  regex: RegExp;
  /** Missing where the parser, which recurses into groups, could run out of stack. */
  tree: AST.Pattern | undefined;
}

function compile(pattern: string): Compiled | undefined {
  const regex = compilePattern(pattern);
  return regex && { regex, tree: pattern.split('(').length > 300 ? undefined : parseRegExpLiteral(regex).pattern };
}

function test({ regex, tree }: Compiled, text: string): boolean {
  // Only the engine knows backreferences. On text this short, even the worst backtracking ends soon.
  if (/\\[1-9k]/.test(regex.source)) return text.length <= 16 && regex.test(text);
  return tree !== undefined && matchesSafely(tree, regex.flags, text);
}

export function createPatterns(): Patterns {
  const known = new Map<string, Compiled | undefined>();
  const characters = new Map<string, string[][]>();

  function compiledOf(pattern: string): Compiled | undefined {
    if (!known.has(pattern)) known.set(pattern, compile(pattern));
    return known.get(pattern);
  }

  return {
    test(pattern, text) {
      const compiled = compiledOf(pattern);
      return !compiled || test(compiled, text);
    },
    make(pattern, length, random) {
      const { regex, tree } = compiledOf(pattern) ?? {};
      if (!regex || !tree) return undefined;
      const charactersOf = (node: CharacterNode): string[][] => {
        const key = `${regex.flags} ${node.raw}`;
        const groups = characters.get(key) ?? candidatesFor(node, regex.flags);
        characters.set(key, groups);
        return groups;
      };
      const shortest = fill(tree, 0, random, charactersOf);
      return shortest.length >= length ? shortest : fill(tree, length - shortest.length, random, charactersOf);
    },
  };
}
