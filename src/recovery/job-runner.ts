import { setTimeout as sleep } from "node:timers/promises";
import type { Barrier } from "../cluster/barrier.js";
import type { Handoff } from "../intake/committer.js";
import { hasCode, messageOf } from "../model/errors.js";
import { type JobRequest, statusesFor } from "../model/records/job.js";
import type { Clock } from "../runtime/clock.js";
import type { Log } from "../runtime/log.js";
import { Routine } from "../runtime/routine.js";
import type { Catalog } from "../store/catalog/catalog.js";
import type { RunningJob } from "../store/jobs/jobs.js";
import { targetOf } from "../store/queue/target.js";
import type { Store } from "../store/store.js";
import {
  FIRST_PACE,
  narrowestWindow,
  nextPace,
  type Pace,
  STEP_EVERY_MS,
  windowOf,
} from "./pace.js";

interface RunnerParts {
  store: Store;
  catalog: Catalog;
  queue: Pick<Handoff, "wake">;
  barrier: Barrier;
  clock: Clock;
  log: Log;
}

const LOOK_EVERY_MS = 1000;

/** Feeds bulk jobs into the queue as fast as their destinations take them. Any node may help. */
export class JobRunner {
  readonly routine: Routine;
  #paces = new Map<string, Pace>();
  #isPoked = false;

  constructor(private readonly parts: RunnerParts) {
    this.routine = new Routine("run the jobs", LOOK_EVERY_MS, parts.log, () => this.#run());
    parts.catalog.onChange(() => this.soon());
  }

  /** For a new job, or an edit that may let a waiting one go on. */
  soon(): void {
    this.#isPoked = true;
    this.routine.soon();
  }

  async #run(): Promise<void> {
    while (this.routine.active) {
      if (this.#isPoked) this.#paces.clear();
      this.#isPoked = false;
      const startedAt = performance.now();
      const running = await this.parts.store.jobs.runningJobs();
      const jobs = running.filter(({ action }) => action !== "reconcile" && action !== "sync");
      if (jobs.length === 0) break;
      let dueAt = startedAt + LOOK_EVERY_MS;
      for (const job of jobs) dueAt = Math.min(dueAt, await this.#advance(job));
      while (performance.now() < dueAt && this.routine.active && !this.#isPoked) {
        await sleep(Math.min(STEP_EVERY_MS, dueAt - performance.now()));
      }
    }
    this.#paces.clear();
  }

  /** Returns when the job next needs a step. */
  async #advance(job: RunningJob): Promise<number> {
    const { store, catalog, barrier, clock } = this.parts;
    let dueAt = Infinity;
    try {
      if (job.destinations.length === 0 && job.action === "discard") {
        await barrier.pass("discard");
        await store.jobs.updateJob(job.seq, { status: "done", finished_at: clock.now() });
      }
      for (const name of job.destinations) {
        const key = `${job.seq}/${name}`;
        let pace = this.#paces.get(key) ?? FIRST_PACE;
        if (performance.now() >= pace.dueAt) {
          pace = await catalog.retrying(() => this.#step(job, name, pace));
          this.#paces.set(key, pace);
        }
        dueAt = Math.min(dueAt, pace.dueAt);
      }
    } catch (error) {
      if (hasCode(error, "store_unavailable") || hasCode(error, "concurrent_edit")) throw error;
      const failed = {
        status: "failed",
        error: messageOf(error),
        finished_at: clock.now(),
      } as const;
      await store.jobs.updateJob(job.seq, failed);
    }
    return dueAt;
  }

  async #step(job: RunningJob, name: string, pace: Pace): Promise<Pace> {
    const { store, catalog, queue, clock } = this.parts;
    const startedAt = performance.now();
    const request: JobRequest = JSON.parse(job.request);
    if (catalog.find("destination", job.projectId, name) === undefined) await catalog.refresh();
    const destination = catalog.find("destination", job.projectId, name);
    const isPaced = destination && request.action !== "discard";
    const narrowest = isPaced ? narrowestWindow(destination) : Infinity;
    const window = windowOf(pace, narrowest);
    const now = clock.now();
    const { untried, items } = await store.jobs.stepJob({
      jobSeq: job.seq,
      action: request.action,
      statuses: statusesFor(request),
      destination: name,
      to: destination ? { ...targetOf(destination, request.payload), jobSeq: job.seq } : null,
      window,
      now,
    });
    if (destination !== undefined && items > 0) queue.wake(destination.id, now);
    return nextPace(pace, narrowest, { untried, items, startedAt });
  }
}
