import { sql } from "kysely";
import type { Tx } from "../engine.js";

/** Takes or renews the leader lease `name` for `ms`. Returns false if another node holds it. */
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

/** Ends one holder's leader leases, or with null, every holder's. */
export async function endLeaderLeases({ db }: Tx, holder: string | null): Promise<void> {
  const leases = db.deleteFrom("turns");
  await (holder === null ? leases : leases.where("holder", "=", holder)).execute();
}
