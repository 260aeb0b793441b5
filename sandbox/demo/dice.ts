export interface Dice {
  /** From 0 up to, but not including, 1. */
  roll: () => number;
  between: (least: number, most: number) => number;
  chance: (odds: number) => boolean;
  pick: <Item>(items: readonly Item[]) => Item;
  /** Up to `most` of the items, in their order. */
  some: <Item>(items: readonly Item[], most: number) => Item[];
}

/** The same seed gives the same rolls. */
export function createDice(seed: number): Dice {
  let state = seed;
  function roll(): number {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    const remixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((remixed ^ (remixed >>> 15)) >>> 0) / 2 ** 32;
  }
  const between = (least: number, most: number): number => least + Math.floor(roll() * (most - least + 1));
  return {
    roll,
    between,
    chance: (odds) => roll() < odds,
    pick: <Item>(items: readonly Item[]) => items[between(0, items.length - 1)] as Item,
    some: (items, most) => items.filter(() => roll() < most / (items.length + 1)).slice(0, most),
  };
}
