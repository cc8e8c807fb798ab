import { hasCode, messageOf } from "../../model/errors.js";
import { sha256 } from "../../model/secrets.js";
import { derived } from "../../model/settings/resource.js";
import { ScanError } from "../../providers/reconciliation.js";
import { providerFor } from "../../providers/registry.js";
import type { Source } from "../../providers/source.js";
import type { ReconcileSettings } from "../../providers/stripe/reconcile-settings.js";
import type { ReconcileState } from "../../providers/stripe/reconcile-state.js";
import type { LeaderLeases } from "../../runtime/leader-leases.js";
import type { Log } from "../../runtime/log.js";
import { Routine } from "../../runtime/routine.js";
import type { Catalog } from "../../store/catalog/catalog.js";
import type { JobUpdate, RunningJob } from "../../store/jobs/jobs.js";
import { nextScanAt } from "./budget.js";
import { Scan, type ScanParts, type ScanRequest } from "./scan.js";
import { loadState, saveState } from "./state.js";

interface ReconcilerParts extends ScanParts {
  catalog: Catalog;
  leaders: LeaderLeases;
  log: Log;
}

/** What a person asked for. */
export interface ReconcileJob {
  source: string;
  since?: string | undefined;
  dryRun: boolean;
}

const LOOK_EVERY_MS = 500;

const fingerprintOf = derived(({ document }: Source) =>
  sha256(JSON.stringify(document.settings.reconcile)),
);

/** Scans each source when it is due, and when a job asks. One node does it, and one scan a source at a time. */
export class Reconciler {
  readonly routine: Routine;
  readonly #scans = new Map<
    number,
    { stop: AbortController; ended: Promise<void>; settings: string }
  >();

