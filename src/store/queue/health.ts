import type { Pattern } from "../../model/rules/health.js";
import { COUNTED_FAILURES, mergePatterns, NO_PATTERN } from "../../model/rules/health.js";
import type { Tx } from "../engine.js";
import type { Tables } from "../tables.js";
import { addTask } from "./backlog-tasks.js";
import type { DrainTerms, Outage } from "./drain.js";

/** What one node has seen of a destination since its last report. */
export interface RunReport {
  /** A success ends the run of failures. Any failures here came after it. */
  succeeded: boolean;
  /** Set if that success closed the node's breaker. */
  outage: Outage | null;
  firstFailureAt: number | null;
  failedSeqs: number[];
}

interface DestinationKey {
  projectId: number;
  destinationId: number;
}

export type HealthReport = RunReport & DestinationKey & { pattern: Pattern };

interface Run {
  since: number;
  failed: number[];
  pattern: Pattern;
}

export function toRun(row: Tables["health"]): Run {
  const pattern = row.pattern === null ? NO_PATTERN : JSON.parse(row.pattern);
  return { since: row.failing_since, failed: JSON.parse(row.failed_deliveries), pattern };
}

async function takeRun({ db }: Tx, destinationId: number): Promise<Run | undefined> {
  const row = await db
    .deleteFrom("health")
    .where("destination_id", "=", destinationId)
    .returningAll()
    .executeTakeFirst();
  return row && toRun(row);
}

function startDrain(
  tx: Tx,
  { projectId, destinationId }: DestinationKey,
  terms: DrainTerms,
): Promise<void> {
  const key = { project_id: projectId, destination_id: destinationId };
  return addTask(tx, { ...key, task: "drain", revision: 0, terms: JSON.stringify(terms) });
}

/** For a new address or status. If the breaker was open, the backlog goes without waiting out its backoff. */
export async function endRun(tx: Tx, destination: DestinationKey, now: number): Promise<void> {
  const run = await takeRun(tx, destination.destinationId);
  if (run === undefined || run.failed.length < COUNTED_FAILURES) return;
  await startDrain(tx, destination, { outage: "confirmed", endedAt: now });
}

export async function reportHealth(tx: Tx, reports: HealthReport[], now: number): Promise<void> {
  await tx.engine.lock("health");
  for (const report of reports) {
    const stored = await takeRun(tx, report.destinationId);
    if (report.outage !== null)
      await startDrain(tx, report, { outage: report.outage, endedAt: now });
    if (report.firstFailureAt === null) continue;
    const run = report.succeeded ? undefined : stored;
    const failed = [...new Set([...(run?.failed ?? []), ...report.failedSeqs])];
    await tx.db
      .insertInto("health")
      .values({
        project_id: report.projectId,
        destination_id: report.destinationId,
        failing_since: run?.since ?? report.firstFailureAt,
        failed_deliveries: JSON.stringify(failed.slice(0, COUNTED_FAILURES)),
        pattern: JSON.stringify(mergePatterns(run?.pattern ?? NO_PATTERN, report.pattern)),
      })
      .execute();
  }
}
