import type { Position } from "../model/paging.js";
import { DAY, MINUTE, SECOND } from "../model/units.js";
import type { Clock } from "../runtime/clock.js";
import { inSteps } from "../runtime/in-steps.js";
import type { LeaderLeases } from "../runtime/leader-leases.js";
import type { Log } from "../runtime/log.js";
import { Routine } from "../runtime/routine.js";
import type { Store } from "../store/store.js";

interface RetentionParts {
  store: Store;
  leaders: LeaderLeases;
  clock: Clock;
  log: Log;
  retentionMs: number;
}

export const DEFAULT_RETENTION = "30d";
/**
 * Providers' event ids are kept longer than the bodies, so that any provider's late retry or resend
 * is still seen as a copy.
 */
const IDS_KEPT_MS = 90 * DAY;
const PROBES_KEPT_MS = 7 * DAY;
/**
 * A full pass revisits each old event that could not be pruned. Each one delays the next full pass
 * by this much, to bound that cost.
 */
const REST_FOR_EACH_KEPT_MS = 60;

/** Prunes records that are finished and older than the retention period. */
export class Retention {
  readonly routine: Routine;
  /** Where each project's last pass stopped. The next resumes there; a full pass starts over. */
  readonly #reached = new Map<number, Position>();
  #wholePassAt = 0;

  constructor(private readonly parts: RetentionParts) {
    const everyMs = Math.max(SECOND, Math.min(MINUTE, parts.retentionMs / 2));
    this.routine = new Routine("prune old events", everyMs, parts.log, () => this.#prune());
  }

  async #prune(): Promise<void> {
    const { store, clock, log, retentionMs } = this.parts;
    const now = clock.now();
    const before = Math.max(0, now - retentionMs);
    // On a full disk, what the operator has just discarded must go at once.
    const isWhole = now >= this.#wholePassAt || (await store.readDiskRoom?.())?.room === 0;
    if (isWhole) this.#reached.clear();
    let [events, kept] = [0, 0];
    for (const projectId of await store.retention.projectIds()) {
      await this.#inSteps(async () => {
        const step = await store.retention.pruneEvents(
          projectId,
          before,
          this.#reached.get(projectId) ?? null,
        );
        events += step.pruned;
        kept += step.kept;
        if (step.last !== null) this.#reached.set(projectId, step.last);
        return step.last !== null;
      });
    }
    if (isWhole) {
      this.#wholePassAt = now + Math.min(kept * REST_FOR_EACH_KEPT_MS, DAY);
      await this.#pruneIds(now - Math.max(IDS_KEPT_MS, retentionMs));
    }
    await this.#inSteps(() => store.monitoring.pruneStats(now));
    await this.#inSteps(() =>
      store.monitoring.pruneAlerting(Math.max(before, now - PROBES_KEPT_MS)),
    );
    // Jobs are kept for at least a day, because deleting one frees its Idempotency-Key.
    await this.#inSteps(() =>
      store.retention.pruneJobs(Math.min(before, now - DAY)).then(() => false),
    );
    await this.#inSteps(() => store.stripeApi.pruneKeys(now));
    if (events > 0) log.info({ events }, "Pruned old events");
  }

  #pruneIds(before: number): Promise<void> {
    let after: number | null = -1;
    return this.#inSteps(async () => {
      after = await this.parts.store.retention.pruneSeen(before, after ?? -1);
      return after !== null;
    });
  }

  async #inSteps(step: () => Promise<boolean>): Promise<void> {
    await inSteps(this.routine, () => this.parts.leaders.take("prune"), step);
  }
}
