import { type Expression, type RawBuilder, sql } from "kysely";
import { conflict, notFound } from "../../model/errors.js";
import { quoted } from "../../model/text.js";
import type { Tx } from "../engine.js";
import { discard, type LockedDelivery, lockDeliveries, replay, requeue } from "./edits.js";
import { dequeue } from "./order/partitions.js";
import type { Target } from "./target.js";

async function subject(
  tx: Tx,
  projectId: number,
  id: string,
  to?: Target,
): Promise<LockedDelivery> {
  // `+ 0` hides the project's index from the planner, so that it goes by the id.
  const [delivery] = await lockDeliveries(
    tx,
    sql`d.project_id + 0 = ${projectId} and d.id = ${id}`,
    to,
  );
  if (delivery === undefined) throw notFound(`There is no delivery ${quoted(id)}.`);
  return delivery;
}

function undelivered(delivery: LockedDelivery): LockedDelivery {
  if (delivery.status !== "delivered") return delivery;
  throw conflict(
    "already_delivered",
    `${delivery.id} is already delivered. Replay it to send it again.`,
  );
}

function sendable(delivery: LockedDelivery): LockedDelivery {
  if (!delivery.erased) return delivery;
  throw conflict("erased", `The event of ${delivery.id} was erased, so there is nothing to send.`);
}

export async function retryDelivery(tx: Tx, id: string, to: Target, now: number): Promise<void> {
  await requeue(tx, [sendable(undelivered(await subject(tx, to.projectId, id, to)))], to, now);
}

/** Returns the new delivery's id. */
export async function replayDelivery(tx: Tx, id: string, to: Target, now: number): Promise<string> {
  const [made] = await replay(tx, [sendable(await subject(tx, to.projectId, id, to))], to, now);
  return made as string;
}

export async function discardDelivery(
  tx: Tx,
  projectId: number,
  id: string,
  now: number,
): Promise<void> {
  await discard(tx, [undelivered(await subject(tx, projectId, id))], now);
}

/** The rows of a destination that no node holds. Each part goes by an index. */
function unheld(destinationId: Expression<unknown>): RawBuilder<{ seq: number }> {
  const own = sql`select delivery_seq as seq from queue
    where destination_id = ${destinationId} and owner is null`;
  return sql`${own} and state = 'ready' union all ${own} and order_key is not null`;
}

/** Discards some of what deleted destinations left in the queue. False when nothing was left. */
export async function discardAbandoned(tx: Tx, limit: number, now: number): Promise<boolean> {
  const { db, engine } = tx;
  const deleted = await sql<{ id: number }>`
    select r.id from resources r
    where r.kind = 'destination' and r.sealed is null and (${unheld(sql`r.id`)} limit 1) is not null
    limit 1`.execute(db);
  const id = deleted.rows[0]?.id;
  if (id === undefined) return false;
  const { rows } = await sql<{ seq: number }>`${unheld(sql`${id}`)} limit ${limit}`.execute(db);
  const abandoned = await lockDeliveries(
    tx,
    engine.among(
      "d.seq",
      rows.map(({ seq }) => seq),
    ),
  );
  await discard(
    tx,
    abandoned.filter(({ status }) => status === "pending"),
    now,
  );
  // A dead letter that blocked its partition leaves the queue, and stays a dead letter.
  await dequeue(
    tx,
    abandoned.map(({ seq }) => seq),
  );
  return abandoned.length > 0;
}
