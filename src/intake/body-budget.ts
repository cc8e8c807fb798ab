import { KIB, MIB } from "../model/units.js";

/** The most that may be in memory when a body of each size asks for more. */
const CEILINGS: [bodySize: number, total: number][] = [
  [64 * KIB, 256 * MIB],
  [1 * MIB, 192 * MIB],
  [Infinity, 128 * MIB],
];

/** Caps the request bodies in memory. Large ones hit their ceiling first, and leave room for the rest. */
export class BodyBudget {
  #used = 0;

  /** Takes `more` bytes for a body that will have at least `bodySize`. */
  take(more: number, bodySize: number): boolean {
    const ceiling = CEILINGS.find(([size]) => bodySize <= size)?.[1] ?? 0;
    if (this.#used + more > ceiling) return false;
    this.#used += more;
    return true;
  }

  give(amount: number): void {
    this.#used -= amount;
  }
}
