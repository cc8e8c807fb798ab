import { randomUUID } from "node:crypto";

interface LeaseStore {
  takeLeaderLease(name: string, holder: string, ms: number): Promise<boolean>;
  endLeaderLeases(holder: string): Promise<void>;
}

/** A dead node's periodic work is taken over after this long. */
const LEASE_MS = 15_000;
const RENEW_AFTER_MS = 3000;

/** This node's leases on periodic work, so that one node does each kind. */
export class LeaderLeases {
  readonly #holder = randomUUID();
  readonly #takenAt = new Map<string, number>();

  constructor(private readonly store: LeaseStore) {}

  /**
   * Takes or renews the lease, and returns whether this node holds it. Long work calls it between
   * steps.
   */
  async take(name: string): Promise<boolean> {
    const askedAt = performance.now();
    if (askedAt - (this.#takenAt.get(name) ?? -Infinity) < RENEW_AFTER_MS) return true;
    const taken = await this.store.takeLeaderLease(name, this.#holder, LEASE_MS);
    if (taken) this.#takenAt.set(name, askedAt);
    return taken;
  }

  /** Releases this node's leases. If that fails, they expire by themselves. */
  async end(): Promise<void> {
    if (this.#takenAt.size > 0) await this.store.endLeaderLeases(this.#holder).catch(() => {});
  }
}
