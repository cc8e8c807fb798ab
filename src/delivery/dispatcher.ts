import type { Handoff } from "../intake/committer.js";
import { messageOf } from "../model/errors.js";
import { blocksOnFailure } from "../model/rules/ordering.js";
import type { Destination } from "../model/settings/destination.js";
import { timestamp } from "../model/units.js";
import { Routine } from "../runtime/routine.js";
import type { Catalog } from "../store/catalog/catalog.js";
import type { Slots } from "../store/cluster/slots.js";
import type { RateUsage } from "../store/queue/rate-usage.js";
import { type Claim, type Claimed, fenceName } from "../store/queue/types.js";
import { Claims } from "./claims.js";
import { type FlightParts, fly } from "./flights.js";
import { slotRequest } from "./scheduler/lane.js";
import { isBreakerOpen, maySend, reserve, step, takeReports } from "./scheduler/scheduler.js";
import { newScheduler } from "./scheduler/state.js";
import type { Command, Input } from "./scheduler/types.js";
import { termsOf } from "./terms.js";

interface DispatcherParts extends Omit<FlightParts, "claims" | "feed" | "maySend"> {
  catalog: Catalog;
  /** Runs the backlog's tasks, such as the drain after an outage. */
  tasks: { soon(): void };
}

const SURVEY_EVERY_MS = 250;
const BALANCE_EVERY_MS = 500;
/** Longer than a claim may take, so that two sweeps cannot both fall within one claim. */
const SWEEP_EVERY_MS = 5000;
/** A lane opens this long before its first delivery is due, to have its slots by then. */
const OPEN_AHEAD_MS = 1000;

