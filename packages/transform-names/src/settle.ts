import { compareText, groupBy } from './words.js';

/** A node that wants a name. */
export interface Wish<Node> {
  node: Node;
  name: string;
  /** Among those who want one name, the only one with the highest claim gets it, if that is above 0. */
  claim: number;
  /** Longer names for a clash, the best first. Rivals' lists are compared position by position. */
  alternatives(): (string | undefined)[];
  /** Orders those that nothing tells apart. It does not depend on the order of the description. */
  key: string;
}

interface Clash<Node> {
  name: string;
  winner: Wish<Node> | undefined;
  losers: Wish<Node>[];
}

/** Gives each rival the first of its alternatives that no other offers in that position. */
function tellApart<Node>({ winner, losers }: Clash<Node>, grant: (wish: Wish<Node>, name: string) => boolean): void {
  let waiting = losers.map((wish) => ({ wish, names: wish.alternatives() }));
  const all = [...waiting.map(({ names }) => names), ...(winner ? [winner.alternatives()] : [])];
  const positions = all.reduce((most, names) => Math.max(most, names.length), 0);
  for (let position = 0; position < positions && waiting.length > 0; position++) {
    // What all rivals share says nothing, even once only one of them is left.
    if (all.length > 1 && all.every((names) => names[position] === all[0]?.[position])) continue;
    const offers = groupBy(waiting, ({ names }) => names[position] ?? '');
    waiting = waiting.filter(({ wish, names }) => {
      const name = names[position];
      return !name || offers.get(name)?.length !== 1 || !grant(wish, name);
    });
  }
  let count = 1;
  for (const { wish } of waiting) while (!grant(wish, count === 1 ? wish.name : `${wish.name}${count}`)) count++;
}

/** Gives each node a name of its own. The result does not depend on the order of the wishes. */
export function settle<Node>(wishes: Wish<Node>[], isTaken: (name: string) => boolean): Map<Node, string> {
  const names = new Map<Node, string>();
  const given = new Set<string>();
  const grant = ({ node }: Wish<Node>, name: string): boolean => {
    if (given.has(name) || isTaken(name)) return false;
    given.add(name);
    names.set(node, name);
    return true;
  };
  const clashes: Clash<Node>[] = [];
  for (const [name, rivals] of groupBy(wishes, (wish) => wish.name)) {
    rivals.sort((a, b) => b.claim - a.claim || compareText(a.key, b.key));
    const [first, second] = rivals;
    const hasWinner = first && (!second || (first.claim > 0 && first.claim > second.claim)) && grant(first, name);
    const losers = hasWinner ? rivals.slice(1) : rivals;
    if (losers.length > 0) clashes.push({ name, winner: hasWinner ? first : undefined, losers });
  }
  for (const clash of clashes.sort((a, b) => compareText(a.name, b.name))) tellApart(clash, grant);
  return names;
}
