import { type RawBuilder, sql } from "kysely";
import { conflict } from "../../../model/errors.js";
import { blocksOnFailure, FIFO, queuePositionOf } from "../../../model/rules/ordering.js";
import type { Ordering } from "../../../model/settings/ordering.js";
import type { Tx } from "../../engine.js";
import { loadRoutable } from "../../events/load-routable.js";
import { UNRANKED } from "../../tables.js";
import { lockPartitions, PARTITION_COLUMNS, wakeHeads } from "./partitions.js";

/**
 * Ingest waits while a backlog is repartitioned, so its size is capped. The cap is lower for a key
 * that is a path, which may have to be read from each body.
 */
const MOST_ROWS = 50_000;
const MOST_BODIES = 10_000;

export function readsBody(order: Ordering): boolean {
  return order.mode === "key" && /^(body|headers)\./.test(order.key);
}

function ofEvent(expression: string): RawBuilder<never> {
  return sql`(select ${sql.raw(expression)} from deliveries d join events e on e.seq = d.event_seq
    where d.seq = queue.delivery_seq)`;
}

async function repartitionByPath(tx: Tx, seqs: number[], order: Ordering): Promise<void> {
  const rows = await tx.db
    .selectFrom("deliveries as d")
    .innerJoin("events as e", "e.seq", "d.event_seq")
    .selectAll("e")
    .select("d.seq as delivery_seq")
    .where(tx.engine.among("d.seq", seqs))
    .execute();
  for (const row of rows) {
    const event = await loadRoutable(tx, row, readsBody(order));
    const { orderKey, orderAt } = queuePositionOf(order, event, event.at);
    await tx.db
      .updateTable("queue")
      .set({ order_key: orderKey, order_at: orderAt })
      .where("delivery_seq", "=", row.delivery_seq)
      .execute();
  }
}

function keyOf(order: Ordering): string {
  return order.mode === "key" ? `key/${order.key}` : order.mode;
}

/** Each part goes by an index, so that other destinations' backlogs cost nothing. */
async function backlogOf({ db }: Tx, destinationId: number, most: number): Promise<number[]> {
  const own = sql`select delivery_seq as seq from queue where destination_id = ${destinationId}`;
  const { rows } = await sql<{ seq: number }>`
    ${own} and order_key is not null
    union all ${own} and order_key is null and state = 'ready' and owner is null
    union all ${own} and order_key is null and owner is not null
    limit ${most + 1}`.execute(db);
  if (rows.length <= most) return rows.map(({ seq }) => seq);
  throw conflict(
    "backlog_too_large",
    `ordering: This change of mode or key is not possible while over ${most} deliveries are pending. Let the backlog drain, or discard some of it.`,
    "ordering",
  );
}

async function repartition(tx: Tx, destinationId: number, order: Ordering): Promise<void> {
  const { db, engine } = tx;
  const isPath = order.mode === "key" && order.key !== "object" && order.key !== "customer";
  // An event that was routed under the old ordering commits first, and so is among these.
  await engine.lock("routing");
  await lockPartitions(tx);
  const seqs = await backlogOf(tx, destinationId, isPath ? MOST_BODIES : MOST_ROWS);
  const unparked = db.updateTable("queue").where(engine.among("delivery_seq", seqs)).set({
    state: sql`case when state = 'waiting' then 'ready' else state end`,
    order_tie: UNRANKED,
  });
  if (order.mode === "none") await unparked.set({ order_key: null, order_at: null }).execute();
  else if (order.mode === "fifo") {
    await unparked.set({ order_key: FIFO.orderKey, order_at: FIFO.orderAt }).execute();
  } else if (isPath) {
    await unparked.execute();
    await repartitionByPath(tx, seqs, order);
  } else {
    const order_at = ofEvent("coalesce(e.occurred_at, e.received_at)");
    await unparked.set({ order_key: ofEvent(`e.${order.key}_id`), order_at }).execute();
  }
  await db
    .deleteFrom("queue")
    .where(engine.among("delivery_seq", seqs))
    .where("state", "=", "blocking")
    .where("order_key", "is", null)
    .execute();
}

async function unblock(tx: Tx, destinationId: number): Promise<void> {
  await lockPartitions(tx);
  const partitions = await tx.db
    .deleteFrom("queue")
    .where("destination_id", "=", destinationId)
    .where("order_key", "is not", null)
    .where("state", "=", "blocking")
    .returning(PARTITION_COLUMNS)
    .execute();
  await wakeHeads(tx, partitions);
}

export interface Reordering {
  from: Ordering;
  to: Ordering;
}

/** Puts a destination's backlog into the partitions of its new ordering. */
export async function rekey(
  tx: Tx,
  destinationId: number,
  { from, to }: Reordering,
): Promise<void> {
  if (keyOf(from) !== keyOf(to)) await repartition(tx, destinationId, to);
  if (blocksOnFailure(from) && !blocksOnFailure(to)) await unblock(tx, destinationId);
}
