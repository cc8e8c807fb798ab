import type { Tx } from "../engine.js";
import { dequeue } from "./order/partitions.js";
import type { ClaimedRow } from "./types.js";

/** Ends some of the deliveries that this transaction has claimed, unsent, and returns the others. */
export async function skip(
  tx: Tx,
  claimed: ClaimedRow[],
  skipped: ClaimedRow[],
  now: number,
): Promise<ClaimedRow[]> {
  const { db, engine } = tx;
  const seqs = skipped.map(({ seq }) => seq);
  if (seqs.length === 0) return claimed;
  await db
    .updateTable("queue")
    .set({ owner: null })
    .where(engine.among("delivery_seq", seqs))
    .execute();
  await dequeue(tx, seqs);
  await db
    .updateTable("deliveries")
    .set({ status: "skipped", finished_at: now })
    .where(engine.among("seq", seqs))
    .execute();
  return claimed.filter((row) => !skipped.includes(row));
}
