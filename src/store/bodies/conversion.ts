import { sql } from "kysely";
import { MIB } from "../../model/units.js";
import type { Tx } from "../engine.js";
import { DESTINATION_ID } from "../history/destination-id.js";
import { withinBytes } from "../history/find-event.js";
import { lockEveryDestination } from "../queue/locks.js";

import type { Tables } from "../tables.js";
import { sealResponse } from "./attempts.js";
import { readDataKeys, updateDataKeys } from "./data-keys.js";
import type { EventKey } from "./event-bodies.js";
import { sealBody } from "./event-bodies.js";
import { sealOutput } from "./outputs.js";

/**
 * Rewrites what format 1 stored, a few events at a time: it seals their bodies, outputs and
 * responses, and gives their deliveries a destination's id. Rows move to other tables rather than
 * change in place, because SQLite overwrites a page that it frees, but leaves old text in one that it keeps.
 */

export interface Conversion {
  done: number;
  total: number;
  /** The events up to this number are converted. */
  after: number;
  /** No later event has a plain row. */
  last: number;
}

/** Steps are small, because arriving events wait for the same writer. */
const EVENTS_A_STEP = 200;
const ROWS_A_STEP = 2000;
const BYTES_A_STEP = 4 * MIB;

/** The progress is kept in `counters`, as "conversion.after" and so on, where a read's SQL can see it. */
async function storedProgress({ db }: Tx): Promise<Conversion | null> {
  const rows = await db
    .selectFrom("counters")
    .select(["name", "value"])
    .where("name", "like", "conversion.%")
    .execute();
  const entries = rows.map(({ name, value }) => [name.replace("conversion.", ""), value]);
  return rows.length === 0 ? null : Object.fromEntries(entries);
}

/** Returns null once nothing plain is left. Before the first step it counts the events, which is slow. */
export async function readConversion(tx: Tx): Promise<Conversion | null> {
  if (!(await readDataKeys(tx, tx.vault.keyring))?.document.acceptsPlain) return null;
  const stored = await storedProgress(tx);
  if (stored !== null) return stored;
  const { rows } = await sql<{ total: number; last: number }>`
    select (select count(*) from events) as total,
      (select coalesce(max(seq), 0) from events) as last`.execute(tx.db);
  return { done: 0, after: 0, total: 0, last: 0, ...rows[0] };
}

function saveProgress({ engine }: Tx, progress: Conversion): Promise<void> {
  const rows = Object.entries(progress).map(([name, value]) => ({
    name: `conversion.${name}`,
    value,
  }));
  return engine.insertMany(
    "counters",
    rows,
    "on conflict (name) do update set value = excluded.value",
  );
}

/** A row that is already sealed is the true one, whatever a plain row says. */
const KEEP_SEALED = "on conflict do nothing";

/** The next events, cut short where they have many bytes or deliveries. */
async function nextEvents({ db }: Tx, { after, last }: Conversion): Promise<EventKey[]> {
  const rows = await db
    .selectFrom("events as e")
    .select(["seq", "id", "size"])
    .select(sql<number>`(select count(*) from deliveries where event_seq = e.seq)`.as("deliveries"))
    .where("seq", ">", after)
    .where("seq", "<=", last)
    .orderBy("seq")
    .limit(EVENTS_A_STEP)
    .execute();
  const weighed = rows.map((row) => ({
    ...row,
    size: row.size + (row.deliveries * BYTES_A_STEP) / ROWS_A_STEP,
  }));
  return withinBytes(weighed, BYTES_A_STEP);
}

async function moveBodies(tx: Tx, events: EventKey[]): Promise<void> {
  const ids = new Map(events.map(({ seq, id }) => [seq, id]));
  const plain = await tx.db
    .deleteFrom("plain_bodies")
    .where(tx.engine.among("event_seq", [...ids.keys()]))
    .returningAll()
    .execute();
  const rows: Tables["event_bodies"][] = [];
  for (const { event_seq, project_id, headers, body } of plain) {
    const sealed = await sealBody(tx, ids.get(event_seq) as string, headers, body);
    rows.push({ event_seq, project_id, sealed });
  }
  await tx.engine.insertMany("event_bodies", rows, KEEP_SEALED);
}

