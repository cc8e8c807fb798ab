import { setImmediate as nextTurn } from "node:timers/promises";
import { hasCode, isStoreDamage, storeUnavailable } from "../model/errors.js";

interface Entry<Item, Result> {
  item: Item;
  weight: number;
  resolve(result: Result): void;
  reject(error: unknown): void;
  timer: NodeJS.Timeout | undefined;
}

export interface BatcherOptions<Item, Result> {
  /** Returns one result for each item, in order. */
  run(items: Item[]): Promise<Result[]>;
  /** The fraction of a full batch that the item takes, from 0 to 1. */
  weigh(item: Item): number;
  /**
   * When more is waiting than one batch holds, each group gets an equal share of it, so that one group's
   * pile delays no other. A group's items stay in order.
   */
  groupOf?(item: Item): unknown;
  /**
   * An item with no result after this long is rejected. If its write has not started, it is never
   * written.
   */
  deadlineMs?: number;
  /** Up to this long after an item was added, each write that succeeds starts its `deadlineMs` again. */
  longestWaitMs?: number;
  /**
   * How long an item may wait for others to join its batch. Much of a write's cost is the same at
   * any size.
   */
  patienceMs?(item: Item): number;
  /**
   * Once this many items are waiting, their write starts at once, even while one other is running,
   * so that the store is not left idle.
   */
  enough?: number;
}

/** Group commit: whatever arrives during one write goes into the next. */
export class Batcher<Item, Result> {
  readonly #waiting = new Set<Entry<Item, Result>>();
  #draining: Promise<void> | undefined;
  /** The earliest time at which a waiting item's `patienceMs` runs out. */
  #dueAt = Infinity;
  #endLinger: (() => void) | undefined;
  #onEnough: (() => void) | undefined;
  #wroteAt = -Infinity;
  #isOldestsTurn = false;

  constructor(private readonly options: BatcherOptions<Item, Result>) {}

  add(item: Item): Promise<Result> {
    return new Promise((resolve, reject) => {
      const { weigh, deadlineMs } = this.options;
      const entry: Entry<Item, Result> = {
        item,
        weight: weigh(item),
        resolve,
        reject,
        timer: undefined,
      };
      if (deadlineMs !== undefined) this.#expireAfter(entry, deadlineMs, 0);
      this.#waiting.add(entry);
      const patienceMs = this.options.patienceMs?.(item) ?? 0;
      this.#dueAt = Math.min(this.#dueAt, patienceMs && performance.now() + patienceMs);
      if (patienceMs === 0) this.#endLinger?.();
      if (this.#hasEnough) this.#onEnough?.();
      this.#draining ??= this.#drain();
    });
  }

  /** Resolves when nothing is waiting or being written. */
  async idle(): Promise<void> {
    await this.#draining;
  }

  #expireAfter(entry: Entry<Item, Result>, ms: number, waitedMs: number): void {
    entry.timer = setTimeout(() => {
      const { deadlineMs = 0, longestWaitMs = 0 } = this.options;
      const waited = waitedMs + ms;
      const more = Math.min(this.#wroteAt + deadlineMs - performance.now(), longestWaitMs - waited);
      if (more > 0) return this.#expireAfter(entry, more, waited);
      this.#waiting.delete(entry);
      entry.reject(storeUnavailable(`it did not commit within ${Math.round(waited)} ms.`));
    }, ms);
  }

  async #drain(): Promise<void> {
    let earlier: Promise<void> | undefined;
    do {
      if (this.#dueAt > performance.now()) await this.#linger();
      // Everything that this turn of the event loop has read joins the batch.
      if (!this.#hasEnough) await this.#untilEnoughOr(nextTurn());
      const batch = this.#take();
      // A full batch leaves items behind. They must wait for its write to end, to stay in order.
      const isCut = this.#waiting.size > 0;
      const writing = batch.length > 0 ? this.#write(batch) : Promise.resolve();
      await earlier;
      earlier = writing;
      if (isCut) await writing;
      else if (!this.#hasEnough) await this.#untilEnoughOr(writing);
    } while (this.#waiting.size > 0);
    this.#draining = undefined;
  }

  get #hasEnough(): boolean {
    return this.#waiting.size >= (this.options.enough ?? Infinity);
  }

  #untilEnoughOr(otherwise: Promise<void>): Promise<void> {
    return new Promise((resolve) => {
      this.#onEnough = resolve;
      void otherwise.then(resolve);
    });
  }

  async #linger(): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      this.#endLinger = resolve;
      timer = setTimeout(resolve, this.#dueAt - performance.now());
    });
    clearTimeout(timer);
    this.#endLinger = undefined;
  }

  /** The waiting items, in the order in which equal shares for all groups would serve them. */
  #inTurn(): Iterable<Entry<Item, Result>> {
    const { groupOf } = this.options;
    if (groupOf === undefined) return this.#waiting;
    const weights = new Map<unknown, number>();
    const turns = [...this.#waiting].map((entry) => {
      const group = groupOf(entry.item);
      const turn = (weights.get(group) ?? 0) + entry.weight;
      weights.set(group, turn);
      return { entry, turn };
    });
    const [oldest] = turns;
    const isCut = [...weights.values()].reduce((sum, weight) => sum + weight, 0) > 1;
    if (oldest === undefined || !isCut) return this.#waiting;
    // It leads every other batch, or light items could keep a heavy one waiting for ever.
    this.#isOldestsTurn = !this.#isOldestsTurn;
    if (this.#isOldestsTurn) oldest.turn = 0;
    return turns.sort((a, b) => a.turn - b.turn).map(({ entry }) => entry);
  }

  #take(): Entry<Item, Result>[] {
    const batch: Entry<Item, Result>[] = [];
    let weight = 0;
    for (const entry of this.#inTurn()) {
      weight += entry.weight;
      if (weight > 1 && batch.length > 0) break;
      this.#waiting.delete(entry);
      batch.push(entry);
    }
    if (this.#waiting.size === 0) this.#dueAt = Infinity;
    return batch;
  }

  async #write(batch: Entry<Item, Result>[]): Promise<void> {
    try {
      const results = await this.options.run(batch.map((entry) => entry.item));
      this.#wroteAt = performance.now();
      for (const [index, entry] of batch.entries()) entry.resolve(results[index] as Result);
    } catch (error) {
      if (batch.length === 1 || (hasCode(error, "store_unavailable") && !isStoreDamage(error))) {
        for (const entry of batch) entry.reject(error);
      } else {
        // A bad row must not fail its neighbours: halve the batch until it stands alone.
        const half = batch.length >> 1;
        await this.#write(batch.slice(0, half));
        await this.#write(batch.slice(half));
      }
    }
    for (const entry of batch) clearTimeout(entry.timer);
  }
}
