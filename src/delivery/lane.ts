import { messageOf } from "../model/errors.js";
import { type Destination, isHeld } from "../model/settings/destination.js";
import { MIB } from "../model/units.js";
import type { SlotRequest } from "../store/cluster/slots.js";
import type { Claim, Claimed, Settlement } from "../store/queue/types.js";
import type { Claims } from "./claims.js";
import type { Executor } from "./executor.js";
import type { Lease } from "./lease.js";
import { Throttle, type ThrottleParts } from "./throttle.js";

export interface LaneParts extends ThrottleParts {
  lease: Lease;
  claims: Claims;
  executor: Executor;
  /** Tells the dispatcher that the lane's slot request has changed. */
  rebalance(): void;
}

/** The most deliveries claimed ahead of a free slot. Below this cap, `#pace` sets the number. */
const MOST_AHEAD = 512;
/** A delivery that has waited this long for a slot goes back, for any node to take. */
const LONGEST_WAIT_MS = 2000;
const IDLE_MS = 60_000;
/** Bodies over `INLINE_BODY` are read as their attempt starts. This caps those in memory. */
const MOST_LARGE_BYTES = 32 * MIB;
/** Work further off than this is left for a later survey to find. */
const TIMER_REACH_MS = 2000;

/** One destination's deliveries on this node. A lane waits for no other lane. */
export class Lane {
  #slots = 0;
  #running = 0;
  #largeBytes = 0;
  #reserved = 0;
  #waiting: { delivery: Claimed; since: number }[] = [];
  #claiming = false;
  /** The queue may have something due. */
  #woken = false;
  /** The queue had more than the last claim took, so a fresh delivery must not jump ahead. */
  #behind = false;
  /** Attempts that ended lately, halved at each tick. A faster handler gets more claimed ahead. */
  #pace = 0;
  #usedAt = performance.now();
  #alarm: { at: number; timer: NodeJS.Timeout } | undefined;
  #closed = false;
  readonly #work = new Set<Promise<void>>();
  readonly #throttle: Throttle;

  constructor(
    private destination: Destination,
    private readonly parts: LaneParts,
  ) {
    this.#throttle = new Throttle(destination, parts);
    this.#throttle.review();
  }

  get idle(): boolean {
    const unused = this.#closed || performance.now() - this.#usedAt > IDLE_MS;
    return unused && this.#work.size + this.#reserved + this.#waiting.length === 0;
  }

  get hasSlots(): boolean {
    return this.#slots > 0;
  }

