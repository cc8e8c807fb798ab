import { setTimeout as sleep } from "node:timers/promises";
import type { Position } from "../model/paging.js";
import { DAY, MINUTE, SECOND } from "../model/units.js";
import type { Clock } from "../runtime/clock.js";
import type { Log } from "../runtime/log.js";
import { Routine } from "../runtime/routine.js";
import type { Turns } from "../runtime/turn.js";
import type { Store } from "../store/store.js";

interface RetentionParts {
  store: Store;
  turns: Turns;
  clock: Clock;
  log: Log;
  retentionMs: number;
}

export const DEFAULT_RETENTION = "30d";
/** Providers' ids outlive the bodies, and any provider's retries and resends. */
const IDS_KEPT_MS = 90 * DAY;
const PROBES_KEPT_MS = 7 * DAY;

/** Prunes what is older than the retention, and has ended. */
export class Retention {
  readonly routine: Routine;

  constructor(private readonly parts: RetentionParts) {
    const everyMs = Math.max(SECOND, Math.min(MINUTE, parts.retentionMs / 2));
    this.routine = new Routine("prune old events", everyMs, parts.log, () => this.#prune());
  }

  async #prune(): Promise<void> {
    const { store, clock, log, retentionMs } = this.parts;
    const now = clock.now();
    const before = Math.max(0, now - retentionMs);
    let events = 0;
    for (const projectId of await store.projectIds()) {
      let after: Position | null = null;
      await this.#inSteps(async () => {
        const step = await store.pruneEvents(projectId, before, after);
        events += step.pruned;
        after = step.last;
        return after !== null;
      });
    }
    await this.#inSteps(() => store.pruneSeen(now - Math.max(IDS_KEPT_MS, retentionMs)));
    await this.#inSteps(() => store.pruneStats(now));
    await this.#inSteps(() => store.pruneAlerting(Math.max(before, now - PROBES_KEPT_MS)));
    // A job's Idempotency-Key goes with it.
    await this.#inSteps(() => store.pruneJobs(Math.min(before, now - DAY)).then(() => false));
    await this.#inSteps(() => store.pruneKeys(now));
    if (events > 0) log.info({ events }, "Pruned old events");
  }

  async #inSteps(step: () => Promise<boolean>): Promise<void> {
    while (this.routine.active && (await this.parts.turns.take("prune"))) {
      const startedAt = performance.now();
      if (!(await step())) return;
      // Half of the store's time is left to the events that are arriving.
      await sleep(performance.now() - startedAt);
    }
  }
}
