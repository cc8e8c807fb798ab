/**
 * The rows of a destination that share an order key form a partition. Only its head is ever claimed, and
 * only while no row of the partition is in flight. A row that falls due behind the head is parked, so
 * that a blocked backlog costs later claims nothing. Whatever changes a partition wakes its head.
 */

import { type RawBuilder, sql } from "kysely";
import type { Tx } from "../../engine.js";
import { lockDestinations } from "../locks.js";
import type { Partition } from "../types.js";

/** The first row of the partition that the two SQL expressions name. */
export function headOf(destinationId: RawBuilder<unknown>, key: string): RawBuilder<number> {
  return sql`(select h.delivery_seq from queue h
    where h.destination_id = ${destinationId} and h.order_key = ${sql.ref(key)}
    order by h.order_at, h.order_tie, h.delivery_seq limit 1)`;
}

/** The row in flight in the partition of row `q`. */
export const IN_FLIGHT: RawBuilder<number | null> = sql`(select o.delivery_seq from queue o
  where o.destination_id = q.destination_id and o.order_key = q.order_key
    and o.owner is not null and o.order_key is not null limit 1)`;

export async function wakeHeads(tx: Tx, partitions: Partition[]): Promise<void> {
  const { db, engine } = tx;
  const keys = new Map<number, Set<string>>();
  for (const { destinationId, orderKey } of partitions) {
    if (orderKey === null) continue;
    keys.set(destinationId, (keys.get(destinationId) ?? new Set<string>()).add(orderKey));
  }
  if (keys.size === 0) return;
  await lockDestinations(tx, [...keys.keys()]);
  for (const [destinationId, touched] of keys) {
    const { rows } = await sql<{ seq: number | null }>`
      select ${headOf(sql`${destinationId}`, "k.value")} as seq
      from ${engine.list([...touched])} k`.execute(db);
    const heads = rows.map(({ seq }) => seq).filter((seq) => seq !== null);
    if (heads.length === 0) continue;
    await db
      .updateTable("queue")
      .set({ state: "ready" })
      .where(engine.among("delivery_seq", heads))
      .where("state", "=", "waiting")
      .execute();
  }
}

export const PARTITION_COLUMNS = [
  "destination_id as destinationId",
  "order_key as orderKey",
] as const;

/** Takes rows that no node holds out of the queue, and lets those behind them go. */
export async function dequeue(tx: Tx, seqs: number[]): Promise<void> {
  const partitions = await tx.db
    .deleteFrom("queue")
    .where(tx.engine.among("delivery_seq", seqs))
    .where("owner", "is", null)
    .returning(PARTITION_COLUMNS)
    .execute();
  await wakeHeads(tx, partitions);
}
