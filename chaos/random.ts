import { createHash } from "node:crypto";

/** Draws that depend only on the seed and the name, so one stream's use never shifts another's. */
export class Random {
  #draws = 0;

  constructor(
    private readonly seed: number,
    private readonly name: string,
  ) {}

  /** From `least` up to, but not including, `most`. */
  between(least: number, most: number): number {
    const hash = createHash("sha256")
      .update(`${this.seed} ${this.name} ${this.#draws++}`)
      .digest();
    return least + (hash.readUInt32BE() / 2 ** 32) * (most - least);
  }

  index(length: number): number {
    return Math.floor(this.between(0, length));
  }

  chance(probability: number): boolean {
    return this.between(0, 1) < probability;
  }

  shuffled<Item>(items: Item[]): Item[] {
    const ranked = items.map((item) => ({ item, rank: this.between(0, 1) }));
    return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
  }
}
