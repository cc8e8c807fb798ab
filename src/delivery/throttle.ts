import { blocksOnFailure } from "../model/rules/ordering.js";
import type { Destination } from "../model/settings/destination.js";
import { derived } from "../model/settings/resource.js";
import { millis } from "../model/units.js";
import type { Recorder } from "../monitor/recorder.js";
import type { Clock } from "../runtime/clock.js";
import type { Log } from "../runtime/log.js";
import type { Store } from "../store/store.js";
import type { HealthWatch } from "./health-watch.js";
import { CLAIM_TO_SEND_MS, type CountedRequest, RateWindow } from "./rate-window.js";

export interface ThrottleParts {
  store: Store;
  health: HealthWatch;
  recorder: Recorder;
  clock: Clock;
  log: Log;
}

/** The pauses between an open breaker's trial attempts. The last one repeats. */
const TRIAL_GAPS_MS = [1000, 2000, 4000, 5000];

/** A disabled destination sends nothing, so nothing slows its deliveries on their way to failing. */
const rateOf = derived(({ document: { settings } }: Destination) => {
  const { rateLimit, status } = settings;
  if (!rateLimit || status === "disabled") return undefined;
  return { count: rateLimit.count, perMs: millis(rateLimit.per) };
});

/** What holds a lane below its concurrency: the rate limit and the breaker. */
export class Throttle {
  #window: RateWindow | undefined;
  #tripped = false;
  /** The breaker has just closed, and the retries that are backing off have yet to be made due. */
  #owesDrain = false;
  #trials = 0;
  #trialAt = 0;

  constructor(
    public destination: Destination,
    private readonly parts: ThrottleParts,
  ) {}

  get tripped(): boolean {
    return this.#tripped;
  }

  /** While true, one node does all the destination's work, and claims each delivery. */
  get active(): boolean {
    return this.#tripped || rateOf(this.destination) !== undefined;
  }

  /** Whether `prepare` has something to do before the next claim. */
  get unprepared(): boolean {
    const lacksWindow = rateOf(this.destination) !== undefined && this.#window === undefined;
    return this.#tripped || this.#owesDrain || lacksWindow;
  }

  /** Claims from before this time no longer count. */
  get usageSince(): number | undefined {
    const rate = rateOf(this.destination);
    return rate && this.parts.clock.now() - rate.perMs - CLAIM_TO_SEND_MS;
  }

  /** When the rate limit next has room, if it has none now. */
  get opensAt(): number | undefined {
    const rate = rateOf(this.destination);
    if (rate === undefined || (this.#window?.used(rate.perMs) ?? 0) < rate.count) return undefined;
    return this.#window?.freesAt(rate.perMs);
  }

  /** Follows the destination's health, and returns whether the breaker opened or closed. */
  review(): boolean {
    const { health, clock, log } = this.parts;
    const tripped = health.isTripped(this.destination);
    if (tripped === this.#tripped) return false;
    this.#tripped = tripped;
    this.#owesDrain = !tripped;
    this.#trials = 0;
    this.#trialAt = clock.now() + (TRIAL_GAPS_MS[0] as number);
    const fields = { destination: this.destination.name };
    if (tripped) log.warn(fields, "The breaker is open; sending one trial attempt at a time");
    else log.info(fields, "The breaker is closed; sending the backlog");
    return true;
  }

  /**
   * For a lane that lost its slots. Another node may send now, so the rate-limit usage must be read
   * from the store again.
   */
  dropWindow(): void {
    this.#window = undefined;
  }

  /** How many more may be claimed, beside those that are waiting for a slot and those running. */
  allowance(waiting: number, running: number): number {
    const rate = rateOf(this.destination);
    const byRate = rate ? rate.count - (this.#window?.used(rate.perMs) ?? 0) - waiting : Infinity;
    if (!this.#tripped) return byRate;
    const mayTry = waiting + running === 0 && this.parts.clock.now() >= this.#trialAt;
    return Math.min(byRate, Number(mayTry));
  }

  async prepare(): Promise<void> {
    const { store, clock } = this.parts;
    const { id: destinationId, document } = this.destination;
    if (rateOf(this.destination) !== undefined) {
      this.#window ??= new RateWindow(clock, await store.queue.readRateUsage(destinationId));
    }
    if (this.#tripped) {
      const blocks = blocksOnFailure(document.settings.ordering);
      for (let more = true; more; ) {
        const step = await store.queue.expireOverdue({ destinationId, now: clock.now(), blocks });
        for (const one of step.expired) this.parts.recorder.expired(this.destination, one);
        more = step.more;
      }
    }
    // With the whole backlog due, each trial takes a different delivery, and after the first
    // success all of them go at once.
    if (this.#tripped || this.#owesDrain)
      while (await store.queue.bringForward(destinationId, clock.now()));
    this.#owesDrain = false;
    // Every other trial takes a new delivery, in case the handler fails only on the old ones.
    if (this.#tripped && this.#trials % 2 === 1)
      await store.queue.promoteFresh(destinationId, clock.now());
  }

  /** Called as an attempt starts. */
  countRequest(): CountedRequest | undefined {
    if (this.#tripped) {
      const gap = TRIAL_GAPS_MS[Math.min(++this.#trials, TRIAL_GAPS_MS.length - 1)] as number;
      this.#trialAt = this.parts.clock.now() + gap;
    }
    if (rateOf(this.destination) === undefined) this.#window = undefined;
    return this.#window?.countRequest();
  }
}
