import { setTimeout as sleep } from "node:timers/promises";
import { MINUTE, SECOND } from "../../model/units.js";
import type { NotFound, Read } from "../../providers/latest.js";
import type { Clock } from "../../runtime/clock.js";

const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 30 * SECOND;
/** A pause this short is sat out, so that a rate limit slows a backlog instead of rescheduling all of it. */
const SAT_OUT_MS = 2 * SECOND;
/** How long each refusal in a row stands for later reads. The first may have been a slip. */
const REFUSAL_HOLDS_MS = [0, SECOND, 5 * SECOND, 15 * SECOND];

/** Why no request was made: the budget is used up, or a change has withdrawn the attempt. */
export type NoRead = "spent" | "withdrawn";

/** Keeps a node from reading with one key while the provider is down, limits it, or refuses it. */
export class BackOff {
  #pauseMs = 0;
  #pause: { until: number; cause: NotFound } | undefined;
  /** After a failure, one read goes first and the others wait for its result. */
  #first: Promise<unknown> | undefined;
  readonly #refusals = new Map<string, { until: number; count: number; cause: NotFound }>();

  constructor(private readonly clock: Clock) {}

  /** Runs `read`, or returns the failure that makes it pointless. `subject` is what a refusal would cover. */
  async run(subject: string, read: () => Promise<Read | NoRead>): Promise<Read | NoRead> {
    const giveUpAt = performance.now() + SAT_OUT_MS;
    for (let pause = this.#pause; pause !== undefined; pause = this.#pause) {
      const leftMs = pause.until - this.clock.now();
      if (leftMs <= 0 && this.#first === undefined) break;
      if (performance.now() + Math.max(leftMs, 0) > giveUpAt) return pause.cause;
      await (this.#first ?? sleep(leftMs));
    }
    const refusal = this.#refusals.get(subject);
    if (refusal !== undefined && this.clock.now() < refusal.until) return refusal.cause;
    const reading = this.#observe(subject, read);
    if (this.#pause === undefined) return reading;
    const done = (): void => {
      this.#first = undefined;
    };
    this.#first = reading.then(done, done);
    return reading;
  }

  async #observe(subject: string, read: () => Promise<Read | NoRead>): Promise<Read | NoRead> {
    const before = this.#pause;
    const result = await read();
    if (typeof result === "string") return result;
    const now = this.clock.now();
    if (result.outcome === "refused") {
      const count = this.#refusals.get(subject)?.count ?? 0;
      const until = now + (REFUSAL_HOLDS_MS[count] ?? MINUTE);
      this.#refusals.set(subject, { until, count: count + 1, cause: result });
    } else if (result.outcome !== "unavailable") {
      this.#refusals.delete(subject);
    }
    // Reads that were under way together count as one.
    if (this.#pause !== before) return result;
    const isDown = result.outcome === "unavailable";
    this.#pauseMs = isDown ? Math.min(2 * this.#pauseMs || FIRST_PAUSE_MS, LONGEST_PAUSE_MS) : 0;
    this.#pause = isDown ? { until: now + this.#pauseMs, cause: result } : undefined;
    return result;
  }
}
