/** Gives a whole number from 0 up to, but without, `count`. */
export type Random = (count: number) => number;

/** A whole number of 32 bits that stands for a text. */
export function hash(text: string): number {
  let state = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) state = Math.imul(state ^ text.charCodeAt(index), 0x01000193);
  return state;
}

/** A sequence that depends on the seed alone, so that a change elsewhere in a description leaves a value as it is. */
export function createRandom(seed: string): Random {
  let state: number | undefined;
  return (count) => {
    state = (Math.imul(state ?? hash(seed), 1664525) + 1013904223) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d);
    return Math.floor(((mixed >>> 0) / 2 ** 32) * count);
  };
}

export function pick(options: ArrayLike<string>, random: Random): string {
  return options[random(options.length)] ?? '';
}
