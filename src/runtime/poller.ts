import { setTimeout as sleep } from "node:timers/promises";

/** One thing that is waited for. */
export interface Watched<Question> {
  question: Question;
  /** Each group may have only so many waiting, so that one cannot crowd out the others. */
  group: number;
  /** `poke` with this key says that the result may have changed. */
  key: string;
  timeoutMs: number;
  signal?: AbortSignal | undefined;
}

interface PollerOptions<Question, Result> {
  /** Returns a result for each question, in order. */
  look(questions: Question[]): Promise<Result[]>;
  isFinal(result: Result): boolean;
  everyMs: number;
  mostInGroup: number;
}

interface Waiter<Question, Result> extends Watched<Question> {
  last: Result | undefined;
  end(): void;
}

/** The least time between two looks, however often it is poked. */
const REST_MS = 5;

/** Looks up everything that is waited for in one go, again and again, for as long as anything is. */
export class Poller<Question, Result> {
  readonly #waiters = new Set<Waiter<Question, Result>>();
  #polling: Promise<void> | undefined;
  #poked = new AbortController();
  #isStopped = false;

  constructor(private readonly options: PollerOptions<Question, Result>) {}

  /** Resolves with the final result, or with the last one seen when the wait ends otherwise. It never rejects. */
  wait(watched: Watched<Question>): Promise<Result | undefined> {
    const { group, timeoutMs, signal } = watched;
    const inGroup = [...this.#waiters].filter((waiter) => waiter.group === group).length;
    if (this.#isStopped || signal?.aborted || inGroup >= this.options.mostInGroup)
      return Promise.resolve(undefined);
    return new Promise((resolve) => {
      const end = (): void => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", end);
        this.#waiters.delete(waiter);
        resolve(waiter.last);
      };
      const waiter: Waiter<Question, Result> = { ...watched, last: undefined, end };
      const timer = setTimeout(end, timeoutMs);
      signal?.addEventListener("abort", end);
      this.#waiters.add(waiter);
      this.#poked.abort();
      this.#polling ??= this.#poll();
    });
  }

  poke(key: string): void {
    for (const waiter of this.#waiters) if (waiter.key === key) this.#poked.abort();
  }

  /** Ends every wait, now and from now on. */
  async stop(): Promise<void> {
    this.#isStopped = true;
    for (const waiter of this.#waiters) waiter.end();
    this.#poked.abort();
    await this.#polling;
  }

  async #poll(): Promise<void> {
    const { look, isFinal, everyMs } = this.options;
    while (this.#waiters.size > 0) {
      this.#poked = new AbortController();
      const waiters = [...this.#waiters];
      // A look that fails is made again. Each wait has its own timeout.
      const results = await look(waiters.map(({ question }) => question)).catch(() => []);
      for (const [index, result] of results.entries()) {
        const waiter = waiters[index] as Waiter<Question, Result>;
        waiter.last = result;
        if (isFinal(result)) waiter.end();
      }
      await sleep(REST_MS);
      if (this.#waiters.size === 0) break;
      await sleep(everyMs, undefined, { signal: this.#poked.signal }).catch(() => {});
    }
    this.#polling = undefined;
  }
}
