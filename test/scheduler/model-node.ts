/** One life of one node: the real scheduler, in a shell that mirrors `Dispatcher` and `Committer`. */
import { slotRequest } from "../../src/delivery/scheduler/lane.js";
import {
  isBreakerOpen,
  reserve,
  step,
  takeReports,
} from "../../src/delivery/scheduler/scheduler.js";
import { newScheduler, type Scheduler } from "../../src/delivery/scheduler/state.js";
import type { Command, Input } from "../../src/delivery/scheduler/types.js";
import { termsOf } from "../../src/delivery/terms.js";
import { blocksOnFailure } from "../../src/model/rules/ordering.js";
import type { Destination } from "../../src/model/settings/destination.js";
import { type Fence, fenceName, HANDOFF_CLAIM } from "../../src/store/queue/types.js";
import type { Event } from "./history.js";
import { ModelFlights } from "./model-flights.js";
import { ModelLease } from "./model-lease.js";
import type { Catalog } from "./model-store.js";
import { Process, Routine, type Task, Timer } from "./timeline.js";
import { Connection, type World } from "./world.js";

const SURVEY_EVERY_MS = 250;
const BALANCE_EVERY_MS = 500;
const SWEEP_EVERY_MS = 5000;
const OPEN_AHEAD_MS = 1000;

export class ModelNode {
  readonly state: Scheduler;
  readonly process: Process;
  readonly connection: Connection;
  readonly lease: ModelLease;
  readonly surveying: Routine;
  catalog: Catalog;
  /** The tasks that a stop waits for. */
  work = 0;
  readonly #flights: ModelFlights;
  readonly #balancing: Routine;
  readonly #routines: Routine[];
  readonly #timer: Timer;
  /** Keeps `uptime` apart from `now`, so that mistaking one for the other shows. */
  readonly #uptimeOffset: number;
  readonly #repeatedClaims = new Map<number, number>();
  #lastClaim = HANDOFF_CLAIM;

  constructor(
    private readonly world: World,
    readonly name: string,
    private readonly restartAfter: (ms: number) => void,
  ) {
    const process = new Process(world.timeline);
    this.process = process;
    this.state = newScheduler(world.history.limits);
    this.catalog = world.store.catalog;
    this.connection = new Connection(world);
    this.lease = new ModelLease(world, this);
    this.#flights = new ModelFlights(world, this);
    this.surveying = new Routine(process, SURVEY_EVERY_MS, () => this.#survey());
    this.#balancing = new Routine(process, BALANCE_EVERY_MS, () => this.#balance());
    const sweeping = new Routine(process, SWEEP_EVERY_MS, () => this.#flights.sweep());
    this.#routines = [this.surveying, this.#balancing, sweeping];
    this.#timer = new Timer(process, () => this.feed({ type: "timer" }));
    this.#uptimeOffset = world.random.pick([0, 1_000_000]) - world.timeline.now;
    process.spawn(this.lease.start(), () => {
      for (const routine of this.#routines) routine.start();
    });
  }

  get uptime(): number {
    return this.world.timeline.now + this.#uptimeOffset;
  }

  get isServing(): boolean {
    return this.process.isAlive && this.surveying.isActive;
  }

  crash(downMs: number): void {
    if (!this.process.isAlive) return;
    this.world.trace?.(this.name, "ends");
    this.process.isAlive = false;
    this.#flights.abort();
    this.restartAfter(downMs);
  }

  *stop(downMs: number): Task {
    this.#flights.isClosing = true;
    this.feed({ type: "stopping" });
    this.#timer.clear();
    for (const routine of this.#routines) routine.stop();
    while (this.work > 0 || this.#routines.some(({ isRunning }) => isRunning)) yield 20;
    yield* this.#report();
    yield* this.lease.end();
    this.crash(downMs);
  }

  /** Events that the store refuses are dropped, as their provider would be told to send them again. */
  ingest(events: Event[]): void {
    this.#track(this.#commit(events));
  }

  *refresh(): Task<boolean> {
    const read = yield* this.connection.call(({ catalog }) => catalog);
    if (read === undefined || read.reply.revision <= this.catalog.revision)
      return read !== undefined;
    this.catalog = read.reply;
    const changes = [...this.state.lanes.keys()].map((destinationId) => {
      const destination = this.catalog.destinations.get(destinationId);
      return { destinationId, terms: destination && termsOf(destination) };
    });
    this.feed({ type: "edited", changes });
    this.surveying.soon();
    return true;
  }

  onLost(): void {
    this.feed({ type: "leaseLost" });
  }

  onRecalled(fences: Fence[]): void {
    this.feed({ type: "recalled", fences: fences.map(fenceName) });
  }

  abortAttempts(): void {
    this.#flights.abort();
  }

  feed(input: Input): void {
    const { timeline, trace } = this.world;
    const moment = { now: timeline.now, uptime: this.uptime, owner: this.lease.owner };
    trace?.(`${this.name} <`, input);
    for (const command of step(this.state, input, moment)) {
      trace?.(`${this.name} >`, command);
      this.#run(command);
    }
  }

  #run(command: Command): void {
    switch (command.type) {
      case "timer":
        this.#timer.set(Math.max(1, Math.ceil(command.afterMs)));
        break;
      case "rebalance":
        this.#balancing.soon();
        break;
      case "release":
        this.#track(this.#flights.release(command.delivery));
        break;
      case "start":
        this.#track(
          this.#flights.fly(this.#destinationOf(command.flight.delivery), command.flight),
        );
        break;
      case "claim":
        this.#track(this.#claim(this.#destinationOf(command), command));
        break;
      case "readUsage":
        this.#track(this.#readUsage(this.#destinationOf(command)));
        break;
      case "disable":
        throw new Error("It disabled a destination, and no history is long enough for that.");
      case "breaker":
        break;
    }
  }

  #destinationOf({ destinationId }: { destinationId: number }): Destination {
    const destination = this.catalog.destinations.get(destinationId);
    if (destination === undefined) throw new Error(`It works for the deleted d${destinationId}.`);
    return destination;
  }

  #track(task: Task): void {
    this.work++;
    this.process.spawn(task, () => this.work--);
  }

  *#commit(events: Event[]): Task {
    const { catalog, state } = this;
    const { ledger, timeline } = this.world;
    const { owner } = this.lease;
    const routed = events.flatMap((event) => {
      const destination = catalog.destinations.get(event.destinationId);
      if (destination === undefined) return [];
      const isReserved = owner !== undefined && reserve(state, destination.id);
      return { event, destination, owner: isReserved ? owner : null };
    });
    const inserted = yield* this.connection.call((store) => {
      if (store.catalog !== catalog) return null;
      return routed.map(({ event, destination, owner }) => {
        const delivery = ledger.addDelivery(event, timeline.now);
        return store.queueOf(event).insert(delivery, destination, owner);
      });
    });
    for (const [index, { event, owner }] of routed.entries()) {
      const { destinationId } = event;
      const stored = inserted?.reply?.[index];
      if (typeof stored === "number") {
        this.#announce(destinationId, stored, true);
        if (!state.lanes.get(destinationId)?.slots) this.world.notify("work");
      } else if (owner !== null) {
        if (stored !== undefined) this.#flights.hold(stored);
        this.feed({ type: "handed", destinationId, delivery: stored ?? null });
      }
    }
    if (inserted?.reply === null && (yield* this.refresh())) yield* this.#commit(events);
  }