  constructor(private readonly parts: ReconcilerParts) {
    this.routine = new Routine("reconcile", LOOK_EVERY_MS, parts.log, () => this.#look());
    parts.catalog.onChange(() => this.#stopOutdatedScans());
  }

  /** A scan that is cut short goes on from its stored progress, here or on another node. */
  async stop(): Promise<void> {
    await this.routine.stop();
    await this.#stopScans();
  }

  /** False while a scan is running here, or is due. */
  async isUpToDate(): Promise<boolean> {
    const { store, catalog, clock } = this.parts;
    const startedAt = clock.now();
    for (const source of catalog
      .all("source")
      .filter(({ document }) => document.settings.reconcile)) {
      const state = await loadState(store, source);
      if (startedAt >= state.nextAt || state.fingerprint !== fingerprintOf(source)) return false;
    }
    return this.#scans.size === 0;
  }

  async #stopScans(): Promise<void> {
    const scans = [...this.#scans.values()];
    for (const { stop } of scans) stop.abort();
    await Promise.all(scans.map(({ ended }) => ended));
  }

  /** At once, so that no read is made with a key that has been replaced. */
  #stopOutdatedScans(): void {
    for (const [id, scan] of this.#scans) {
      const source = this.parts.catalog.byId("source", id);
      if (!source?.document.settings.reconcile || fingerprintOf(source) !== scan.settings)
        scan.stop.abort();
    }
  }

  async #look(): Promise<void> {
    const { store, catalog, leaders, clock } = this.parts;
    const busy = new Set(this.#scans.keys());
    const jobs = (await store.jobs.runningJobs()).filter(({ action }) => action === "reconcile");
    await (jobs.length > 0 ? catalog.refresh() : catalog.confirm());
    const sources = catalog.all("source").filter(({ document }) => document.settings.reconcile);
    if (jobs.length + sources.length === 0 || !(await leaders.take("reconcile")))
      return this.#stopScans();
    const isFor = (source: Source, job: RunningJob): boolean =>
      job.projectId === source.projectId && JSON.parse(job.request).source === source.name;
    for (const job of jobs.filter((one) => !sources.some((source) => isFor(source, one)))) {
      const error = "The source no longer reconciles.";
      await store.jobs.updateJob(job.seq, { status: "failed", error, finished_at: clock.now() });
    }
    for (const source of sources.filter(({ id }) => !busy.has(id))) {
      const job = jobs.find((one) => isFor(source, one));
      const state = await loadState(store, source);
      const isDue = clock.now() >= state.nextAt || state.fingerprint !== fingerprintOf(source);
      if (job !== undefined || isDue) this.#start(source, state, job);
    }
  }

  #start(source: Source, state: ReconcileState, job: RunningJob | undefined): void {
    const stop = new AbortController();
    const ended = this.#scan(source, state, job, stop)
      .catch((error) => {
        const fields = { source: source.name, cause: messageOf(error) };
        if (!stop.signal.aborted)
          this.parts.log.warn(fields, "Could not reconcile; will try again");
      })
      .finally(() => this.#scans.delete(source.id));
    this.#scans.set(source.id, { stop, ended, settings: fingerprintOf(source) });
    // The source may have been edited while its state was being read.
    this.#stopOutdatedScans();
  }

  async #scan(
    source: Source,
    state: ReconcileState,
    job: RunningJob | undefined,
    stop: AbortController,
  ): Promise<void> {
    const { store, clock } = this.parts;
    const settings = source.document.settings.reconcile as ReconcileSettings;
    const asked: ReconcileJob | undefined = job && JSON.parse(job.request);
    const dryRun = asked?.dryRun ?? false;
    const unasked = asked === undefined ? "resume" : "all";
    const since = asked?.since === undefined ? unasked : Date.parse(asked.since);
    // `paidUntil` was worked out from the old read budget, so new settings reset it.
    if (state.fingerprint !== fingerprintOf(source)) state.paidUntil = 0;

    async function report(update: JobUpdate = {}): Promise<void> {
      await saveState(store, source, state);
      if (job === undefined) return;
      const { tally } = scan;
      const progress = {
        total: tally.listed,
        done: tally.known + tally.recovered,
        result: JSON.stringify(tally),
      };
      if (!(await store.jobs.updateJob(job.seq, { ...progress, ...update }))) stop.abort();
    }
    async function onProgress(): Promise<void> {
      await report();
      stop.signal.throwIfAborted();
    }
    const { title, reconciliation } = providerFor(source.document.settings.provider);
    if (reconciliation === undefined) throw new Error(`${title} cannot list its events.`);
    const request: ScanRequest = {
      source,
      reconciliation: await reconciliation(),
      settings,
      state,
      since,
      dryRun,
      signal: stop.signal,
      onProgress,
    };
    const scan = new Scan(this.parts, request);
    // Save once before calling Stripe. If the store is down, reads could not be counted against the
    // budget, so the scan must fail here.
    await onProgress();
    const failure = await scan.run().then(
      () => undefined,
      (error) => {
        if (stop.signal.aborted || hasCode(error, "store_unavailable")) throw error;
        return error instanceof ScanError ? error : new ScanError(messageOf(error), false);
      },
    );
    const { tally } = scan;
    // A webhook that came while the scan ran is held, and was not recovered.
    if (failure === undefined) tally.known = tally.listed - tally.recovered;
    if (job !== undefined && tally.since !== null && tally.until !== null) {
      const sourceKey = { projectId: source.projectId, source: source.name };
      tally.deliveries = await store.events.countDeliveries(sourceKey, [
        Date.parse(tally.since),
        Date.parse(tally.until),
      ]);
    }
    if (!dryRun) this.#conclude(request, scan, failure);
    const status = failure === undefined ? "done" : "failed";
    await report({ status, error: failure?.message ?? null, finished_at: clock.now() });
  }

  #conclude(
    { source, settings, state, since }: ScanRequest,
    scan: Scan,
    failure: ScanError | undefined,
  ): void {
    const { clock, log } = this.parts;
    const { tally } = scan;
    const now = clock.now();
    const fields = { source: source.name };
    for (const warning of tally.warnings) {
      if (!state.last?.warnings.includes(warning))
        log.warn({ ...fields, warning }, "Reconciliation has a warning");
    }
    if (tally.recovered > 0)
      log.info({ ...fields, events: tally.recovered }, "Recovered events from Stripe");
    if (failure !== undefined && failure.message !== state.failure?.message) {
      log.error({ ...fields, cause: failure.message }, "Reconciliation failed");
    }
    // Recovered events count as missed webhooks only if the source expects webhooks, and the scan
    // was not a request for older events.
    const expectsWebhooks = state.observed.firstAt !== null || Boolean(settings.endpointId);
    if (tally.recovered > 0 && expectsWebhooks && typeof since !== "number") {
      state.missed = { at: now, count: tally.recovered };
    }
    const { since: failingSince = now, scans = 0 } = state.failure ?? {};
    state.failure = failure
      ? {
          since: failingSince,
          scans: scans + 1,
          lasting: failure.lasting,
          message: failure.message,
        }
      : null;
    if (failure === undefined) state.agreedAt = now;
    state.ranAt = now;
    state.last = tally;
    state.fingerprint = fingerprintOf(source);
    state.nextAt = nextScanAt(state, settings, scan.leastReads, now);
  }
}
