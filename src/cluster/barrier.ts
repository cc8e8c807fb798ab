import { setTimeout as sleep } from "node:timers/promises";
import type { ChangeKind } from "../store/cluster/leases.js";
import type { Store } from "../store/store.js";
import { LEASE_MS, type Lease } from "./lease.js";

const FIRST_LOOK_MS = 5;
const SLOWEST_LOOK_MS = 100;

/** Makes an answered change hold: the answer waits here until no node can start anything under the old state. */
export class Barrier {
  constructor(
    private readonly store: Store,
    private readonly lease: Lease,
  ) {}

  /** Call it after the change has committed, and after this node's catalog has taken it in. */
  async pass(change: ChangeKind): Promise<void> {
    if (!this.store.shared) {
      if (change === "discard" && this.lease.owner !== undefined) await this.lease.sync();
      return;
    }
    // By then every node has either synced or stopped trusting its lease, whatever the store says.
    const sureAt = performance.now() + LEASE_MS;
    while (performance.now() < sureAt) {
      try {
        return await this.#awaitSyncs(change, sureAt);
      } catch {
        await sleep(SLOWEST_LOOK_MS);
      }
    }
  }

  async #awaitSyncs(change: ChangeKind, sureAt: number): Promise<void> {
    const { cluster, notifications } = this.store;
    const upToDate = change === "settings" ? this.lease.owner : undefined;
    const requests = await cluster.requestSyncs(change, upToDate);
    if (requests.length === 0) return;
    notifications?.send("sync");
    if (upToDate === undefined) this.lease.syncSoon();
    for (
      let ms = FIRST_LOOK_MS;
      performance.now() < sureAt;
      ms = Math.min(2 * ms, SLOWEST_LOOK_MS)
    ) {
      await sleep(ms);
      if (await cluster.haveSynced(requests)) return;
    }
  }
}
