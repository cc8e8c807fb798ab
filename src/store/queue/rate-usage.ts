/**
 * What has been sent under a rate limit, from which the next node learns the window. An attempt's usage is
 * stored with its result. One that never gets a result is counted when its node is removed.
 */
import { type Expression, type SqlBool, sql } from "kysely";
import type { Tx } from "../engine.js";
import type { Tables } from "../tables.js";
import type { SettledRow, Settlement } from "./types.js";

export interface RateUsage {
  at: number;
  count: number;
}

/** Oldest first. It also leaves a row, if there is none, to show that the destination has a limit. */
export async function readRateUsage(
  { db }: Tx,
  projectId: number,
  destinationId: number,
): Promise<RateUsage[]> {
  const usage = await db
    .selectFrom("spends")
    .select(["at", "count"])
    .where("destination_id", "=", destinationId)
    .orderBy("at")
    .execute();
  if (usage.length === 0) {
    const none = { project_id: projectId, destination_id: destinationId, at: 0, count: 0 };
    await db.insertInto("spends").values(none).execute();
  }
  return usage;
}

/** `rows` says which of the results the store has taken. */
export async function recordRateUsage(
  { db, engine }: Tx,
  settlements: Settlement[],
  rows: (SettledRow | null)[],
): Promise<void> {
  const used: Omit<Tables["spends"], "seq">[] = [];
  const keptFrom = new Map<number, number>();
  for (const [index, { usage, destinationId: destination_id }] of settlements.entries()) {
    const project_id = rows[index]?.projectId;
    if (usage === undefined || project_id === undefined) continue;
    used.push({ project_id, destination_id, at: usage.at, count: 1 });
    keptFrom.set(destination_id, usage.at - usage.perMs);
  }
  await engine.insertMany("spends", used);
  for (const [destinationId, at] of keptFrom) {
    await db
      .deleteFrom("spends")
      .where("destination_id", "=", destinationId)
      .where("at", "<", at)
      .execute();
  }
}

/** Counts the chosen queue rows as sent just now, where their destination has a limit. */
export async function assumeSent({ db, engine }: Tx, which: Expression<SqlBool>): Promise<void> {
  await sql`
    insert into spends (project_id, destination_id, at, count)
    select project_id, destination_id, ${engine.now}, count(*) from queue
    where ${which} and exists (select 1 from spends s where s.destination_id = queue.destination_id)
    group by project_id, destination_id`.execute(db);
}
