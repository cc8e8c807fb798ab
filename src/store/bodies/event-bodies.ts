/** An event's headers and bytes. They are stored as one sealed value: the headers' JSON, a newline, the body. */

import { type Expression, sql } from "kysely";
import type { Headers } from "../../model/event.js";
import { asBuffer } from "../../model/json/values.js";
import type { Tx } from "../engine.js";
import type { Inserted, NewEvent, SealedEvent } from "../events/types.js";
import { deleteFromBoth, orPlain } from "./plain.js";

/** What an event came with. */
export interface Received {
  headers: Headers;
  body: Uint8Array;
}

export interface EventKey {
  seq: number;
  id: string;
}

/**
 * Uses the event's id and not its `seq`, which PostgreSQL assigns only after the body is sealed.
 */
function contextOf(eventId: string): string {
  return `event/${eventId}`;
}

/** `headers` is JSON, which never holds a raw newline. */
export function sealBody(
  tx: Tx,
  eventId: string,
  headers: string,
  body: Uint8Array,
): Promise<Buffer> {
  return tx.vault.seal(tx, contextOf(eventId), Buffer.concat([Buffer.from(`${headers}\n`), body]));
}

/** Stores events through the engine, with their bodies in the form that the store's format allows. */
export async function insertWithBodies(tx: Tx, events: NewEvent[]): Promise<Inserted[]> {
  const seals = await tx.vault.writesSealed(tx);
  const prepared: SealedEvent[] = [];
  for (const { row, headers, body, deliveries } of events) {
    const sealed = seals ? await sealBody(tx, row.id, headers, body) : null;
    prepared.push({ row, deliveries, sealed });
  }
  const results = await tx.engine.insertEvents(prepared);
  if (seals) return results;
  const plain = events.flatMap(({ row: { project_id }, headers, body }, index) => {
    const result = results[index] as Inserted;
    return result.duplicate ? [] : [{ event_seq: result.eventSeq, project_id, headers, body }];
  });
  if (plain.length > 0) await tx.db.insertInto("plain_bodies").values(plain).execute();
  return results;
}

interface BodyRow {
  seq: number;
  /** Only a plain row has these apart. */
  headers: string | null;
  bytes: Uint8Array;
}

async function selectBodies(tx: Tx, seqs: number[]): Promise<BodyRow[]> {
  const wanted = tx.engine.among("event_seq", seqs);
  const plain = sql`select event_seq, headers, body from plain_bodies where ${wanted}`;
  const { rows } = await sql<BodyRow>`
    select event_seq as seq, null as headers, sealed as bytes from event_bodies where ${wanted}
    ${await orPlain(tx, plain, sql`event_seq`)}`.execute(tx.db);
  return rows;
}

async function openBody(tx: Tx, eventId: string, row: BodyRow): Promise<Received | undefined> {
  if (row.headers !== null) return { headers: JSON.parse(row.headers), body: row.bytes };
  const whole = await tx.vault.open(tx, contextOf(eventId), row.bytes);
  if (whole === undefined) return undefined;
  const end = whole.indexOf("\n");
  return { headers: JSON.parse(whole.toString("utf8", 0, end)), body: whole.subarray(end + 1) };
}

/** By the events' numbers. An event that is left out is erased, or else its body is damaged. */
export async function readBodies(tx: Tx, events: EventKey[]): Promise<Map<number, Received>> {
  const bodies = new Map<number, Received>();
  if (events.length === 0) return bodies;
  const ids = new Map(events.map(({ seq, id }) => [seq, id]));
  const rows = await tx.engine.avoidingDamage([...ids.keys()], (seqs) => selectBodies(tx, seqs));
  // Where an event has both, only its sealed row counts.
  const sealed = new Set(rows.filter(({ headers }) => headers === null).map(({ seq }) => seq));
  for (const row of rows.filter(({ seq, headers }) => headers === null || !sealed.has(seq))) {
    const received = await openBody(tx, ids.get(row.seq) as string, row);
    if (received !== undefined) bodies.set(row.seq, received);
  }
  return bodies;
}

export async function readBody(tx: Tx, event: EventKey): Promise<Received | null> {
  return (await readBodies(tx, [event])).get(event.seq) ?? null;
}

/** The rows whose event's body holds `text`. The database has only ciphertext, so each is opened here. */
export async function holdingText<Row extends EventKey>(
  tx: Tx,
  rows: Row[],
  text: string,
): Promise<Row[]> {
  const bodies = await readBodies(tx, rows);
  const sought = Buffer.from(text);
  return rows.filter(({ seq }) => {
    const body = bodies.get(seq)?.body;
    return body !== undefined && asBuffer(body).includes(sought);
  });
}

/**
 * A delete can move rows between neighbouring pages, so SQLite cannot delete a body that lies beside a
 * damaged page. It can still `blank` that one where it lies. One on the page itself it must `leave`.
 */
export interface TxNearDamage extends Tx {
  undeletable?: "blank" | "leave";
}

export async function deleteBodies(tx: TxNearDamage, eventSeqs: number[]): Promise<void> {
  const which = tx.engine.among("event_seq", eventSeqs);
  if (tx.undeletable === undefined)
    return deleteFromBoth(tx, ["plain_bodies", "event_bodies"], which);
  await tx.db.deleteFrom("plain_bodies").where(which).execute();
  if (tx.undeletable === "leave") return;
  await tx.db
    .updateTable("event_bodies")
    .set({ sealed: sql`zeroblob(length(sealed))` })
    .where(which)
    .execute();
}

/** Whether anything is left of these events' bodies. It throws where a damaged page hides that. */
export async function holdsAnyBody({ db }: Tx, eventSeqs: Expression<unknown>): Promise<boolean> {
  const { rows } = await sql<{ sealed: Uint8Array }>`
    select sealed from event_bodies where event_seq in (${eventSeqs})`.execute(db);
  return rows.some(({ sealed }) => sealed.some((byte) => byte !== 0));
}
