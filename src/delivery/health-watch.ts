import { reachedHandler } from "../model/records/attempt.js";
import { COUNTED_FAILURES, DISABLE_AFTER, SEVERAL_DELIVERIES } from "../model/rules/health.js";
import type { Destination } from "../model/settings/destination.js";
import { timestamp } from "../model/units.js";
import type { Clock } from "../runtime/clock.js";
import type { Survey } from "../store/queue/claims.js";
import type { HealthReport } from "../store/queue/health.js";
import type { Settlement } from "../store/queue/types.js";
import type { Store } from "../store/store.js";
import { GONE } from "./verdict.js";

export type Failing = Survey["failing"][number];

interface HealthParts {
  store: Store;
  clock: Clock;
  /** Leaves the destination alone if it has changed since the failure that is the reason. */
  disable(destination: Destination, reason: string): Promise<void>;
}

/** Follows each destination's run of failures, which all nodes share, and disables a dead one. */
export class HealthWatch {
  #failing = new Map<number, Failing>();
  #reports = new Map<number, HealthReport>();
  /** Destinations whose latest attempt here failed, since the last survey. */
  readonly #suspects = new Map<number, Destination>();
  /** The failures that this node saw itself, so that its breaker opens before the next survey. */
  readonly #ownRuns = new Map<number, { since: number; failed: Set<number> }>();

  constructor(private readonly parts: HealthParts) {}

  isTripped({ id, document }: Destination): boolean {
    const shared = this.#failing.get(id)?.deliveries ?? 0;
    const own = this.#ownRuns.get(id)?.failed.size ?? 0;
    const { breaker, status } = document.settings;
    // Nothing is sent while disabled, so no trial attempt could ever close the breaker.
    return breaker && status !== "disabled" && Math.max(shared, own) >= COUNTED_FAILURES;
  }

  async observe(destination: Destination, result: Settlement): Promise<void> {
    const { id: destinationId, projectId } = destination;
    const blank = { projectId, destinationId, firstFailureAt: null, failedSeqs: [] };
    if (result.error === null) {
      this.#ownRuns.delete(destinationId);
      const wasFailing = this.#failing.delete(destinationId) || this.#reports.has(destinationId);
      if (this.#suspects.delete(destinationId) || wasFailing) {
        this.#reports.set(destinationId, { ...blank, succeeded: true });
      }
      return;
    }
    if (!reachedHandler(result.error) || result.deferred) return;
    const report: HealthReport = this.#reports.get(destinationId) ?? { ...blank, succeeded: false };
    report.firstFailureAt ??= result.at;
    if (report.failedSeqs.length < COUNTED_FAILURES && !report.failedSeqs.includes(result.seq)) {
      report.failedSeqs.push(result.seq);
    }
    this.#reports.set(destinationId, report);
    this.#suspects.set(destinationId, destination);
    const own = this.#ownRuns.get(destinationId) ?? { since: result.at, failed: new Set() };
    if (own.failed.size < COUNTED_FAILURES) own.failed.add(result.seq);
    this.#ownRuns.set(destinationId, own);
    if (result.responseStatus === GONE) {
      await this.parts.disable(destination, `It answered 410 Gone at ${timestamp(result.at)}.`);
    }
  }

  async report(): Promise<void> {
    if (this.#reports.size === 0) return;
    const reports = [...this.#reports.values()];
    this.#reports = new Map();
    try {
      await this.parts.store.queue.reportHealth(reports);
    } catch (error) {
      // Successes are kept for the next report. Losing a failure only delays the disabling of a
      // destination, but losing a success could disable a healthy one.
      for (const report of reports.filter(({ succeeded }) => succeeded)) {
        const newest = this.#reports.get(report.destinationId) ?? report;
        this.#reports.set(report.destinationId, { ...newest, succeeded: true });
      }
      throw error;
    }
  }

  async update(failing: Failing[]): Promise<void> {
    const current = failing.filter((run) => !this.#reports.get(run.destinationId)?.succeeded);
    this.#failing = new Map(current.map((run) => [run.destinationId, run]));
    for (const [id, own] of this.#ownRuns) {
      // Another node's success, or an edit, has ended the run.
      const hasEnded = (this.#failing.get(id)?.since ?? Infinity) > own.since;
      if (hasEnded && !this.#reports.has(id)) this.#ownRuns.delete(id);
    }
    const suspects = [...this.#suspects.values()];
    this.#suspects.clear();
    for (const destination of suspects) {
      const run = this.#failing.get(destination.id);
      if (run === undefined || run.deliveries < SEVERAL_DELIVERIES) continue;
      if (this.parts.clock.now() - run.since < DISABLE_AFTER) continue;
      const reason = `Every delivery has failed since ${timestamp(run.since)}.`;
      await this.parts.disable(destination, reason);
    }
  }
}