  get slotRequest(): SlotRequest {
    const { id: destinationId, projectId } = this.destination;
    const using = Math.max(this.#slots, this.#running);
    return {
      projectId,
      destinationId,
      limit: this.#limit,
      using,
      exclusive: this.#throttle.active,
    };
  }

  grant(slots: number): void {
    this.#slots = slots;
    if (slots === 0) this.#throttle.dropWindow();
    this.#pump();
  }

  update(destination: Destination): void {
    const isEdited = destination !== this.destination;
    this.destination = destination;
    this.#throttle.destination = destination;
    // The waiting deliveries were claimed under the old ordering and rate limit.
    if (isEdited) this.#giveBack(Infinity);
    this.#pump();
  }

  /** Called a few times a second. */
  tick(): void {
    this.#pace = Math.floor(this.#pace / 2);
    this.#giveBack(performance.now() - LONGEST_WAIT_MS);
    this.#reviewBreaker();
    this.#pump();
  }

  wake(dueAt: number): void {
    const wait = dueAt - this.parts.clock.now();
    if (wait > TIMER_REACH_MS || this.#closed) return;
    this.#usedAt = performance.now();
    if (wait <= 0) {
      this.#woken = true;
      this.#pump();
    } else {
      this.#setAlarm(dueAt);
    }
  }

  /** Keeps room for a delivery that is about to be committed. See `Handoff`. */
  reserve(): boolean {
    if (this.#throttle.active || this.destination.document.settings.ordering.mode !== "none") {
      return false;
    }
    if (this.#behind || (this.#woken && !this.#claiming) || this.#room <= 0) return false;
    this.#reserved++;
    return true;
  }

  redeem(delivery: Claimed | null): void {
    this.#reserved--;
    this.#accept(delivery === null ? [] : [delivery]);
  }

  /** Gives back what has not started, and resolves when the rest is recorded. */
  async close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#alarm?.timer);
    this.#giveBack(Infinity);
    while (this.#work.size > 0) await Promise.all(this.#work);
  }

  get #open(): boolean {
    return !this.#closed && !isHeld(this.destination.document.settings);
  }

  get #limit(): number {
    return this.destination.document.settings.concurrency;
  }

  get #usable(): number {
    if (!this.#open || this.parts.lease.owner === undefined) return 0;
    return Math.min(this.#slots, this.#limit);
  }

  /** How many more deliveries the lane may claim now. */
  get #room(): number {
    const usable = this.#usable;
    if (usable === 0) return 0;
    const held = this.#running + this.#waiting.length + this.#reserved;
    const allowed = this.#throttle.allowance(this.#waiting.length, this.#running);
    return Math.min(usable + Math.min(this.#pace, MOST_AHEAD) - held, allowed);
  }

  #setAlarm(at: number): void {
    const wait = at - this.parts.clock.now();
    if (wait > TIMER_REACH_MS || at >= (this.#alarm?.at ?? Infinity) || this.#closed) return;
    clearTimeout(this.#alarm?.timer);
    const timer = setTimeout(() => {
      this.#alarm = undefined;
      this.wake(at);
    }, wait);
    this.#alarm = { at, timer };
  }

  #reviewBreaker(): void {
    if (!this.#throttle.review()) return;
    if (this.#throttle.tripped) this.#giveBack(Infinity);
    this.#woken = true;
    this.parts.rebalance();
  }

  #accept(deliveries: Claimed[], isOutdated = false): void {
    const since = performance.now();
    this.#usedAt = since;
    for (const delivery of deliveries) this.#waiting.push({ delivery, since });
    // The breaker may have opened during the claim, and then allows only one attempt at a time.
    const isTooMany = this.#throttle.tripped && this.#waiting.length + this.#running > 1;
    if (!this.#open || isOutdated || isTooMany) this.#giveBack(Infinity);
    this.#pump();
  }

  #giveBack(heldBefore: number): void {
    while ((this.#waiting[0]?.since ?? Infinity) < heldBefore) {
      const entry = this.#waiting.shift();
      if (entry !== undefined) this.#track(this.parts.claims.release(entry.delivery));
    }
  }

  /** Starts waiting deliveries in the free slots, then claims more if there is room. */
  #pump(): void {
    const { owner } = this.parts.lease;
    if (owner === undefined) return;
    while (this.#running < this.#usable) {
      const delivery = this.#waiting[0]?.delivery;
      if (delivery === undefined) break;
      if (delivery.received === null && this.#largeBytes >= MOST_LARGE_BYTES) break;
      this.#waiting.shift();
      const ours = delivery.owner === owner;
      this.#track(ours ? this.#attempt(delivery) : this.parts.claims.release(delivery));
    }
    if (!this.#woken || this.#claiming) return;
    if (this.#room > 0) this.#track(this.#claim(owner));
    else this.#setAlarm(this.#throttle.opensAt ?? Infinity);
  }

  #track(work: Promise<void>): void {
    const tracked = work
      .catch((error) => {
        const fields = { destination: this.destination.name, cause: messageOf(error) };
        this.parts.log.error(fields, "Delivery is held up; will try again");
      })
      .then(() => void this.#work.delete(tracked));
    this.#work.add(tracked);
  }

  async #claim(owner: number): Promise<void> {
    const { claims, clock } = this.parts;
    const throttle = this.#throttle;
    let claim: Claim = { claimed: [], more: true };
    this.#claiming = true;
    this.#woken = false;
    const before = this.destination;
    try {
      if (throttle.unprepared) await throttle.prepare();
      const { id: destinationId, projectId, document } = this.destination;
      const limit = this.#room;
      const terms = { ordering: document.settings.ordering, usageSince: throttle.usageSince };
      const request = { projectId, destinationId, owner, limit, now: clock.now(), ...terms };
      if (limit > 0) claim = await claims.claim(request);
    } finally {
      this.#claiming = false;
    }
    this.#behind = claim.more;
    this.#woken ||= claim.more;
    this.#accept(claim.claimed, before !== this.destination);
  }

  async #attempt(delivery: Claimed): Promise<void> {
    const { executor, claims, health, lease } = this.parts;
    const { destination } = this;
    const largeBytes = delivery.received === null ? delivery.size : 0;
    this.#running++;
    this.#largeBytes += largeBytes;
    const trial = this.#throttle.tripped;
    const counted = this.#throttle.countRequest();
    let result: Settlement;
    try {
      const sending = { signal: lease.signal, onSent: counted?.onSent, trial };
      result = await executor.attempt(destination, delivery, sending);
      await health.observe(destination, result);
    } catch (error) {
      await claims.release(delivery);
      throw error;
    } finally {
      counted?.onEnd();
      this.#reviewBreaker();
      this.#running--;
      this.#largeBytes -= largeBytes;
      this.#pace++;
      this.#pump();
    }
    this.#logResult(delivery, result);
    this.parts.recorder.attempt(destination, delivery, result);
    await claims.settle(result);
    if (result.dueAt !== null) this.wake(result.dueAt);
    // This delivery was blocking its partition, so the next one can be claimed.
    if (delivery.orderKey !== null) this.wake(0);
  }

  #logResult({ id, eventId }: Claimed, result: Settlement): void {
    const { log } = this.parts;
    const { error, hint, responseStatus, durationMs } = result;
    const fields = { delivery: id, event: eventId, destination: this.destination.name, durationMs };
    if (error === null) log.debug(fields, "Delivered");
    else if (result.status === "failed") log.error({ ...fields, error, hint }, "Dead letter");
    else log.warn({ ...fields, error, responseStatus, hint }, "Attempt failed; will retry");
  }
}