/** Returns whether some are left for the next step. */
async function moveOutputs(tx: Tx, deliverySeqs: number[]): Promise<boolean> {
  const { db, engine } = tx;
  const all = await db
    .selectFrom("plain_outputs as o")
    .innerJoin("deliveries as d", "d.seq", "o.delivery_seq")
    .select(["d.seq", "d.event_seq", "d.destination", sql<number>`length(o.body)`.as("size")])
    .where(engine.among("o.delivery_seq", deliverySeqs))
    .execute();
  const owners = new Map(withinBytes(all, BYTES_A_STEP).map((owner) => [owner.seq, owner]));
  const plain = await db
    .deleteFrom("plain_outputs")
    .where(engine.among("delivery_seq", [...owners.keys()]))
    .returningAll()
    .execute();
  const rows: Tables["transform_outputs"][] = [];
  for (const { body, ...key } of plain) {
    const owner = owners.get(key.delivery_seq) as (typeof all)[number];
    rows.push({ ...key, sealed: await sealOutput(tx, owner, body) });
  }
  await engine.insertMany("transform_outputs", rows, KEEP_SEALED);
  return owners.size < all.length;
}

/** Returns whether some may be left for the next step. */
async function moveAttempts(tx: Tx, deliverySeqs: number[]): Promise<boolean> {
  const { rows: plain } = await sql<Tables["plain_attempts"]>`
    delete from plain_attempts where (delivery_seq, number) in (
      select delivery_seq, number from plain_attempts
      where ${tx.engine.among("delivery_seq", deliverySeqs)} limit ${ROWS_A_STEP}
    ) returning *`.execute(tx.db);
  const rows: Tables["delivery_attempts"][] = [];
  for (const { response_body: responseBody, hint, ...row } of plain) {
    const sealed = await sealResponse(tx, [row.delivery_seq, row.number], { responseBody, hint });
    rows.push({ ...row, sealed });
  }
  await tx.engine.insertMany("delivery_attempts", rows, KEEP_SEALED);
  return plain.length === ROWS_A_STEP;
}

/** `first` is where to start if no step has been made yet. Returns whether there may be more. */
export async function convertStep(tx: Tx, first: Conversion): Promise<boolean> {
  const { db, engine } = tx;
  // No replay, erasure, pruning or other step works on these rows meanwhile.
  await lockEveryDestination(tx);
  const progress = (await storedProgress(tx)) ?? first;
  const events = await nextEvents(tx, progress);
  const eventSeqs = events.map(({ seq }) => seq);
  const deliveries = await db
    .selectFrom("deliveries")
    .select("seq")
    .where(engine.among("event_seq", eventSeqs))
    .execute();
  const seqs = deliveries.map(({ seq }) => seq);
  const unfinished = [await moveOutputs(tx, seqs), await moveAttempts(tx, seqs)];
  if (unfinished.includes(true)) return true;

  await moveBodies(tx, events);
  await sql`update deliveries as d set destination_id = ${DESTINATION_ID}
    where ${engine.among("d.seq", seqs)} and d.destination_id is null`.execute(db);
  const after = eventSeqs.at(-1) ?? progress.last;
  const done = Math.min(progress.total, progress.done + events.length);
  await saveProgress(tx, { ...progress, after, done });
  return events.length > 0;
}

/** Clears the plain tables' last pages, and any row that no event owns. */
export async function clearPlainTables(tx: Tx): Promise<void> {
  const progress = await storedProgress(tx);
  if (progress === null || progress.after < progress.last) {
    throw new Error("The conversion has not reached the last event.");
  }
  for (const table of ["plain_bodies", "plain_outputs", "plain_attempts"] as const) {
    await tx.db.deleteFrom(table).execute();
  }
}

/** SQLite's log still holds the old pages. Returns false if a reader keeps it from being emptied. */
export function emptyLog({ engine }: Tx): Promise<boolean> {
  return engine.emptyLog();
}

/** From now on a plain row is never read. */
export function endConversion(tx: Tx): Promise<void> {
  return updateDataKeys(tx, tx.vault.keyring, (keys) => ({ ...keys, acceptsPlain: false }));
}
