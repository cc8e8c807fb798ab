import { type SelectQueryBuilder, sql } from "kysely";
import { conflict, notFound } from "../../model/errors.js";
import type { Position } from "../../model/paging.js";
import type { EventFilter } from "../../model/records/history-filter.js";
import { quoted } from "../../model/text.js";
import type { Tx } from "../engine.js";
import type { Tables } from "../tables.js";
import type { Searched } from "./conditions.js";
import { eventConditions, hasAnyId, inProject } from "./conditions.js";
import type { StoredEvent } from "./records.js";

/** An event by our id or the provider's. */
export interface EventReference {
  projectId: number;
  id: string;
  source?: string | undefined;
}

export async function findEvent({ db }: Tx, reference: EventReference): Promise<StoredEvent> {
  const { projectId, id, source } = reference;
  let query = db
    .selectFrom("events as e")
    .selectAll()
    .where(inProject("e.project_id", projectId, true))
    .where(hasAnyId(projectId, id));
  if (source !== undefined) query = query.where("e.source", "=", source);
  const rows = await query.execute();
  const event = rows.find((row) => row.id === id) ?? rows[0];
  if (event === undefined) throw notFound(`There is no event ${quoted(id)}.`);
  if (event.id !== id && rows.length > 1) {
    const sources = rows.map((row) => row.source).join(", ");
    throw conflict(
      "ambiguous_id",
      `Several sources hold ${quoted(id)}: ${sources}. Choose one with "source".`,
      "source",
    );
  }
  return event;
}

/** Matching events `e` from a position on, oldest first. */
export function eventsAfter(
  { db, engine }: Tx,
  projectId: number,
  filter: Searched<EventFilter>,
  after: Position | null,
): SelectQueryBuilder<Tables & { e: Tables["events"] }, "e", StoredEvent> {
  const [at, seq] = after ?? [-1, 0];
  return db
    .selectFrom("events as e")
    .selectAll()
    .where(eventConditions(engine, projectId, filter))
    .where(sql<boolean>`(e.received_at, e.seq) > (${at}, ${seq})`)
    .orderBy("e.received_at")
    .orderBy("e.seq");
}

export function lastPosition(events: StoredEvent[]): Position | null {
  const last = events.at(-1);
  return last === undefined ? null : [last.received_at, last.seq];
}

/** The first events whose bodies make up about `most` bytes, and always one. */
export function withinBytes<Row extends { size: number }>(events: Row[], most: number): Row[] {
  let bytes = 0;
  return events.filter(({ size }) => {
    bytes += size;
    return bytes - size < most;
  });
}
