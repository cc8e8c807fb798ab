import { KIB, MIB, SECOND } from "../model/units.js";

interface Tier {
  /** The largest body of the tier. */
  size: number;
  /** The most that may be in memory when such a body asks for more. */
  ceiling: number;
  /** To make room for such a body, uploads that have been arriving for this long are dropped. */
  patienceMs: number;
}

const LARGE: Tier = { size: Infinity, ceiling: 128 * MIB, patienceMs: 5 * SECOND };
const TIERS: Tier[] = [
  { size: 64 * KIB, ceiling: 256 * MIB, patienceMs: 0 },
  { size: 1 * MIB, ceiling: 192 * MIB, patienceMs: SECOND },
  LARGE,
];

/** Refuses an upload, which then calls `arrived` and gives back what it holds. */
type Drop = () => void;

/**
 * Caps the request bodies in memory. Large ones hit their ceiling first, and leave room for the rest.
 * Stalled ones give way, oldest first, or anyone could fill the memory and hold it.
 */
export class BodyBudget {
  #used = 0;
  /** From when each unfinished upload has held memory, oldest first. */
  readonly #arriving = new Map<Drop, number>();

  /** Takes `more` bytes for a body that will have at least `bodySize`. */
  take(more: number, bodySize: number, upload: Drop): boolean {
    const { ceiling, patienceMs } = TIERS.find(({ size }) => bodySize <= size) ?? LARGE;
    if (this.#used + more > ceiling) this.#makeRoom(ceiling - more, patienceMs, upload);
    if (this.#used + more > ceiling) return false;
    this.#used += more;
    if (!this.#arriving.has(upload)) this.#arriving.set(upload, performance.now());
    return true;
  }

  /** The upload has ended, whole or not, and is no longer to be dropped. */
  arrived(upload: Drop): void {
    this.#arriving.delete(upload);
  }

  give(amount: number): void {
    this.#used -= amount;
  }

  #makeRoom(target: number, patienceMs: number, asking: Drop): void {
    const stalledBy = performance.now() - patienceMs;
    for (const [drop, since] of this.#arriving) {
      if (this.#used <= target || since > stalledBy || drop === asking) return;
      drop();
    }
  }
}
