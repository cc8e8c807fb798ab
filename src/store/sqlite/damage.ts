import { errorCode, messageOf } from "../../model/errors.js";
import type { Connection } from "./connection.js";

/** Says that the transaction may be run again, and will then go round the damage that it found. */
export class FoundDamage extends Error {}

export function isCorruption(error: unknown): boolean {
  return errorCode(error).startsWith("SQLITE_CORRUPT");
}

/**
 * Remembers the events whose bodies lie on damaged pages, until the next start. Once SQLite has met
 * such a page it refuses the transaction's writes, so the rows must be known before they are read.
 */
export class DamagedRows {
  readonly #seqs = new Set<number>();

  get hasAny(): boolean {
    return this.#seqs.size > 0;
  }

  async avoid<Row>(seqs: number[], read: (seqs: number[]) => Promise<Row[]>): Promise<Row[]> {
    const wanted = seqs.filter((seq) => !this.#seqs.has(seq));
    try {
      return await read(wanted);
    } catch (error) {
      if (!isCorruption(error)) throw error;
      const known = this.#seqs.size;
      for (const seq of wanted) {
        await read([seq]).catch((alone) => isCorruption(alone) && this.#seqs.add(seq));
      }
      throw this.#seqs.size > known ? new FoundDamage(messageOf(error)) : error;
    }
  }
}

export function isSound({ database }: Connection): boolean {
  try {
    return database.pragma("quick_check(1)", { simple: true }) === "ok";
  } catch (error) {
    if (isCorruption(error)) return false;
    throw error;
  }
}
