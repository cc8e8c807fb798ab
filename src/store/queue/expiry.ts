import type { Tx } from "../engine.js";
import { lockDestinations } from "./locks.js";
import { dequeue } from "./order/partitions.js";

const A_STEP = 2000;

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
  await lockDestinations(tx, [destinationId]);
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
