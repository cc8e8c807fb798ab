/** Mirrors `cluster/lease.ts`. */
import type { Fence } from "../../src/store/queue/types.js";
import { type Process, Routine, type Task } from "./timeline.js";
import type { Connection, World } from "./world.js";

const MARGIN_MS = 1000;
const SYNC_EVERY_MS = 500;
const RESCUE_EVERY_MS = 1000;
const RENEWAL_GRACE_MS = 3000;

interface LeaseHolder {
  process: Process;
  connection: Connection;
  /** Returns whether it read the settings. */
  refresh(): Task<boolean>;
  onLost(): void;
  onRecalled(fences: Fence[]): void;
  abortAttempts(): void;
}

export class ModelLease {
  readonly syncing: Routine;
  readonly #rescuing: Routine;
  #id: number | undefined;
  #validUntil = 0;
  #steadySince = 0;
  #syncsDone = 0;

  constructor(
    private readonly world: World,
    private readonly node: LeaseHolder,
  ) {
    this.syncing = new Routine(node.process, SYNC_EVERY_MS, () => this.#syncOrRepeat());
    this.#rescuing = new Routine(node.process, RESCUE_EVERY_MS, () => this.#rescue());
  }

  get owner(): number | undefined {
    return this.world.timeline.now < this.#validUntil ? this.#id : undefined;
  }

  *start(): Task {
    while (!(yield* this.#sync())) yield SYNC_EVERY_MS;
    this.syncing.start();
    if (!this.world.history.isShared) return;
    this.#rescuing.start();
    this.node.process.spawn(this.#abortAtLapse());
  }

  *end(): Task {
    this.syncing.stop();
    this.#rescuing.stop();
    while (this.syncing.isRunning || this.#rescuing.isRunning) yield 5;
    this.#validUntil = 0;
    const id = this.#id;
    if (id !== undefined) yield* this.node.connection.call((store) => store.removeNodes(id));
  }

  *#syncOrRepeat(): Task {
    if (!(yield* this.#sync())) yield* this.#sync();
  }

  *#sync(): Task<boolean> {
    const { timeline, store } = this.world;
    const askedAt = timeline.now;
    const syncsAsked = yield* this.#renew();
    if (syncsAsked === undefined || !(yield* this.node.refresh())) return false;
    if (this.owner === undefined) this.#steadySince = timeline.now;
    this.#validUntil = askedAt + store.leaseMs - MARGIN_MS;
    if (syncsAsked !== this.#syncsDone) this.syncing.soon();
    this.#syncsDone = syncsAsked;
    return true;
  }

  /** Returns the count of syncs that were asked for, or undefined if the store failed. */
  *#renew(): Task<number | undefined> {
    const { node } = this;
    const id = this.#id;
    if (id !== undefined) {
      const syncsDone = this.#syncsDone;
      const renewed = yield* node.connection.call((store) => store.renewNode(id, syncsDone));
      if (renewed === undefined) return undefined;
      if (renewed.reply !== null) {
        node.onRecalled(renewed.reply.recalled);
        return renewed.reply.syncsAsked;
      }
      this.#id = undefined;
      this.#validUntil = 0;
      node.abortAttempts();
      node.onLost();
    }
    const joined = yield* node.connection.call((store) => {
      if (!this.world.history.isShared) store.removeNodes("all");
      return store.joinNode();
    });
    if (joined === undefined) return undefined;
    this.#id = joined.reply;
    this.#syncsDone = 0;
    node.onRecalled([]);
    return 0;
  }

  *#abortAtLapse(): Task {
    for (;;) {
      const leftMs = this.#validUntil - this.world.timeline.now;
      if (leftMs <= 0) this.node.abortAttempts();
      yield leftMs > 0 ? leftMs : SYNC_EVERY_MS;
    }
  }

  *#rescue(): Task {
    const steadyMs = this.world.timeline.now - this.#steadySince;
    if (this.owner === undefined || steadyMs < RENEWAL_GRACE_MS) return;
    yield* this.node.connection.call((store) => store.removeNodes("expired"));
  }
}
