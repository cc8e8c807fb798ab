import { type Expression, type SqlBool, sql } from "kysely";
import type { DeliveryStatus } from "../model/delivery.js";
import type { Tx } from "./engine.js";

/** A delivery that a person's action is about to change. */
export interface Subject {
  seq: number;
  status: DeliveryStatus;
  attemptCount: number;
}

/** The destination that a delivery is queued for. */
export interface Target {
  projectId: number;
  destinationId: number;
}

/** Finds deliveries `d` and locks them: their queue rows first, as a result does. */
export async function subjects({ db, engine }: Tx, which: Expression<SqlBool>): Promise<Subject[]> {
  const found = await db.selectFrom("deliveries as d").select("d.seq").where(which).execute();
  const seqs = found.map(({ seq }) => seq);
  if (seqs.length === 0) return [];
  await db
    .selectFrom("queue")
    .select("delivery_seq")
    .where("delivery_seq", "in", seqs)
    .orderBy("delivery_seq")
    .modifyEnd(engine.forUpdate)
    .execute();
  return db
    .selectFrom("deliveries as d")
    .select(["d.seq", "d.status", "d.attempt_count as attemptCount"])
    .where("d.seq", "in", seqs)
    .where(which)
    .orderBy("d.seq")
    .modifyEnd(engine.forUpdate)
    .execute();
}

/**
 * A pending delivery is tried now, and keeps the retries that it had.
 * A finished one starts its schedule again.
 */
export async function requeue(
  { db }: Tx,
  deliveries: Subject[],
  to: Target,
  now: number,
): Promise<void> {
  if (deliveries.length === 0) return;
  const rows = deliveries.map((delivery) => ({
    delivery_seq: delivery.seq,
    project_id: to.projectId,
    destination_id: to.destinationId,
    due_at: now,
    attempt_count: delivery.attemptCount,
  }));
  await db
    .insertInto("queue")
    .values(rows)
    .onConflict((clash) =>
      clash.column("delivery_seq").doUpdateSet({
        state: "ready",
        destination_id: to.destinationId,
        due_at: now,
        retries: sql`case when queue.due_at > ${now} and queue.retries > 0
          then queue.retries - 1 else queue.retries end`,
      }),
    )
    .execute();
  const seqs = deliveries.map((delivery) => delivery.seq);
  await db
    .updateTable("deliveries")
    .set({ status: "pending", finished_at: null })
    .where("seq", "in", seqs)
    .execute();
}

/** An attempt in flight still ends and is recorded. If it succeeds, the delivery is delivered. */
export async function discard({ db }: Tx, deliveries: Subject[], now: number): Promise<void> {
  const seqs = deliveries.filter((d) => d.status !== "discarded").map((d) => d.seq);
  if (seqs.length === 0) return;
  await db
    .deleteFrom("queue")
    .where("delivery_seq", "in", seqs)
    .where("owner", "is", null)
    .execute();
  await db
    .updateTable("queue")
    .set({ state: "cancelled" })
    .where("delivery_seq", "in", seqs)
    .execute();
  await db
    .updateTable("deliveries")
    .set({ status: "discarded", finished_at: now })
    .where("seq", "in", seqs)
    .execute();
}