  *#claim(destination: Destination, command: Command & { type: "claim" }): Task {
    const { destinationId, trial } = command;
    const { ordering } = destination.document.settings;
    const queue = this.world.store.queueOf(command);
    if (trial !== undefined && trial.otherwise !== "none") {
      const done = yield* this.connection.call(() =>
        queue.expireOverdue(blocksOnFailure(ordering)),
      );
      if (done === undefined) return this.feed({ type: "claimed", destinationId, claim: null });
    }
    const request = {
      ordering,
      now: this.world.timeline.now,
      claim: ++this.#lastClaim,
      ...command,
    };
    const claim = (yield* this.connection.call(() => queue.claim(request)))?.reply ?? null;
    for (const delivery of claim?.claimed ?? []) this.#flights.hold(delivery);
    const lane = this.state.lanes.get(destinationId);
    const isFruitless = !claim?.claimed.length && !lane?.backlog.isDue;
    this.feed({ type: "claimed", destinationId, claim });
    const isRepeated = isFruitless && lane?.claiming !== undefined;
    const repeats = isRepeated ? (this.#repeatedClaims.get(destinationId) ?? 0) + 1 : 0;
    this.#repeatedClaims.set(destinationId, repeats);
    const seen = this.world.ledger.of(destinationId);
    seen.mostRepeatedClaims = Math.max(seen.mostRepeatedClaims, repeats);
  }

  *#readUsage({ id: destinationId }: Destination): Task {
    const queue = this.world.store.queueOf({ destinationId });
    const read = yield* this.connection.call(() => queue.readRateUsage());
    this.feed({ type: "usageRead", destinationId, usage: read?.reply ?? null });
  }

  #announce(destinationId: number, dueAt: number, isNew: boolean): void {
    if (!this.state.lanes.has(destinationId)) {
      const destination = this.catalog.destinations.get(destinationId);
      if (destination === undefined || !this.surveying.isActive) return;
      const terms = termsOf(destination);
      const isFarOff = dueAt > this.world.timeline.now + OPEN_AHEAD_MS;
      if (terms.isHeld || (isFarOff && !isBreakerOpen(this.state, destinationId, terms))) return;
      this.feed({ type: "opened", destinationId, terms });
    }
    this.feed({ type: "due", destinationId, dueAt, isNew });
  }

  *#report(): Task<boolean> {
    const reports = takeReports(this.state);
    if (reports.length === 0) return true;
    this.work++;
    const written = yield* this.connection.call((store) => {
      for (const report of reports) store.queueOf(report).reportHealth(report);
    });
    this.work--;
    if (written === undefined) this.feed({ type: "reportFailed", reports });
    return written !== undefined;
  }

  *#survey(): Task {
    if (!(yield* this.#report())) return;
    const survey = (yield* this.connection.call((store) => store.survey()))?.reply;
    if (survey === undefined) return;
    this.feed({ type: "surveyed", failing: survey.failing });
    for (const { destinationId, dueAt } of survey.due) this.#announce(destinationId, dueAt, false);
  }

  *#balance(): Task {
    const { owner } = this.lease;
    if (owner === undefined) return;
    const lanes = [...this.state.lanes.values()];
    const grants = lanes.map(({ id, terms }) => ({
      destinationId: id,
      terms,
      slots: 0,
      leads: false,
    }));
    const requests = lanes.map(slotRequest);
    const granted = yield* this.connection.call((store) => store.allocateSlots(owner, requests));
    if (granted === undefined || this.lease.owner !== owner) return;
    for (const [index, grant] of grants.entries()) Object.assign(grant, granted.reply[index]);
    this.feed({ type: "granted", grants });
  }
}
