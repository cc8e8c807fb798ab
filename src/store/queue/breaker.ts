import { sql } from "kysely";
import type { Tx } from "../engine.js";
import { dequeue, lockPartitions } from "./order/partitions.js";

const A_STEP = 2000;

/**
 * Makes the deliveries that are backing off due now, except `firm` ones. The early attempt is
 * extra, so each gets one retry back. Returns whether there may be more.
 */
export async function bringForward(
  { db, engine }: Tx,
  destinationId: number,
  now: number,
): Promise<boolean> {
  const { rows } = await sql<{ seq: number }>`
    select delivery_seq as seq from queue
    where destination_id = ${destinationId} and state = 'ready' and owner is null
      and due_at > ${now} and firm = 0 and attempt_count > 0
    order by due_at limit ${A_STEP}`.execute(db);
  if (rows.length === 0) return false;
  const seqs = rows.map(({ seq }) => seq);
  await db
    .updateTable("queue")
    .set({ due_at: now, retries: sql`case when retries > 0 then retries - 1 else 0 end` })
    .where(engine.among("delivery_seq", seqs))
    .where("owner", "is", null)
    .where("due_at", ">", now)
    .execute();
  return rows.length === A_STEP;
}

/** Moves the newest untried delivery to the front, in case only the old ones are at fault. */
export async function promoteFresh({ db }: Tx, destinationId: number, now: number): Promise<void> {
  const due = sql`from queue where destination_id = ${destinationId} and state = 'ready'
    and owner is null and due_at <= ${now}`;
  await sql`
    update queue set due_at = (select min(due_at) - 1 ${due})
    where delivery_seq = (
      select delivery_seq from (select * ${due} order by due_at desc, delivery_seq desc limit 200) q
      where attempt_count = 0 or manual = 1
      order by attempt_count, due_at desc limit 1)`.execute(db);
}

export interface Expired {
  source: string;
  eventType: string;
}

export interface Expiry {
  destinationId: number;
  now: number;
  blocks: boolean;
}

/**
 * Makes dead letters of some whose schedule ended while the breaker kept them from being tried.
 * Returns what they were, and whether there may be more.
 */
export async function expireOverdue(
  tx: Tx,
  { destinationId, now, blocks }: Expiry,
): Promise<{ expired: Expired[]; more: boolean }> {
  const { db, engine } = tx;
  await lockPartitions(tx);
  const overdue = await db
    .selectFrom("queue")
    .select(["delivery_seq as seq", "order_key"])
    .where("destination_id", "=", destinationId)
    .where("expires_at", "<", now)
    .where("owner", "is", null)
    .where("state", "<>", "blocking")
    .limit(A_STEP)
    .modifyEnd(engine.forUpdate)
    .execute();
  if (overdue.length === 0) return { expired: [], more: false };
  const blocking = new Set(overdue.filter((row) => blocks && row.order_key !== null));
  const seqsOf = (rows: Iterable<{ seq: number }>): number[] => [...rows].map(({ seq }) => seq);
  await db
    .updateTable("queue")
    .set({ state: "blocking", retries: 0, expires_at: null })
    .where(engine.among("delivery_seq", seqsOf(blocking)))
    .execute();
  await dequeue(tx, seqsOf(overdue.filter((row) => !blocking.has(row))));
  await db
    .updateTable("deliveries")
    .set({ status: "failed", finished_at: now })
    .where(engine.among("seq", seqsOf(overdue)))
    .execute();
  const expired = await db
    .selectFrom("deliveries")
    .innerJoin("events", "events.seq", "deliveries.event_seq")
    .select(["events.source", "events.event_type as eventType"])
    .where(engine.among("deliveries.seq", seqsOf(overdue)))
    .execute();
  return { expired, more: overdue.length === A_STEP };
}
