import { COUNTED_FAILURES } from "../../model/rules/health.js";
import type { Tx } from "../engine.js";

/** What one node has seen of a destination since its last report. */
export interface HealthReport {
  projectId: number;
  destinationId: number;
  /** A success ends the run of failures. Any failures here came after it. */
  succeeded: boolean;
  firstFailureAt: number | null;
  failedSeqs: number[];
}

export async function reportHealth({ db, engine }: Tx, reports: HealthReport[]): Promise<void> {
  await engine.lock("health");
  for (const report of reports) {
    const ended = await db
      .deleteFrom("health")
      .where("destination_id", "=", report.destinationId)
      .returningAll()
      .executeTakeFirst();
    if (report.firstFailureAt === null) continue;
    const run = report.succeeded ? undefined : ended;
    const earlier: number[] = JSON.parse(run?.failed_deliveries ?? "[]");
    const failed = [...new Set([...earlier, ...report.failedSeqs])].slice(0, COUNTED_FAILURES);
    await db
      .insertInto("health")
      .values({
        project_id: report.projectId,
        destination_id: report.destinationId,
        failing_since: run?.failing_since ?? report.firstFailureAt,
        failed_deliveries: JSON.stringify(failed),
      })
      .execute();
  }
}
