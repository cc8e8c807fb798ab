import { sql } from "kysely";
import { damaged } from "../../model/errors.js";
import type { AttemptRecord } from "../../model/records/delivery.js";
import { INTERRUPTED_HINT } from "../../model/rules/interruptions.js";
import { timestamp } from "../../model/units.js";
import type { Tx } from "../engine.js";
import type { SettledRow, Settlement } from "../queue/types.js";
import type { Tables } from "../tables.js";
import { deleteFromBoth, EVENT_OF_DELIVERY, orPlain } from "./plain.js";

/** The record of each attempt. The handler's response is sealed, with the hint, which may quote it. */

type Text = Pick<AttemptRecord, "responseBody" | "hint">;

/** Most handlers respond with no body, which is stored as no bytes and costs no encryption. */
const EMPTY_RESPONSE = new Uint8Array(0);

function contextOf(deliverySeq: number, number: number): string {
  return `attempt/${deliverySeq}/${number}`;
}

export async function sealResponse(
  tx: Tx,
  [deliverySeq, number]: [number, number],
  { responseBody, hint }: Text,
): Promise<Uint8Array | null> {
  if (hint === null && !responseBody) return responseBody === null ? null : EMPTY_RESPONSE;
  const text = Buffer.from(JSON.stringify([responseBody, hint]));
  return tx.vault.seal(tx, contextOf(deliverySeq, number), text);
}

async function recordFetch({ db }: Tx, result: Settlement): Promise<void> {
  await db
    .updateTable("delivery_attempts")
    .set({ fetched_at: result.fetchedAt })
    .where("delivery_seq", "=", result.seq)
    .where("number", "=", result.attemptCount + 1)
    .execute();
}

/** Records results through the engine, with their attempts in the form that the store's format allows. */
export async function recordAttempts(
  tx: Tx,
  settlements: Settlement[],
): Promise<(SettledRow | null)[]> {
  if (await tx.vault.writesSealed(tx)) {
    const responses: (Uint8Array | null)[] = [];
    for (const one of settlements) {
      responses.push(await sealResponse(tx, [one.seq, one.attemptCount + 1], one));
    }
    const settled = await tx.engine.recordResults(settlements, responses);
    for (const [index, one] of settlements.entries()) {
      if (one.fetchedAt !== undefined && settled[index]) await recordFetch(tx, one);
    }
    return settled;
  }
  const settled = await tx.engine.recordResults(settlements, null);
  const rows = settlements.flatMap((one, index) => {
    const project_id = settled[index]?.projectId;
    if (project_id === undefined) return [];
    const { seq: delivery_seq, at, url, error, hint } = one;
    const response = { response_status: one.responseStatus, response_body: one.responseBody };
    const number = one.attemptCount + 1;
    return [
      {
        delivery_seq,
        number,
        project_id,
        at,
        url,
        duration_ms: one.durationMs,
        ...response,
        error,
        hint,
      },
    ];
  });
  await tx.engine.insertMany("plain_attempts", rows);
  return settled;
}

/** Gives each of these queue rows an attempt with no result. It needs no key, since a start does it before it has one. */
export async function recordInterruptions(tx: Tx, deliverySeqs: number[]): Promise<void> {
  const { db, engine } = tx;
  const queued = engine.among("delivery_seq", deliverySeqs);
  const table = (await tx.vault.writesSealed(tx)) ? "delivery_attempts" : "plain_attempts";
  await db
    .updateTable("queue")
    .set({ attempt_count: sql`attempt_count + 1`, interruptions: sql`interruptions + 1` })
    .where(queued)
    .execute();
  await sql`
    insert into ${sql.table(table)} (delivery_seq, number, project_id, at, duration_ms, error)
    select delivery_seq, attempt_count, project_id, started_at, 0, 'interrupted' from queue
    where ${queued}`.execute(db);
  await db
    .updateTable("deliveries")
    .set({ attempt_count: sql`attempt_count + 1`, error: "interrupted", response_status: null })
    .where(engine.among("seq", deliverySeqs))
    .execute();
}

type AttemptRow = Tables["plain_attempts"] & Required<Tables["delivery_attempts"]>;

async function textOf(tx: Tx, row: AttemptRow): Promise<Text> {
  const { delivery_seq, number, sealed } = row;
  if (sealed === null) {
    const hint = row.hint ?? (row.error === "interrupted" ? INTERRUPTED_HINT : null);
    return { responseBody: row.response_body, hint };
  }
  if (sealed.length === 0) return { responseBody: "", hint: null };
  const text = await tx.vault.open(tx, contextOf(delivery_seq, number), sealed);
  if (text === undefined) return { responseBody: null, hint: damaged("response").message };
  const [responseBody, hint] = JSON.parse(text.toString());
  return { responseBody, hint };
}

/** Each delivery's attempts, oldest first. */
export async function readAttempts(
  tx: Tx,
  deliverySeqs: number[],
): Promise<Map<number, AttemptRecord[]>> {
  const wanted = tx.engine.among("delivery_seq", deliverySeqs);
  const common = sql`delivery_seq, number, at, url, duration_ms, response_status, error`;
  const plain = sql`select ${common}, null, null, response_body, hint from plain_attempts where ${wanted}`;
  const { rows } = await sql<AttemptRow>`
    select ${common}, fetched_at, sealed, null as response_body, null as hint from delivery_attempts where ${wanted}
    ${await orPlain(tx, plain, EVENT_OF_DELIVERY)} order by 1, 2`.execute(tx.db);
  const attempts = new Map(deliverySeqs.map((seq) => [seq, [] as AttemptRecord[]]));
  for (const row of rows) {
    const { number, url, duration_ms: durationMs, response_status: responseStatus, error } = row;
    const { responseBody, hint } = await textOf(tx, row);
    const [at, fetchedAt] = [timestamp(row.at), timestamp(row.fetched_at)];
    attempts
      .get(row.delivery_seq)
      ?.push({ number, at, url, durationMs, responseStatus, responseBody, error, hint, fetchedAt });
  }
  return attempts;
}

/** Keeps the attempts, and removes all that they may quote of an event. The plain table goes first, as in `deleteFromBoth`. */
export async function eraseResponses({ db, engine }: Tx, deliverySeqs: number[]): Promise<void> {
  const which = engine.among("delivery_seq", deliverySeqs);
  await db
    .updateTable("plain_attempts")
    .set({ response_body: null, hint: null })
    .where(which)
    .execute();
  await db.updateTable("delivery_attempts").set({ sealed: null }).where(which).execute();
}

export function deleteAttempts(tx: Tx, deliverySeqs: number[]): Promise<void> {
  const which = tx.engine.among("delivery_seq", deliverySeqs);
  return deleteFromBoth(tx, ["plain_attempts", "delivery_attempts"], which);
}
