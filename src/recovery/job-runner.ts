import { setTimeout as sleep } from "node:timers/promises";
import type { Handoff } from "../intake/committer.js";
import { hasCode, messageOf } from "../model/errors.js";
import { type JobRequest, statusesFor } from "../model/records/job.js";
import { type Destination, isHeld } from "../model/settings/destination.js";
import { millis, SECOND } from "../model/units.js";
import type { Clock } from "../runtime/clock.js";
import type { Log } from "../runtime/log.js";
import { Routine } from "../runtime/routine.js";
import type { Catalog } from "../store/catalog/catalog.js";
import type { RunningJob } from "../store/jobs/jobs.js";
import { targetOf } from "../store/queue/target.js";
import type { Store } from "../store/store.js";

interface RunnerParts {
  store: Store;
  catalog: Catalog;
  queue: Pick<Handoff, "wake">;
  clock: Clock;
  log: Log;
}

const LOOK_EVERY_MS = 1000;
const STEP_EVERY_MS = 25;
const WIDEST = 1000;

/**
 * A job's window is how many of its deliveries may wait in the queue untried. The narrowest keeps
 * the destination busy, yet lets a new event through soon.
 */
function narrowestWindow({ document: { settings } }: Destination): number {
  // A held destination drains nothing. The widest window lets a small job finish, and leaves the
  // rest of a large one unqueued, so that it can be cancelled.
  if (isHeld(settings)) return WIDEST;
  const { ordering, concurrency, rateLimit } = settings;
  const byRate = rateLimit ? Math.ceil((rateLimit.count * SECOND) / millis(rateLimit.per)) : WIDEST;
  return Math.min(ordering.mode === "fifo" ? 4 : 2 * concurrency, byRate, WIDEST);
}

/** Feeds bulk jobs into the queue as fast as their destinations take them. Any node may help. */
export class JobRunner {
  readonly routine: Routine;
  #windows = new Map<string, number>();

  constructor(private readonly parts: RunnerParts) {
    this.routine = new Routine("run the jobs", LOOK_EVERY_MS, parts.log, () => this.#run());
  }

  async #run(): Promise<void> {
    while (this.routine.active) {
      const running = await this.parts.store.jobs.runningJobs();
      const jobs = running.filter(({ action }) => action !== "reconcile");
      if (jobs.length === 0) break;
      const pause = sleep(STEP_EVERY_MS);
      for (const job of jobs) await this.#advance(job);
      await pause;
    }
    this.#windows = new Map();
  }

  async #advance(job: RunningJob): Promise<void> {
    const { store, clock } = this.parts;
    try {
      for (const destination of job.destinations) await this.#step(job, destination);
    } catch (error) {
      if (hasCode(error, "store_unavailable")) throw error;
      const failed = {
        status: "failed",
        error: messageOf(error),
        finished_at: clock.now(),
      } as const;
      await store.jobs.updateJob(job.seq, failed);
    }
  }

  async #step(job: RunningJob, name: string): Promise<void> {
    const { store, catalog, queue, clock } = this.parts;
    const request: JobRequest = JSON.parse(job.request);
    if (catalog.find("destination", job.projectId, name) === undefined) await catalog.refresh();
    const destination = catalog.find("destination", job.projectId, name);
    const isPaced = destination && request.action !== "discard";
    const narrowest = isPaced ? narrowestWindow(destination) : Infinity;
    const windowKey = `${job.seq}/${name}`;
    const window = Math.max(narrowest, this.#windows.get(windowKey) ?? 0);
    const now = clock.now();
    const untried = await store.jobs.stepJob({
      jobSeq: job.seq,
      action: request.action,
      statuses: statusesFor(request),
      destination: name,
      to: destination ? { ...targetOf(destination, request.payload), jobSeq: job.seq } : null,
      window,
      now,
    });
    if (destination !== undefined) queue.wake(destination.id, now);
    // Double the window if the destination emptied it since the last step; otherwise shrink it
    // slowly.
    const next =
      untried === 0 && this.#windows.has(windowKey) ? window * 2 : Math.floor(window * 0.9);
    if (isPaced && narrowest < WIDEST) this.#windows.set(windowKey, Math.min(next, WIDEST));
  }
}
