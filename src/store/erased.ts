import type { Tx } from "./engine.js";
import { CONTENT } from "./tables.js";

/**
 * Clears the snapshots and responses of those deliveries whose event is erased. One that was in
 * flight at the erasure can write both afterwards, so this runs again when its node lets go of it.
 */
export async function clearErased({ db, engine }: Tx, deliverySeqs: number[]): Promise<void> {
  if (deliverySeqs.length === 0) return;
  const rows = await db
    .selectFrom("deliveries as d")
    .innerJoin("events as e", "e.seq", "d.event_seq")
    .select("d.seq")
    .where(engine.among("d.seq", deliverySeqs))
    .where("e.erased", "=", 1)
    .execute();
  const seqs = rows.map(({ seq }) => seq);
  if (seqs.length === 0) return;
  // A hint can quote the body, or the handler's answer.
  await db
    .updateTable("attempts")
    .set({ response_body: null, hint: null })
    .where(engine.among("delivery_seq", seqs))
    .execute();
  await db.deleteFrom("snapshots").where(engine.among("delivery_seq", seqs)).execute();
  await db
    .updateTable("deliveries")
    .set({ content: CONTENT.original })
    .where(engine.among("seq", seqs))
    .execute();
}
