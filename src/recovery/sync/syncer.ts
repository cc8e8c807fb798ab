import { hasCode, messageOf } from "../../model/errors.js";
import { MINUTE } from "../../model/units.js";
import { ScanError } from "../../providers/reconciliation.js";
import type { LeaderLeases } from "../../runtime/leader-leases.js";
import type { Log } from "../../runtime/log.js";
import { Routine } from "../../runtime/routine.js";
import type { JobUpdate } from "../../store/jobs/jobs.js";
import type { StoredSync } from "../../store/jobs/sync.js";
import { runPasses } from "./passes.js";
import { Run, type RunParts } from "./run.js";

interface SyncerParts extends RunParts {
  leaders: LeaderLeases;
  log: Log;
}

const LOOK_EVERY_MS = 1000;
/** Each makes one request at a time, and Stripe allows a sandbox 25 a second. */
const MOST_A_SOURCE = 4;
const UPLOAD_ABANDONED_MS = 10 * MINUTE;
/** After the reader's own back-off has run out, the job waits these before it fails. */
const OUTAGE_PAUSES_MS = [1, 2, 5, 10, 15].map((minutes) => minutes * MINUTE);

/** Runs the sync jobs, and deletes what the ended ones have left. One node does it. */
export class Syncer {
  readonly routine: Routine;
  readonly #runs = new Map<
    number,
    { stop: AbortController; ended: Promise<void>; sourceId: number }
  >();

  constructor(private readonly parts: SyncerParts) {
    this.routine = new Routine("sync", LOOK_EVERY_MS, parts.log, () => this.#look());
  }

  /** A job that is cut short goes on from its checkpoint, here or on another node. */
  async stop(): Promise<void> {
    await this.routine.stop();
    await this.#stopRuns();
  }

  async #stopRuns(except: number[] = []): Promise<void> {
    const runs = [...this.#runs].filter(([seq]) => !except.includes(seq)).map(([, run]) => run);
    for (const { stop } of runs) stop.abort();
    await Promise.all(runs.map(({ ended }) => ended));
  }

  async #look(): Promise<void> {
    const { store, catalog, leaders, clock } = this.parts;
    if (!catalog.isUpgraded) return;
    // A run that ends during the reads below may have saved a newer state than they return.
    const busy = new Set(this.#runs.keys());
    const running = (await store.jobs.runningJobs()).filter(({ action }) => action === "sync");
    const leftovers = await store.jobs.listLeftovers();
    if (running.length + leftovers.length === 0 || !(await leaders.take("sync")))
      return this.#stopRuns();
    await this.#stopRuns(running.map(({ seq }) => seq));
    // The job may name a destination that another node has only just saved.
    if (running.some(({ seq }) => !busy.has(seq))) await catalog.refresh();
    const inUse = new Set<number>();
    for (const { seq } of running) {
      const job = await store.jobs.readSync(seq);
      if (job?.status !== "running") continue;
      inUse.add(job.checkpoint.comparison.seq);
      if (!busy.has(seq)) await this.#attendTo(job);
    }
    for (const { seq, hasRows, differencesUntil } of leftovers) {
      const isKept =
        differencesUntil !== null && (inUse.has(seq) || Date.parse(differencesUntil) > clock.now());
      if (isKept && !hasRows) continue;
      if (!isKept && differencesUntil !== null) await store.jobs.closeDifferences(seq);
      // One step at each look, so that a long deletion does not let the leader lease run out.
      if (await store.jobs.deleteRows(seq, isKept ? "rows" : "all")) this.routine.soon();
    }
  }

  async #attendTo(job: StoredSync): Promise<void> {
    const { sourceId, savedAt, outage } = job.checkpoint;
    const now = this.parts.clock.now();
    if (job.result.stage === "uploading") {
      if (now < savedAt + UPLOAD_ABANDONED_MS) return;
      await this.#save(job, this.#failure("The upload was never finished. Start a new sync."));
      return this.routine.soon();
    }
    const others = [...this.#runs.values()].filter((run) => run.sourceId === sourceId);
    if (others.length >= MOST_A_SOURCE || now < (outage?.retryAt ?? 0)) return;
    const stop = new AbortController();
    const ended = this.#run(job, stop)
      .catch((error) => {
        const fields = { job: job.id, cause: messageOf(error) };
        if (!stop.signal.aborted) this.parts.log.warn(fields, "Could not sync; will try again");
      })
      .finally(() => this.#runs.delete(job.seq));
    this.#runs.set(job.seq, { stop, ended, sourceId });
  }

  async #run(job: StoredSync, stop: AbortController): Promise<void> {
    try {
      await runPasses(await Run.open(this.parts, job, stop));
    } catch (error) {
      if (stop.signal.aborted || hasCode(error, "store_unavailable")) throw error;
      await this.#recordFailure(job, error);
    }
    this.routine.soon();
  }

  async #recordFailure(inMemory: StoredSync, error: unknown): Promise<void> {
    const { store, clock, log } = this.parts;
    // The state in memory may hold half a step, of which only the reads are real.
    const job = await store.jobs.readSync(inMemory.seq);
    if (job?.checkpoint.step !== inMemory.checkpoint.step) return;
    const { result, checkpoint } = job;
    result.reads = inMemory.result.reads;
    result.warnings = result.warnings.filter((one) => one !== checkpoint.outage?.warning);
    const cause = messageOf(error);
    const tries = checkpoint.outage?.tries ?? 0;
    const pause = error instanceof ScanError && !error.lasting && OUTAGE_PAUSES_MS[tries];
    if (pause) {
      const warning = `Waiting to try again. ${cause}`;
      checkpoint.outage = { tries: tries + 1, retryAt: clock.now() + pause, warning };
      result.warnings.push(warning);
      return this.#save(job, {});
    }
    checkpoint.outage = null;
    log.warn({ job: job.id, cause }, "A sync failed");
    return this.#save(job, this.#failure(cause));
  }

  #failure(error: string): JobUpdate {
    return { status: "failed", error, finished_at: this.parts.clock.now() };
  }

  async #save({ seq, result, checkpoint }: StoredSync, update: JobUpdate): Promise<void> {
    await this.parts.store.jobs.saveSyncStep({ seq, result, checkpoint, update });
  }
}
