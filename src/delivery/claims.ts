import { setTimeout as sleep } from "node:timers/promises";
import { hasCode, messageOf } from "../model/errors.js";
import { Batcher } from "../runtime/batcher.js";
import type { Log } from "../runtime/log.js";
import type { Claim, ClaimRequest, Fence, Release, Settlement } from "../store/queue/types.js";
import { fenceName, HANDOFF_CLAIM } from "../store/queue/types.js";
import type { Store } from "../store/store.js";

const SETTLE_AGAIN_MS = 500;
/**
 * A success waits this long to share a write. If the process dies meanwhile, the delivery is sent
 * again.
 */
const GATHER_MS = 15;

/** The deliveries that this node holds, from their claim until the store has their result. */
export class Claims {
  readonly #held = new Set<string>();
  #unaccounted = new Set<string>();
  #closing = false;
  #lastClaim = HANDOFF_CLAIM;

  readonly #requests = new Batcher<ClaimRequest, Claim>({
    run: (requests) => this.store.queue.claim(requests),
    weigh: ({ limit }) => Math.max(limit / 1024, 1 / 32),
    groupOf: ({ projectId }) => projectId,
  });
  readonly #results = new Batcher<Settlement, boolean>({
    run: (settlements) => this.store.queue.settle(settlements),
    weigh: () => 1 / 1024,
    // Only an unordered success can wait: a retry, or the next delivery of a partition, needs its
    // result stored first.
    patienceMs: ({ isOrdered, status }) => (isOrdered || status !== "delivered" ? 0 : GATHER_MS),
  });
  readonly #releases = new Batcher<Release, undefined>({
    run: (fences) => this.store.queue.release(fences).then(() => []),
    weigh: () => 1 / 500,
  });

  constructor(
    private readonly store: Store,
    private readonly log: Log,
  ) {}

  hold(delivery: Fence): void {
    this.#held.add(fenceName(delivery));
  }

  async claim(request: Omit<ClaimRequest, "claim">): Promise<Claim> {
    const claim = await this.#requests.add({ ...request, claim: ++this.#lastClaim });
    for (const delivery of claim.claimed) this.hold(delivery);
    return claim;
  }

  /**
   * Stores a result, and returns whether it was accepted. It keeps trying while the store is
   * unavailable, so that a handler that has responded is not called again.
   */
  async settle(settlement: Settlement): Promise<boolean> {
    try {
      for (;;) {
        try {
          if (await this.#results.add(settlement)) return true;
          // The delivery may have been given an order key during its attempt.
          return (
            !settlement.isOrdered && (await this.#results.add({ ...settlement, isOrdered: true }))
          );
        } catch (error) {
          this.log.error({ cause: messageOf(error) }, "Could not record an attempt");
          if (this.#closing || !hasCode(error, "store_unavailable")) return false;
          await sleep(SETTLE_AGAIN_MS);
        }
      }
    } finally {
      this.#held.delete(fenceName(settlement));
    }
  }

  /** Gives a delivery back untried. If that fails, `sweep` finds it. */
  async release({
    seq,
    owner,
    claim,
    destinationId,
    demoted = 0,
    postponement,
  }: Release): Promise<void> {
    const fence = { seq, owner, claim, destinationId, demoted, postponement };
    this.#held.delete(fenceName(fence));
    await this.#releases.add(fence).catch(() => {});
  }

  /**
   * Releases rows that the store has under this node's id, but that the node knows nothing of: a
   * claim committed and its reply was lost. A row must be unknown in two sweeps running, which
   * rules out a reply that is still on its way.
   */
  async sweep(owner: number): Promise<void> {
    const stored = await this.store.queue.listHeld(owner);
    const unknown = stored.filter((fence) => !this.#held.has(fenceName(fence)));
    const lost = unknown.filter((fence) => this.#unaccounted.has(fenceName(fence)));
    this.#unaccounted = new Set(unknown.map(fenceName));
    await Promise.all(lost.map((fence) => this.release(fence)));
  }

  /**
   * For a stop. A result that the store refuses is dropped, so its delivery is sent again later.
   */
  stopRetrying(): void {
    this.#closing = true;
  }
}
