import type { OperationName } from "../operations.js";
import type { Thread } from "./thread.js";

const MOST_READERS = 3;
/** A reader that has taken this long is in a search, and the next read goes to another. */
const SLOW_READ_MS = 500;

type Reader = Pick<Thread, "ended" | "busyMs" | "call" | "close">;

/** Threads that read history. One is added only when a read would wait behind a slow one. */
export class Readers {
  #all: Reader[] = [];
  /** Operations that were slow the last time, such as counting a long queue. */
  readonly #slow = new Set<OperationName>();
  readonly #occupied = new Set<Reader>();

  constructor(
    private readonly start: () => Reader,
    private readonly now: () => number = () => performance.now(),
  ) {}

  async call(name: OperationName, args: unknown[]): Promise<unknown> {
    const reader = this.#pick();
    const isAlone = reader.busyMs === 0;
    const occupies = this.#slow.has(name);
    const startedAt = this.now();
    if (occupies) this.#occupied.add(reader);
    try {
      return await reader.call(name, args);
    } finally {
      if (occupies) this.#occupied.delete(reader);
      if (this.now() - startedAt < SLOW_READ_MS) this.#slow.delete(name);
      else if (isAlone) this.#slow.add(name);
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.#all.map((reader) => reader.close()));
  }

  #delayOf(reader: Reader): number {
    return reader.busyMs + (this.#occupied.has(reader) ? SLOW_READ_MS : 0);
  }

  #pick(): Reader {
    this.#all = this.#all.filter((reader) => !reader.ended);
    const [freest] = this.#all.toSorted((a, b) => this.#delayOf(a) - this.#delayOf(b));
    const isFull = this.#all.length === MOST_READERS;
    if (freest && (this.#delayOf(freest) < SLOW_READ_MS || isFull)) return freest;
    const reader = this.start();
    this.#all.push(reader);
    return reader;
  }
}
