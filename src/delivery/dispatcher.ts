import type { Handoff } from "../intake/committer.js";
import { messageOf } from "../model/errors.js";
import { type Destination, isHeld } from "../model/settings/destination.js";
import type { Recorder } from "../monitor/recorder.js";
import type { Clock } from "../runtime/clock.js";
import type { Log } from "../runtime/log.js";
import { Routine } from "../runtime/routine.js";
import type { Catalog } from "../store/catalog/catalog.js";
import type { Claimed } from "../store/queue/types.js";
import type { Store } from "../store/store.js";
import { Claims } from "./claims.js";
import type { Executor } from "./executor.js";
import type { HealthWatch } from "./health-watch.js";
import { Lane, type LaneParts } from "./lane.js";
import { Lease, RENEW_EVERY_MS } from "./lease.js";

interface DispatcherParts {
  store: Store;
  catalog: Catalog;
  executor: Executor;
  health: HealthWatch;
  recorder: Recorder;
  clock: Clock;
  log: Log;
}

const SURVEY_EVERY_MS = 250;
const TICK_EVERY_MS = 250;
const BALANCE_EVERY_MS = 500;
/** Longer than a claim may take, so that two sweeps cannot both fall within one claim. */
const SWEEP_EVERY_MS = 5000;
/** A lane opens this long before its first delivery is due, to have its slots by then. */
const OPEN_AHEAD_MS = 1000;

/** Keeps a lane open for each destination that has work, and keeps the lanes supplied with slots. */
export class Dispatcher implements Handoff {
  readonly #lanes = new Map<number, Lane>();
  readonly #laneParts: LaneParts;
  readonly #renewing: Routine;
  readonly #surveying: Routine;
  readonly #balancing: Routine;
  /** Every routine but the lease's renewal, which must keep running until the last attempt ends. */
  readonly #routines: Routine[];

  constructor(private readonly parts: DispatcherParts) {
    const { store, catalog, log } = parts;
    const claims = new Claims(store, log);
    const lease = new Lease(store, log, () => {
      for (const lane of this.#lanes.values()) lane.grant(0);
    });
    this.#laneParts = { ...parts, lease, claims, rebalance: () => this.#balancing.soon() };
    // A failed renewal is repeated at once: after a timeout, the lease would lapse before the next
    // scheduled one.
    const renew = (): Promise<void> => lease.renew().catch(() => lease.renew());
    this.#renewing = new Routine("renew the lease", RENEW_EVERY_MS, log, renew);
    this.#surveying = new Routine("read the queue", SURVEY_EVERY_MS, log, () => this.#survey());
    this.#balancing = new Routine("allocate slots", BALANCE_EVERY_MS, log, () => this.#balance());
    this.#routines = [
      this.#surveying,
      this.#balancing,
      new Routine("pace the lanes", TICK_EVERY_MS, log, () => this.#tick()),
      new Routine("check held deliveries", SWEEP_EVERY_MS, log, async () => {
        if (lease.owner !== undefined) await claims.sweep(lease.owner);
      }),
    ];
    catalog.onChange(() => this.#follow());
    store.notifications?.listen(() => this.#surveying.soon());
  }

  async start(): Promise<void> {
    await this.#laneParts.lease.renew();
    for (const routine of [this.#renewing, ...this.#routines]) routine.start();
  }

  /** Attempts in flight finish and are recorded. Everything else goes back to the queue. */
  async stop(): Promise<void> {
    const { lease, claims, health, log } = this.#laneParts;
    claims.stopRetrying();
    await Promise.all([
      ...this.#routines.map((routine) => routine.stop()),
      ...[...this.#lanes.values()].map((lane) => lane.close()),
    ]);
    await this.#renewing.stop();
    await Promise.all([lease.end(), health.report()]).catch((error) => {
      log.warn({ cause: messageOf(error) }, "Could not end the lease; it will run out instead");
    });
  }

  reserve(destination: Destination): number | null {
    const { owner } = this.#laneParts.lease;
    return owner !== undefined && this.#lanes.get(destination.id)?.reserve() ? owner : null;
  }

  redeem(destinationId: number, delivery: Claimed | null): void {
    if (delivery !== null) this.#laneParts.claims.hold(delivery);
    this.#lanes.get(destinationId)?.redeem(delivery);
  }

  wake(destinationId: number, dueAt: number): void {
    if (!this.#wakeLane(destinationId, dueAt)?.hasSlots) this.parts.store.notifications?.send();
  }

  #wakeLane(destinationId: number, dueAt: number): Lane | undefined {
    const soon = dueAt <= this.parts.clock.now() + OPEN_AHEAD_MS;
    const lane = this.#lanes.get(destinationId) ?? (soon ? this.#open(destinationId) : undefined);
    lane?.wake(dueAt);
    return lane;
  }

  #open(destinationId: number): Lane | undefined {
    const destination = this.parts.catalog.byId("destination", destinationId);
    if (!this.#surveying.active || destination === undefined) return undefined;
    if (isHeld(destination.document.settings)) return undefined;
    if (!this.parts.executor.serves(destination)) return undefined;
    const lane = new Lane(destination, this.#laneParts);
    this.#lanes.set(destinationId, lane);
    this.#balancing.soon();
    return lane;
  }

  #follow(): void {
    for (const [id, lane] of this.#lanes) {
      const destination = this.parts.catalog.byId("destination", id);
      if (destination === undefined || !this.parts.executor.serves(destination)) void lane.close();
      else lane.update(destination);
    }
    this.#balancing.soon();
    this.#surveying.soon();
  }

  async #tick(): Promise<void> {
    for (const [id, lane] of this.#lanes) {
      if (lane.idle) this.#lanes.delete(id);
      else lane.tick();
    }
  }

  async #survey(): Promise<void> {
    const { store, health, catalog } = this.parts;
    await health.report();
    const { due, failing } = await store.queue.surveyQueue();
    await health.update(failing);
    for (const { destinationId, dueAt } of due) {
      // The breaker's trial attempts do not wait for a backoff to end.
      const destination = catalog.byId("destination", destinationId);
      this.#wakeLane(destinationId, destination && health.isTripped(destination) ? 0 : dueAt);
    }
  }

  async #balance(): Promise<void> {
    const { lease } = this.#laneParts;
    const { owner } = lease;
    if (owner === undefined) return;
    const lanes = [...this.#lanes.values()];
    const requests = lanes.map((lane) => lane.slotRequest);
    const slots = await this.parts.store.cluster.allocateSlots(owner, requests);
    if (lease.owner !== owner) return;
    for (const [index, lane] of lanes.entries()) lane.grant(slots[index] ?? 0);
  }
}