/** The scheduler's shell. It tells the scheduler what happens, and carries out its commands. */
export class Dispatcher implements Handoff {
  readonly #state = newScheduler();
  readonly #claims: Claims;
  readonly #flightParts: FlightParts;
  readonly #work = new Set<Promise<void>>();
  readonly #surveying: Routine;
  readonly #balancing: Routine;
  readonly #routines: Routine[];
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly parts: DispatcherParts) {
    const { store, catalog, lease, log } = parts;
    const claims = new Claims(store, log);
    this.#claims = claims;
    this.#flightParts = {
      ...parts,
      claims,
      feed: (input) => this.#feed(input),
      maySend: (flight) => maySend(this.#state, flight, lease.owner),
    };
    this.#surveying = new Routine("read the queue", SURVEY_EVERY_MS, log, () => this.#survey());
    this.#balancing = new Routine("allocate slots", BALANCE_EVERY_MS, log, () => this.#balance());
    const sweeping = new Routine("check held deliveries", SWEEP_EVERY_MS, log, async () => {
      if (lease.owner !== undefined) await claims.sweep(lease.owner);
    });
    this.#routines = [this.#surveying, this.#balancing, sweeping];
    lease.listener = {
      onLost: () => this.#feed({ type: "leaseLost" }),
      onRecalled: (fences) => this.#feed({ type: "recalled", fences: fences.map(fenceName) }),
    };
    catalog.onChange(() => this.#follow());
    store.notifications?.listen("work", () => this.#surveying.soon());
  }

  start(): void {
    for (const routine of this.#routines) routine.start();
  }

  /** Attempts in flight finish and are recorded. Everything else goes back to the queue. */
  async stop(): Promise<void> {
    this.#claims.stopRetrying();
    this.#feed({ type: "stopping" });
    clearTimeout(this.#timer);
    await Promise.all(this.#routines.map((routine) => routine.stop()));
    while (this.#work.size > 0) await Promise.all(this.#work);
    await this.#report().catch(() => {});
  }

  isBreakerOpen(destination: Destination): boolean {
    return isBreakerOpen(this.#state, destination.id, termsOf(destination));
  }

  reserve({ id }: Destination): number | null {
    const { owner } = this.parts.lease;
    return owner !== undefined && reserve(this.#state, id) ? owner : null;
  }

  redeem(destinationId: number, delivery: Claimed | null): void {
    if (delivery !== null) this.#claims.hold(delivery);
    this.#feed({ type: "handed", destinationId, delivery });
  }

  wake(destinationId: number, dueAt: number): void {
    this.#announce(destinationId, dueAt, true);
    if (!this.#state.lanes.get(destinationId)?.slots) this.parts.store.notifications?.send("work");
  }

  #feed(input: Input): void {
    const { clock, lease } = this.parts;
    const moment = { now: clock.now(), uptime: performance.now(), owner: lease.owner };
    for (const command of step(this.#state, input, moment)) this.#run(command);
  }

  #run(command: Command): void {
    const { catalog, log } = this.parts;
    switch (command.type) {
      case "timer":
        clearTimeout(this.#timer);
        this.#timer = setTimeout(() => this.#feed({ type: "timer" }), Math.ceil(command.afterMs));
        break;
      case "rebalance":
        this.#balancing.soon();
        break;
      case "release":
        this.#track(command.delivery, () => this.#claims.release(command.delivery));
        break;
      case "start": {
        const { flight } = command;
        this.#track(flight.delivery, (destination) => fly(this.#flightParts, destination, flight));
        break;
      }
      case "claim":
        this.#track(command, (destination) => this.#claim(destination, command));
        break;
      case "readUsage":
        this.#track(command, (destination) => this.#readUsage(destination));
        break;
      case "disable":
        this.#track(command, async (destination) => {
          const reason = `Every delivery has failed since ${timestamp(command.failingSince)}.`;
          await this.parts.disable(destination, reason);
        });
        break;
      case "breaker": {
        const fields = { destination: catalog.byId("destination", command.destinationId)?.name };
        if (command.isOpen)
          log.warn(fields, "The breaker is open; sending one trial attempt at a time");
        else log.info(fields, "The breaker is closed; sending the backlog");
        break;
      }
    }
  }

  /** Only a release can be for a destination that is gone, since its lane starts and claims nothing. */
  #track(
    { destinationId }: { destinationId: number },
    work: (destination: Destination) => Promise<void>,
  ): void {
    const destination = this.parts.catalog.byId("destination", destinationId);
    const tracked = work(destination as Destination)
      .catch((error) => {
        const fields = { destination: destination?.name, cause: messageOf(error) };
        this.parts.log.error(fields, "Delivery is held up; will try again");
      })
      .then(() => void this.#work.delete(tracked));
    this.#work.add(tracked);
  }

  async #claim(destination: Destination, command: Command & { type: "claim" }): Promise<void> {
    const { type: _type, ...request } = command;
    const { ordering, latest } = destination.document.settings;
    let claim: Claim | null = null;
    try {
      if (request.trial && request.trial.otherwise !== "none") await this.#expire(destination);
      const { projectId } = destination;
      claim = await this.#claims.claim({
        ...request,
        projectId,
        ordering,
        latestTypes: latest?.types,
        now: this.parts.clock.now(),
      });
    } finally {
      this.#feed({ type: "claimed", destinationId: destination.id, claim });
    }
  }

  /** Makes dead letters of those whose schedule ended while the breaker kept them from being tried. */
  async #expire(destination: Destination): Promise<void> {
    const { store, recorder, clock } = this.parts;
    const blocks = blocksOnFailure(destination.document.settings.ordering);
    for (let more = true; more; ) {
      const done = await store.queue.expireOverdue({
        destinationId: destination.id,
        now: clock.now(),
        blocks,
      });
      for (const one of done.expired) recorder.expired(destination, one);
      more = done.more;
    }
  }

  async #readUsage({ id: destinationId, projectId }: Destination): Promise<void> {
    let usage: RateUsage[] | null = null;
    try {
      usage = await this.parts.store.queue.readRateUsage(projectId, destinationId);
    } finally {
      this.#feed({ type: "usageRead", destinationId, usage });
    }
  }

  #served(destinationId: number): Destination | undefined {
    const destination = this.parts.catalog.byId("destination", destinationId);
    return destination && this.parts.executor.serves(destination) ? destination : undefined;
  }

  #announce(destinationId: number, dueAt: number, isNew: boolean): void {
    if (!this.#state.lanes.has(destinationId)) {
      const destination = this.#surveying.active ? this.#served(destinationId) : undefined;
      if (destination === undefined || termsOf(destination).isHeld) return;
      // The breaker's trials do not wait for a backoff to end.
      if (dueAt > this.parts.clock.now() + OPEN_AHEAD_MS && !this.isBreakerOpen(destination))
        return;
      this.#feed({ type: "opened", destinationId, terms: termsOf(destination) });
    }
    this.#feed({ type: "due", destinationId, dueAt, isNew });
  }

  #follow(): void {
    const changes = [...this.#state.lanes.keys()].map((destinationId) => {
      const destination = this.#served(destinationId);
      return { destinationId, terms: destination && termsOf(destination) };
    });
    this.#feed({ type: "edited", changes });
    this.#surveying.soon();
  }

  async #report(): Promise<void> {
    const { store, clock, tasks } = this.parts;
    const reports = takeReports(this.#state);
    if (reports.length === 0) return;
    try {
      await store.queue.reportHealth(reports, clock.now());
    } catch (error) {
      this.#feed({ type: "reportFailed", reports });
      throw error;
    }
    if (reports.some(({ outage }) => outage !== null)) tasks.soon();
  }

  async #survey(): Promise<void> {
    await this.#report();
    const { due, failing } = await this.parts.store.queue.surveyQueue(this.parts.clock.now());
    this.#feed({ type: "surveyed", failing });
    for (const { destinationId, dueAt } of due) this.#announce(destinationId, dueAt, false);
  }

  async #balance(): Promise<void> {
    const { store, lease } = this.parts;
    const { owner } = lease;
    if (owner === undefined) return;
    const lanes = [...this.#state.lanes.values()];
    const asked = lanes.map(({ id, terms }) => ({ destinationId: id, terms }));
    const slots = await store.cluster.allocateSlots(owner, lanes.map(slotRequest));
    if (lease.owner !== owner) return;
    const grants = asked.map((request, index) => ({ ...request, ...(slots[index] as Slots) }));
    this.#feed({ type: "granted", grants });
  }
}
