import { sql } from "kysely";
import {
  decodeCursor,
  type Page,
  type PageRequest,
  type Position,
  toPage,
} from "../../model/paging.js";
import type { EventRecord } from "../../model/records/event.js";
import type { EventFilter } from "../../model/records/history-filter.js";
import { MIB } from "../../model/units.js";
import { holdingText } from "../bodies/event-bodies.js";
import type { Tx } from "../engine.js";
import type { Searched } from "./conditions.js";
import { eventConditions } from "./conditions.js";
import {
  type EventReference,
  eventsAfter,
  findEvent,
  lastPosition,
  withinBytes,
} from "./find-event.js";
import { toEventRecord } from "./records.js";
import { type WholeEvent, withBodies } from "./whole-event.js";

export async function listEvents(
  { db, engine }: Tx,
  projectId: number,
  request: Searched<EventFilter> & PageRequest,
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

export async function getEvent(tx: Tx, reference: EventReference): Promise<WholeEvent> {
  const [whole] = await withBodies(tx, [await findEvent(tx, reference)]);
  return whole as WholeEvent;
}

const EVENTS_A_STEP = 500;
const BYTES_A_STEP = 4 * MIB;

/** The next few matching events with their bodies, oldest first. `last` is null at the end. */
export async function readEventsAfter(
  tx: Tx,
  projectId: number,
  { q, ...filter }: EventFilter,
  after: Position | null,
): Promise<{ events: WholeEvent[]; last: Position | null }> {
  const found = await eventsAfter(tx, projectId, filter, after).limit(EVENTS_A_STEP).execute();
  const rows = withinBytes(found, BYTES_A_STEP);
  const matching = q === undefined ? rows : await holdingText(tx, rows, q);
  return { events: await withBodies(tx, matching), last: lastPosition(rows) };
}
