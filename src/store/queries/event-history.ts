import { sql } from "kysely";
import type { EventRecord, Headers } from "../../model/event.js";
import type { EventFilter } from "../../model/history-filter.js";
import { decodeCursor, type Page, type PageRequest, toPage } from "../../model/paging.js";
import type { Tx } from "../engine.js";
import { type EventReference, findEvent } from "../find-event.js";
import { eventConditions } from "../history-conditions.js";
import { toEventRecord } from "../records.js";

export async function listEvents(
  { db, engine }: Tx,
  projectId: number,
  request: EventFilter & PageRequest,
): Promise<Page<EventRecord>> {
  let query = db
    .selectFrom("events as e")
    .selectAll()
    .where(eventConditions(engine, projectId, request));
  if (request.cursor !== undefined) {
    const [at, seq] = decodeCursor(request.cursor);
    query = query.where(sql<boolean>`(e.received_at, e.seq) < (${at}, ${seq})`);
  }
  const rows = await query
    .orderBy("e.received_at", "desc")
    .orderBy("e.seq", "desc")
    .limit(request.limit + 1)
    .execute();
  return toPage(rows, request.limit, (row) => [row.received_at, row.seq], toEventRecord);
}

export interface WholeEvent {
  record: EventRecord;
  headers: Headers;
  body: Uint8Array;
}

export async function getEvent(tx: Tx, reference: EventReference): Promise<WholeEvent> {
  const event = await findEvent(tx, reference);
  const { headers, body } = await tx.db
    .selectFrom("bodies")
    .select(["headers", "body"])
    .where("event_seq", "=", event.seq)
    .executeTakeFirstOrThrow();
  return { record: toEventRecord(event), headers: JSON.parse(headers), body };
}
