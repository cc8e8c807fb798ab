import { setMaxListeners } from "node:events";
import type { Log } from "../runtime/log.js";
import type { Store } from "../store/store.js";

/**
 * A dead node's lease expires after this long. Another node then frees its work when it next renews
 * its own.
 */
const LEASE_MS = 9000;
export const RENEW_EVERY_MS = 1500;
/** A node stops trusting its lease this long before any other could take it for dead. */
const MARGIN_MS = 1000;

function controller(): AbortController {
  const created = new AbortController();
  setMaxListeners(0, created.signal);
  return created;
}

/** This node's right to hold deliveries and slots. One renewal covers them all. */
export class Lease {
  #id: number | undefined;
  #validUntil = 0;
  #steadySince = 0;
  #lapse: NodeJS.Timeout | undefined;
  #attempts = controller();

  constructor(
    private readonly store: Store,
    private readonly log: Log,
    /** Called when the node was taken for dead. Its claims and slots now belong to other nodes. */
    private readonly onLost: () => void,
  ) {}

  /** The id to hold work under, while the lease is certain. */
  get owner(): number | undefined {
    // Checked on each use: a process that was frozen runs old callbacks before its timers.
    return performance.now() < this.#validUntil ? this.#id : undefined;
  }

  /** Aborts when another node might be about to send the same deliveries. */
  get signal(): AbortSignal {
    return this.#attempts.signal;
  }

  async renew(): Promise<void> {
    const askedAt = performance.now();
    if (this.#id !== undefined && !(await this.store.cluster.renewNode(this.#id, LEASE_MS))) {
      this.log.warn({}, "This node was taken for dead; its deliveries went to others");
      this.#id = undefined;
      this.#abortAttempts();
      this.onLost();
    }
    const hadLapsed = this.owner === undefined;
    this.#id ??= await this.store.cluster.joinNode(LEASE_MS);
    if (hadLapsed) this.#steadySince = performance.now();
    this.#validUntil = askedAt + LEASE_MS - MARGIN_MS;
    clearTimeout(this.#lapse);
    if (!this.store.shared) return;
    this.#lapse = setTimeout(() => this.#abortAttempts(), this.#validUntil - performance.now());
    await this.#rescue();
  }

  async end(): Promise<void> {
    clearTimeout(this.#lapse);
    this.#validUntil = 0;
    if (this.#id !== undefined) await this.store.cluster.removeNodes(this.#id);
  }

  async #rescue(): Promise<void> {
    // After an outage every lease has run out. The other nodes get time to renew theirs.
    if (performance.now() - this.#steadySince < 2 * RENEW_EVERY_MS) return;
    const deliveries = await this.store.cluster.removeNodes("expired");
    if (deliveries > 0) this.log.warn({ deliveries }, "Took over from a node that stopped");
  }

  #abortAttempts(): void {
    this.#attempts.abort(new Error("The node lost contact with its store, and ended the attempt."));
    this.#attempts = controller();
  }
}
