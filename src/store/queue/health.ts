import { COUNTED_FAILURES } from "../../model/rules/health.js";
import type { Tx } from "../engine.js";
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

export type HealthReport = RunReport & DestinationKey;

async function takeRun(
  { db }: Tx,
  destinationId: number,
): Promise<{ since: number; failed: number[] } | undefined> {
  const row = await db
    .deleteFrom("health")
    .where("destination_id", "=", destinationId)
    .returningAll()
    .executeTakeFirst();
  return row && { since: row.failing_since, failed: JSON.parse(row.failed_deliveries) };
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
      })
      .execute();
  }
}
