import { sql } from "kysely";
import type { Tx } from "../engine.js";

/** Whether `holder` is the one node to do this work for the next `ms`. Asking again renews it. */
export async function takeLeaderLease(
  { db, engine }: Tx,
  name: string,
  holder: string,
  ms: number,
): Promise<boolean> {
  const lease = { holder, expires_at: sql<number>`${engine.now} + ${ms}` };
  const taken = await db
    .insertInto("turns")
    .values({ name, ...lease })
    .onConflict((clash) =>
      clash
        .column("name")
        .doUpdateSet(lease)
        .where(sql<boolean>`turns.holder = ${holder} or turns.expires_at < ${engine.now}`),
    )
    .returning("name")
    .execute();
  return taken.length > 0;
}

/** With no holder, ends everyone's. */
export async function endLeaderLeases({ db }: Tx, holder: string | null): Promise<void> {
  const leaders = db.deleteFrom("turns");
  await (holder === null ? leaders : leaders.where("holder", "=", holder)).execute();
}
