import { type RawBuilder, sql } from "kysely";
import { conflict } from "../../model/errors.js";
import { blocksOnFailure, FIFO, type Ordering, placeOf } from "../../model/ordering.js";
import type { Tx } from "../engine.js";
import { loadRoutable } from "../routable.js";
import { UNRANKED } from "../tables.js";
import { lockLines } from "./lines.js";

/** A key that is a path must be read from each pending body, within one transaction. */
const MOST_BODIES = 10_000;

export function readsBody(order: Ordering): boolean {
  return order.mode === "key" && /^(body|headers)\./.test(order.key);
}

function ofEvent(expression: string): RawBuilder<never> {
  return sql`(select ${sql.raw(expression)} from deliveries d join events e on e.seq = d.event_seq
    where d.seq = queue.delivery_seq)`;
}

async function placeByPath(tx: Tx, destinationId: number, order: Ordering): Promise<void> {
  const rows = await tx.db
    .selectFrom("queue as q")
    .innerJoin("deliveries as d", "d.seq", "q.delivery_seq")
    .innerJoin("events as e", "e.seq", "d.event_seq")
    .selectAll("e")
    .select("q.delivery_seq")
    .where("q.destination_id", "=", destinationId)
    .limit(MOST_BODIES + 1)
    .execute();
  if (rows.length > MOST_BODIES) {
    throw conflict(
      "backlog_too_large",
      `ordering: A path cannot become the key while over ${MOST_BODIES} deliveries are pending. Let the backlog drain first.`,
      "ordering",
    );
  }
  for (const row of rows) {
    const event = await loadRoutable(tx, row, readsBody(order));
    const { orderKey, orderAt } = placeOf(order, event, event.at);
    await tx.db
      .updateTable("queue")
      .set({ order_key: orderKey, order_at: orderAt })
      .where("delivery_seq", "=", row.delivery_seq)
      .execute();
  }
}

/** Puts a destination's backlog into the lines of its new ordering. */
export async function rekey(tx: Tx, destinationId: number, order: Ordering): Promise<void> {
  const { db } = tx;
  await lockLines(tx);
  const backlog = db.updateTable("queue").where("destination_id", "=", destinationId);
  const blocking = db
    .deleteFrom("queue")
    .where("destination_id", "=", destinationId)
    .where("state", "=", "blocking");
  const unparked = backlog.set({
    state: sql`case when state = 'waiting' then 'ready' else state end`,
    order_tie: UNRANKED,
  });
  if (order.mode === "none") await unparked.set({ order_key: null, order_at: null }).execute();
  else if (order.mode === "fifo") {
    await unparked.set({ order_key: FIFO.orderKey, order_at: FIFO.orderAt }).execute();
  } else if (order.key === "object" || order.key === "customer") {
    const order_at = ofEvent("coalesce(e.occurred_at, e.received_at)");
    await unparked.set({ order_key: ofEvent(`e.${order.key}_id`), order_at }).execute();
  } else {
    await unparked.execute();
    await placeByPath(tx, destinationId, order);
  }
  await (blocksOnFailure(order) ? blocking.where("order_key", "is", null) : blocking).execute();
}
