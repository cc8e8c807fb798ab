import type { Clock } from "../runtime/clock.js";
import type { RateUsage } from "../store/queue/claims.js";

/** A request is taken to have arrived this long after it left, unless its response came sooner. */
const TRAVEL_MS = 100;
/** A claimed delivery is either sent within this time or released to the queue. */
export const CLAIM_TO_SEND_MS = 3000;

export interface CountedRequest {
  onSent(): void;
  onEnd(): void;
}

/**
 * The requests that count against a rate limit. Each counts from its start until `perMs` after it
 * has surely arrived, so that the handler sees no more than the limit in any window, however the
 * time to connect varies.
 */
export class RateWindow {
  #arrivals: RateUsage[];
  #oldest = 0;
  #counted: number;

  /** `earlier` is what was claimed before this node took the destination. */
  constructor(
    private readonly clock: Clock,
    earlier: RateUsage[],
  ) {
    const now = clock.now();
    this.#arrivals = earlier.map(({ at, count }) => ({
      at: Math.min(now, at + CLAIM_TO_SEND_MS),
      count,
    }));
    this.#counted = earlier.reduce((sum, { count }) => sum + count, 0);
  }

  used(perMs: number): number {
    const since = this.clock.now() - perMs;
    while ((this.#arrivals[this.#oldest]?.at ?? Infinity) < since) {
      this.#counted -= this.#arrivals[this.#oldest++]?.count ?? 0;
    }
    if (this.#oldest > this.#arrivals.length / 2) {
      this.#arrivals = this.#arrivals.slice(this.#oldest);
      this.#oldest = 0;
    }
    return this.#counted;
  }

  /** When the oldest request stops counting. Unknown while all are on their way. */
  freesAt(perMs: number): number | undefined {
    const oldest = this.#arrivals[this.#oldest];
    return oldest && oldest.at + perMs + 1;
  }

  countRequest(): CountedRequest {
    this.#counted++;
    let timer: NodeJS.Timeout | undefined;
    let arrived = false;
    const arrive = (): void => {
      clearTimeout(timer);
      if (!arrived) this.#arrivals.push({ at: this.clock.now(), count: 1 });
      arrived = true;
    };
    return {
      onSent() {
        timer = setTimeout(arrive, TRAVEL_MS);
      },
      onEnd: arrive,
    };
  }
}
