// Lets pages take turns, where a check cannot open all of them.

/** The entries of a list share its turns equally: `[a, [b, c]]` gives a, b, a, c, and then starts again. */
export type Rota<Item> = (Item | Rota<Item>)[];

const hasItems = <Item>(entry: Item | Rota<Item>): boolean => !Array.isArray(entry) || entry.some(hasItems);

/** Counting `turn` up reaches every item. */
export function whoseTurn<Item>(rota: Rota<Item>, turn: number): Item | undefined {
  const entries = rota.filter(hasItems);
  const entry = entries[turn % entries.length];
  return Array.isArray(entry) ? whoseTurn(entry, Math.floor(turn / entries.length)) : entry;
}
