import { sql } from "kysely";
import { damaged } from "../../model/errors.js";
import { indexable } from "../../model/event.js";
import type { Tx } from "../engine.js";
import { endPostponement } from "../queue/postponements.js";
import type { Fence } from "../queue/types.js";
import type { Content, Flag } from "../tables.js";
import { CONTENT } from "../tables.js";
import { deleteFromBoth, EVENT_OF_DELIVERY, orPlain } from "./plain.js";

/** What a transform or `latest` made for a delivery. A transform's is kept so that every attempt and replay sends the same bytes. */

interface Owner {
  event_seq: number;
  destination: string;
}

/** A replay has the same event and destination, so it can take a copy of the row as it is. */
function contextOf({ event_seq, destination }: Owner): string {
  return `output/${event_seq}/${destination}`;
}

export function sealOutput(tx: Tx, owner: Owner, body: Uint8Array): Promise<Buffer> {
  return tx.vault.seal(tx, contextOf(owner), body);
}

/** Returns null if the delivery has none, and throws if it is damaged. */
export async function findOutput(tx: Tx, deliverySeq: number): Promise<Uint8Array | null> {
  const plain = sql`select 1, body from plain_outputs where delivery_seq = ${deliverySeq}`;
  const { rows } = await sql<Owner & { id: string; plain: Flag; bytes: Uint8Array }>`
    select d.id, d.event_seq, d.destination, o.plain, o.bytes from deliveries d, (
      select 0 as plain, sealed as bytes from transform_outputs where delivery_seq = ${deliverySeq}
      ${await orPlain(tx, plain, EVENT_OF_DELIVERY)}
    ) o where d.seq = ${deliverySeq} order by o.plain`.execute(tx.db);
  const [row] = rows;
  if (row === undefined) return null;
  const body = row.plain ? row.bytes : await tx.vault.open(tx, contextOf(row), row.bytes);
  if (body === undefined) throw damaged(`transformed body of ${row.id}`);
  return body;
}

export interface Output {
  deliverySeq: number;
  body: Uint8Array;
}

/** For each, returns the earlier output where another node saved one first, and otherwise null. */
export async function saveOutputs(tx: Tx, outputs: Output[]): Promise<(Uint8Array | null)[]> {
  const { db, engine } = tx;
  const seals = await tx.vault.writesSealed(tx);
  const bodies = new Map(outputs.map(({ deliverySeq, body }) => [deliverySeq, body]));
  const owners = await db
    .updateTable("deliveries")
    .set({ content: CONTENT.transformed })
    .where(engine.among("seq", [...bodies.keys()]))
    .where("content", "<>", CONTENT.transformed)
    .returning(["seq", "project_id", "event_seq", "destination"])
    .execute();
  const rows = [];
  for (const owner of owners) {
    const body = bodies.get(owner.seq) as Uint8Array;
    const content = seals ? { sealed: await sealOutput(tx, owner, body) } : { body };
    rows.push({ delivery_seq: owner.seq, project_id: owner.project_id, ...content });
  }
  const table = seals ? "transform_outputs" : "plain_outputs";
  if (rows.length > 0) await db.insertInto(table).values(rows).execute();

  const saved = new Set(owners.map(({ seq }) => seq));
  const earlier: (Uint8Array | null)[] = [];
  for (const { deliverySeq: seq } of outputs)
    earlier.push(saved.has(seq) ? null : await findOutput(tx, seq));
  return earlier;
}

/**
 * Gives each of these replays the output of the delivery that it repeats. The caller's locks
 * keep the conversion waiting, so no row moves between the two statements.
 */
export async function copyOutputs({ db, engine }: Tx, replaySeqs: number[]): Promise<void> {
  for (const [table, column] of [
    ["plain_outputs", "body"],
    ["transform_outputs", "sealed"],
  ] as const) {
    await sql`insert into ${sql.table(table)} (delivery_seq, project_id, ${sql.ref(column)})
      select d.seq, d.project_id, o.${sql.ref(column)} from deliveries d
      join deliveries original on original.id = d.replay_of
      join ${sql.table(table)} o on o.delivery_seq = original.seq
      where ${engine.among("d.seq", replaySeqs)}`.execute(db);
  }
}

export function deleteOutputs(tx: Tx, deliverySeqs: number[]): Promise<void> {
  const which = tx.engine.among("delivery_seq", deliverySeqs);
  return deleteFromBoth(tx, ["plain_outputs", "transform_outputs"], which);
}

/** What an attempt under `latest` is about to send. */
export interface Remade extends Fence {
  content: Content;
  /** Null for the event's own bytes. */
  body: Uint8Array | null;
  /** Whose object it holds, where the event does not say, so that their erasure finds it. */
  customerId: string | null;
}

/** Replaces what the last attempt sent. False if the claim has ended. */
export async function replaceOutput(tx: Tx, remade: Remade): Promise<boolean> {
  const { db, engine } = tx;
  const { seq, content, body, customerId } = remade;
  if (!(await endPostponement(tx, remade))) return false;
  const owner = await db
    .updateTable("deliveries")
    .set({ content })
    .where("seq", "=", seq)
    .returning(["project_id", "event_seq", "destination"])
    .executeTakeFirstOrThrow();
  const { project_id, event_seq } = owner;
  await deleteOutputs(tx, [seq]);
  if (body !== null) {
    const sealed = await sealOutput(tx, owner, body);
    await engine.insertMany("transform_outputs", [{ delivery_seq: seq, project_id, sealed }]);
  }
  if (customerId !== null) {
    const link = { project_id, link: indexable(customerId), event_seq, is_owner: 1 as const };
    await engine.insertMany("links", [link], "on conflict do nothing");
  }
  return true;
}

/** What a delivery's last attempt sent, if its object was fetched for it. */
export async function findLastFetch(
  tx: Tx,
  deliverySeq: number,
): Promise<{ body: Uint8Array; fetchedAt: number } | null> {
  const last = await tx.db
    .selectFrom("delivery_attempts")
    .select("fetched_at as fetchedAt")
    .where("delivery_seq", "=", deliverySeq)
    .orderBy("number", "desc")
    .limit(1)
    .executeTakeFirst();
  if (!last?.fetchedAt) return null;
  const body = await findOutput(tx, deliverySeq);
  return body && { body, fetchedAt: last.fetchedAt };
}
