/**
 * A node's lease is its right to hold deliveries and slots, and to act on the settings that it has in
 * memory. Every node has one, whatever its roles.
 *
 * A node syncs twice a second: it renews its row, takes in the settings and the discards that have been
 * committed, and only then trusts the lease again. So a change that was committed a whole lease ago is
 * obeyed everywhere, and `Barrier` can learn of it sooner from the count of syncs in each row.
 */
import { setMaxListeners } from "node:events";
import type { Log } from "../runtime/log.js";
import { Routine } from "../runtime/routine.js";
import type { Catalog } from "../store/catalog/catalog.js";
import type { Renewal } from "../store/cluster/leases.js";
import type { Fence } from "../store/queue/types.js";
import type { Store } from "../store/store.js";

export const LEASE_MS = 9000;
/** A node stops trusting its lease this long before any other could take it for dead. */
const MARGIN_MS = 1000;
const SYNC_EVERY_MS = 500;
const RESCUE_EVERY_MS = 1000;
/** After an outage every lease has run out. The other nodes get this long to renew theirs. */
const RENEWAL_GRACE_MS = 3000;

export interface LeaseListener {
  /** The node was taken for dead. Its claims and slots now belong to other nodes. */
  onLost(): void;
  /** All of the node's claims that a person has discarded. */
  onRecalled(fences: Fence[]): void;
}

function controller(): AbortController {
  const created = new AbortController();
  setMaxListeners(0, created.signal);
  return created;
}

export class Lease {
  listener: LeaseListener | undefined;
  #id: number | undefined;
  #validUntil = 0;
  #steadySince = 0;
  #syncsDone = 0;
  #lapse: NodeJS.Timeout | undefined;
  #attempts = controller();
  readonly #syncing: Routine;
  readonly #rescuing: Routine;

  constructor(
    private readonly store: Store,
    private readonly catalog: Catalog,
    private readonly log: Log,
  ) {
    // A failed sync is repeated at once: after a timeout, little of the lease is left.
    const sync = (): Promise<void> => this.sync().catch(() => this.sync());
    this.#syncing = new Routine("renew the lease", SYNC_EVERY_MS, log, sync, SYNC_EVERY_MS);
    this.#rescuing = new Routine("take over", RESCUE_EVERY_MS, log, () => this.#rescue());
    store.notifications?.listen("sync", () => this.syncSoon());
  }

  /** The id to hold work under, while the lease is certain. */
  get owner(): number | undefined {
    // Checked on each use: a process that was frozen runs old callbacks before its timers.
    return performance.now() < this.#validUntil ? this.#id : undefined;
  }

  /** Aborts when another node might be about to send the same deliveries. */
  get signal(): AbortSignal {
    return this.#attempts.signal;
  }

  async start(): Promise<void> {
    await this.sync();
    this.#syncing.start();
    if (this.store.shared) this.#rescuing.start();
  }

  syncSoon(): void {
    this.#syncing.soon();
  }

  /** On a shared store only the routine calls this, since two at once could end out of order. */
  async sync(): Promise<void> {
    const askedAt = performance.now();
    const { syncsAsked, recalled } = await this.#renew();
    this.listener?.onRecalled(recalled);
    await this.catalog.refresh();
    if (this.owner === undefined) this.#steadySince = performance.now();
    // No other node can use a store that is not shared, so there the lease never lapses.
    this.#trustUntil(this.store.shared ? askedAt + LEASE_MS - MARGIN_MS : Infinity);
    if (syncsAsked === this.#syncsDone) return;
    this.#syncsDone = syncsAsked;
    // The next renewal tells whoever asked.
    this.syncSoon();
  }

  /** For a stop, after the last attempt has ended. */
  async end(): Promise<void> {
    await Promise.all([this.#syncing.stop(), this.#rescuing.stop()]);
    this.#trustUntil(0);
    if (this.#id !== undefined) await this.store.cluster.removeNodes(this.#id);
  }

  async #renew(): Promise<Renewal> {
    const { shared, cluster, queue } = this.store;
    if (this.#id !== undefined) {
      if (!shared) return { syncsAsked: 0, recalled: await queue.listRecalled(this.#id) };
      const renewal = await cluster.renewNode(this.#id, LEASE_MS, this.#syncsDone);
      if (renewal !== null) return renewal;
      this.log.warn({}, "This node was taken for dead; its deliveries went to others");
      this.#id = undefined;
      this.#trustUntil(0);
      this.#abortAttempts();
      this.listener?.onLost();
    }
    this.#id = await cluster.joinNode(LEASE_MS);
    this.#syncsDone = 0;
    return { syncsAsked: 0, recalled: [] };
  }

  #trustUntil(time: number): void {
    this.#validUntil = time;
    this.catalog.trustUntil(time);
    clearTimeout(this.#lapse);
    if (time === 0 || time === Infinity) return;
    this.#lapse = setTimeout(() => this.#abortAttempts(), time - performance.now());
  }

  async #rescue(): Promise<void> {
    if (this.owner === undefined || performance.now() - this.#steadySince < RENEWAL_GRACE_MS)
      return;
    const deliveries = await this.store.cluster.removeNodes("expired");
    if (deliveries > 0) this.log.warn({ deliveries }, "Took over from a node that stopped");
  }

  #abortAttempts(): void {
    this.#attempts.abort(new Error("The node lost contact with its store, and ended the attempt."));
    this.#attempts = controller();
  }
}
