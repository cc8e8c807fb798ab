import { sql } from "kysely";
import { conflict, notFound } from "../../model/errors.js";
import { quoted } from "../../model/text.js";
import type { Tx } from "../engine.js";
import { discard, replay, requeue, type Subject, subjects } from "../queue-edits.js";
import type { Target } from "../target.js";

async function subject(tx: Tx, projectId: number, id: string): Promise<Subject> {
  const [delivery] = await subjects(tx, sql`d.project_id + 0 = ${projectId} and d.id = ${id}`);
  if (delivery === undefined) throw notFound(`There is no delivery ${quoted(id)}.`);
  return delivery;
}

function undelivered(delivery: Subject): Subject {
  if (delivery.status !== "delivered") return delivery;
  throw conflict(
    "already_delivered",
    `${delivery.id} is already delivered. Replay it to send it again.`,
  );
}

function sendable(delivery: Subject): Subject {
  if (!delivery.erased) return delivery;
  throw conflict("erased", `The event of ${delivery.id} was erased, so there is nothing to send.`);
}

export async function retryDelivery(tx: Tx, id: string, to: Target, now: number): Promise<void> {
  await requeue(tx, [sendable(undelivered(await subject(tx, to.projectId, id)))], to, now);
}

/** Answers the new delivery's id. */
export async function replayDelivery(tx: Tx, id: string, to: Target, now: number): Promise<string> {
  const [made] = await replay(tx, [sendable(await subject(tx, to.projectId, id))], to, now);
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

/** Discards some of what deleted destinations left in the queue. False when nothing was left. */
export async function discardAbandoned(tx: Tx, limit: number, now: number): Promise<boolean> {
  const abandoned = await subjects(
    tx,
    sql`d.seq in (
      select q.delivery_seq from resources r
      join queue q on q.destination_id = r.id and q.state = 'ready' and q.owner is null
      where r.kind = 'destination' and r.sealed is null limit ${limit})`,
  );
  await discard(
    tx,
    abandoned.filter(({ status }) => status === "pending"),
    now,
  );
  return abandoned.length > 0;
}
