import type { Destination } from "../model/destination.js";
import { messageOf } from "../model/errors.js";
import { MIB } from "../model/units.js";
import type { Clock } from "../runtime/clock.js";
import type { Log } from "../runtime/log.js";
import type { Claimed, Settlement } from "../store/engine.js";
import type { Want } from "../store/queries/shares.js";
import type { Courier } from "./courier.js";
import type { HealthWatch } from "./health-watch.js";
import type { Holdings } from "./holdings.js";
import type { Lease } from "./lease.js";

export interface LaneParts {
  lease: Lease;
  holdings: Holdings;
  courier: Courier;
  health: HealthWatch;
  clock: Clock;
  log: Log;
}

/** The most deliveries held beyond the free slots. The number follows the pace of the handler. */
const MOST_AHEAD = 512;
/** A delivery that has waited this long for a slot goes back, for any node to take. */
const LONGEST_WAIT_MS = 2000;
const IDLE_MS = 60_000;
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
  #pace = 0;
  #usedAt = performance.now();
  #alarm: { at: number; timer: NodeJS.Timeout } | undefined;
  #closed = false;
  readonly #work = new Set<Promise<void>>();

  constructor(
    private destination: Destination,
    private readonly parts: LaneParts,
  ) {}

  get idle(): boolean {
    const unused = this.#closed || performance.now() - this.#usedAt > IDLE_MS;
    return unused && this.#work.size + this.#reserved + this.#waiting.length === 0;
  }

  get hasSlots(): boolean {
    return this.#slots > 0;
  }

  get want(): Want {
    const { id: destinationId, projectId } = this.destination;
    const using = Math.max(this.#slots, this.#running);
    return { projectId, destinationId, limit: this.#limit, using };
  }

  grant(slots: number): void {
    this.#slots = slots;
    this.#pump();
  }

  update(destination: Destination): void {
    this.destination = destination;
    if (!this.#open) this.#giveBack(Infinity);
    this.#pump();
  }

  /** Called a few times a second. */
  tick(): void {
    this.#pace = Math.floor(this.#pace / 2);
    this.#giveBack(performance.now() - LONGEST_WAIT_MS);
    this.#pump();
  }

  wake(dueAt: number): void {
    const wait = dueAt - this.parts.clock.now();
    if (wait > TIMER_REACH_MS || this.#closed) return;
    this.#usedAt = performance.now();
    if (wait <= 0) {
      this.#woken = true;
      this.#pump();
    } else if (this.#alarm === undefined || dueAt < this.#alarm.at) {
      clearTimeout(this.#alarm?.timer);
      const timer = setTimeout(() => {
        this.#alarm = undefined;
        this.wake(dueAt);
      }, wait);
      this.#alarm = { at: dueAt, timer };
    }
  }

  reserve(): boolean {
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
    return !this.#closed && this.destination.document.settings.status !== "paused";
  }

  get #limit(): number {
    return this.destination.document.settings.concurrency;
  }

  get #usable(): number {
    if (!this.#open || this.parts.lease.owner === undefined) return 0;
    return Math.min(this.#slots, this.#limit);
  }

  get #room(): number {
    const usable = this.#usable;
    if (usable === 0) return 0;
    const held = this.#running + this.#waiting.length + this.#reserved;
    return usable + Math.min(this.#pace, MOST_AHEAD) - held;
  }

  #accept(deliveries: Claimed[]): void {
    const since = performance.now();
    this.#usedAt = since;
    for (const delivery of deliveries) this.#waiting.push({ delivery, since });
    if (!this.#open) this.#giveBack(Infinity);
    this.#pump();
  }

  #giveBack(heldBefore: number): void {
    while ((this.#waiting[0]?.since ?? Infinity) < heldBefore) {
      const entry = this.#waiting.shift();
      if (entry !== undefined) this.#track(this.parts.holdings.release(entry.delivery));
    }
  }

  #pump(): void {
    const { owner } = this.parts.lease;
    if (owner === undefined) return;
    while (this.#running < this.#usable) {
      const delivery = this.#waiting[0]?.delivery;
      if (delivery === undefined) break;
      if (delivery.body === null && this.#largeBytes >= MOST_LARGE_BYTES) break;
      this.#waiting.shift();
      const ours = delivery.owner === owner;
      this.#track(ours ? this.#attempt(delivery) : this.parts.holdings.release(delivery));
    }
    if (this.#woken && !this.#claiming && this.#room > 0) this.#track(this.#claim(owner));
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
    const { holdings, clock } = this.parts;
    const limit = this.#room;
    const request = { destinationId: this.destination.id, owner, limit, now: clock.now() };
    this.#claiming = true;
    this.#woken = false;
    const claimed = await holdings.claim(request).finally(() => {
      this.#claiming = false;
    });
    this.#behind = claimed.length === limit;
    this.#woken ||= this.#behind;
    this.#accept(claimed);
  }

  async #attempt(delivery: Claimed): Promise<void> {
    const { courier, holdings, health, lease } = this.parts;
    const { destination } = this;
    const largeBytes = delivery.body === null ? delivery.size : 0;
    this.#running++;
    this.#largeBytes += largeBytes;
    let result: Settlement;
    try {
      result = await courier.attempt(destination, delivery, lease.signal);
      await health.observe(destination, result);
    } catch (error) {
      await holdings.release(delivery);
      throw error;
    } finally {
      this.#running--;
      this.#largeBytes -= largeBytes;
      this.#pace++;
      this.#pump();
    }
    this.#logResult(delivery, result);
    await holdings.settle(result);
    if (result.dueAt !== null) this.wake(result.dueAt);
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
