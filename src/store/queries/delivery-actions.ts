import { sql } from "kysely";
import { conflict, notFound } from "../../model/errors.js";
import { quoted } from "../../model/text.js";
import type { Tx } from "../engine.js";
import { discard, requeue, type Subject, subjects, type Target } from "../queue-edits.js";

async function undelivered(tx: Tx, projectId: number, id: string): Promise<Subject> {
  const [delivery] = await subjects(tx, sql`d.project_id = ${projectId} and d.id = ${id}`);
  if (delivery === undefined) throw notFound(`There is no delivery ${quoted(id)}.`);
  if (delivery.status === "delivered") {
    throw conflict("already_delivered", `${id} is already delivered.`);
  }
  return delivery;
}

export async function retryDelivery(tx: Tx, id: string, to: Target, now: number): Promise<void> {
  await requeue(tx, [await undelivered(tx, to.projectId, id)], to, now);
}

export async function discardDelivery(
  tx: Tx,
  projectId: number,
  id: string,
  now: number,
): Promise<void> {
  await discard(tx, [await undelivered(tx, projectId, id)], now);
}

/** Discards some of what deleted destinations left in the queue. False when nothing was left. */
export async function discardAbandoned(tx: Tx, limit: number, now: number): Promise<boolean> {
  const abandoned = await subjects(
    tx,
    sql`d.seq in (
      select q.delivery_seq from resources r
      join queue q on q.destination_id = r.id and q.state = 'ready' and q.owner is null
      where r.kind = 'destination' and r.sealed is null limit ${limit})`,
  );
  await discard(tx, abandoned, now);
  return abandoned.length > 0;
}
