import { setTimeout as sleep } from "node:timers/promises";
import type { Position } from "../model/paging.js";
import { DAY, MINUTE, SECOND } from "../model/units.js";
import type { Clock } from "../runtime/clock.js";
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
/** Providers' ids outlive the bodies, and any provider's retries and resends. */
const IDS_KEPT_MS = 90 * DAY;
const PROBES_KEPT_MS = 7 * DAY;
/** The more old events must be kept, the less often they are all looked at again. */
const REST_FOR_EACH_KEPT_MS = 60;

/** Prunes what is older than the retention, and has ended. */
export class Retention {
  readonly routine: Routine;
  /** By project. A pass goes on from here, unless it is a whole one. */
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
    const isWhole = now >= this.#wholePassAt;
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
    // A job's Idempotency-Key goes with it.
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
    while (this.routine.active && (await this.parts.leaders.take("prune"))) {
      const startedAt = performance.now();
      if (!(await step())) return;
      // Half of the store's time is left to the events that are arriving.
      await sleep(performance.now() - startedAt);
    }
  }
}
