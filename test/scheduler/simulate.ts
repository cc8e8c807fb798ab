/** Plays a history: the providers, the operator, the faults and whatever restarts a node. */
import { MINUTE } from "../../src/model/units.js";
import type { ChangeKind } from "../../src/store/cluster/leases.js";
import type { Action, History } from "./history.js";
import { Ledger } from "./ledger.js";
import { ModelNode } from "./model-node.js";
import { ModelStore } from "./model-store.js";
import type { Random } from "./random.js";
import { Process, type Task, Timeline } from "./timeline.js";
import type { World } from "./world.js";

/** The actions' times count from here, when every node has its lease. */
const BOOT_MS = 100;
/** A retry that is due later than this is not waited for. */
const FAR_OFF_MS = 30 * MINUTE;
/** Five takeovers for each killer, or a trial for each of a pile of bad events, take minutes. */
export const PROGRESS_WITHIN_MS = 5 * MINUTE;
const LOOK_EVERY_MS = 200;

export class Simulation implements World {
  readonly timeline = new Timeline();
  readonly ledger = new Ledger();
  readonly store: ModelStore;
  readonly nodes: ModelNode[] = [];
  readonly trace: World["trace"];
  readonly #operator = new Process(this.timeline);

  constructor(
    readonly history: History,
    readonly random: Random,
    onLine?: (line: string) => void,
  ) {
    this.store = new ModelStore(history, this.timeline, this.ledger);
    this.trace = onLine && ((who, what) => onLine(`${this.timeline.now} ${who} ${describe(what)}`));
  }

  /** Runs until all work has ended, or should have. */
  play(): void {
    const { history, timeline, store } = this;
    this.trace?.("history", { ...history, actions: undefined });
    for (let index = 0; index < history.nodes; index++) this.#boot(index);
    for (const action of history.actions) {
      timeline.after(Math.max(action.at, BOOT_MS), () => this.#act(action));
    }
    timeline.runUntil(Math.max(history.calmAt, ...history.actions.map(({ at }) => at)));
    do {
      timeline.runUntil(timeline.now + LOOK_EVERY_MS);
      for (const [id, queue] of store.queues) {
        if (!store.catalog.destinations.has(id)) queue.discard(() => true);
      }
    } while (!this.#isAtRest() && timeline.now < history.calmAt + PROGRESS_WITHIN_MS);
  }

  /** The destinations with a delivery that is held, or that will soon be due. */
  unfinished(): number[] {
    const soon = this.timeline.now + FAR_OFF_MS;
    return [...this.store.queues]
      .filter(([, queue]) => queue.rows.some(({ owner }) => owner !== null) || queue.dueAt() < soon)
      .map(([id]) => id);
  }

  notify(channel: "work" | "sync"): void {
    const { history, random } = this;
    if (channel === "work" && !history.isShared) return;
    if (history.storeFaults > 0 && random.chance(0.3)) return;
    for (const node of this.nodes) {
      const routine = channel === "work" ? node.surveying : node.lease.syncing;
      node.process.after(random.between(1, 25), () => routine.soon());
    }
  }

  #isAtRest(): boolean {
    function isIdle({ isServing, lease, work, state }: ModelNode): boolean {
      const hasReport = [...state.lanes.values()].some(({ breaker }) => breaker.report);
      return isServing && lease.owner !== undefined && work === 0 && !hasReport;
    }
    return this.nodes.every(isIdle) && this.unfinished().length === 0;
  }

  #boot(index: number): void {
    this.nodes[index] = new ModelNode(this, `node${index}`, (ms) => {
      this.timeline.after(ms, () => this.#boot(index));
    });
  }

  #act(action: Action): void {
    this.trace?.("action", action);
    if (!("node" in action)) {
      this.#operator.spawn(this.#change(action));
      return;
    }
    const { now } = this.timeline;
    const node = this.nodes[action.node] as ModelNode;
    const canRespond = (one: ModelNode): boolean => one.isServing && one.process.frozenUntil <= now;
    switch (action.type) {
      case "arrive":
        [node, ...this.nodes].find(canRespond)?.ingest(action.events);
        break;
      case "crash":
        node.crash(action.forMs);
        break;
      case "stop":
        if (canRespond(node)) node.process.spawn(node.stop(action.forMs));
        break;
      case "freeze":
        node.process.frozenUntil = Math.max(node.process.frozenUntil, now + action.forMs);
        break;
      case "cutOff":
        node.connection.cutOffUntil = now + action.forMs;
        break;
    }
  }

  *#change(action: Action & { destinationId: number }): Task {
    const { store, random, timeline } = this;
    const destination = store.catalog.destinations.get(action.destinationId);
    if (destination === undefined) return;
    if (action.type === "discard") {
      const discarded = store.queueOf(action).discard(() => random.chance(action.share));
      yield* this.#passBarrier("discard");
      for (const delivery of discarded) delivery.discardAnsweredAt = timeline.now;
    } else {
      const revision = store.edit(
        destination,
        action.type === "edit" ? action.settings : undefined,
      );
      yield* this.#passBarrier("settings");
      revision.answeredAt = timeline.now;
    }
    this.trace?.("answered", action);
  }

  /** Mirrors `cluster/barrier.ts`, for a change made on a node that delivers nothing. */
  *#passBarrier(change: ChangeKind): Task {
    const { store, timeline } = this;
    const sureAt = timeline.now + store.leaseMs;
    const requests = store.requestSyncs(change);
    this.notify("sync");
    for (let ms = 5; timeline.now < sureAt && !store.haveSynced(requests); ms *= 2) {
      yield Math.min(ms, 100);
    }
  }
}

/** A delivery is shown as its fence, and terms as their revision, so that a line stays short. */
function describe(what: unknown): string {
  return JSON.stringify(what, (key, value) => {
    if (key === "terms") return value?.revision;
    if (value?.attemptCount === undefined) return value;
    const { seq, owner, claim, demoted, interruptions } = value;
    return `${seq}/${owner}/${claim}${demoted ? " demoted" : ""}${"!".repeat(interruptions)}`;
  });
}
