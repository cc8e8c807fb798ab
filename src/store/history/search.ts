import { sql } from "kysely";
import type { Position } from "../../model/paging.js";
import type { DeliveryFilter } from "../../model/records/history-filter.js";
import { MIB } from "../../model/units.js";
import type { EventKey } from "../bodies/event-bodies.js";
import { holdingText } from "../bodies/event-bodies.js";
import type { Tx } from "../engine.js";
import type { Searched } from "./conditions.js";
import { deliveryConditions, eventConditions } from "./conditions.js";
import { withinBytes } from "./find-event.js";

export interface TextSearch {
  list: "events" | "deliveries";
  filter: Searched<DeliveryFilter>;
  text: string;
}

/** A step is short, so that a long search blocks neither a read connection nor the event loop. */
const ROWS_A_STEP = 500;
const BYTES_A_STEP = 16 * MIB;

interface Candidate extends EventKey {
  size: number;
  /** Where it stands in its list. */
  at: number;
  listSeq: number;
}

function candidates(
  { db, engine }: Tx,
  projectId: number,
  { list, filter }: TextSearch,
  [at, seq]: Position,
): Promise<Candidate[]> {
  const event = ["e.seq", "e.id", "e.size"] as const;
  if (list === "events") {
    return db
      .selectFrom("events as e")
      .select([...event, "e.received_at as at", "e.seq as listSeq"])
      .where(eventConditions(engine, projectId, filter))
      .where(sql<boolean>`(e.received_at, e.seq) < (${at}, ${seq})`)
      .orderBy("e.received_at", "desc")
      .orderBy("e.seq", "desc")
      .limit(ROWS_A_STEP)
      .execute();
  }
  return db
    .selectFrom("deliveries as d")
    .innerJoin("events as e", "e.seq", "d.event_seq")
    .select([...event, sql<number>`0`.as("at"), "d.seq as listSeq"])
    .where(deliveryConditions(engine, projectId, filter))
    .where("d.seq", "<", seq)
    .orderBy("d.seq", "desc")
    .limit(ROWS_A_STEP)
    .execute();
}

/** Searches the next rows of a list, newest first. `next` is where to go on, or null at the end. */
export async function searchStep(
  tx: Tx,
  projectId: number,
  search: TextSearch,
  before: Position,
): Promise<{ found: number[]; next: Position | null }> {
  const rows = withinBytes(await candidates(tx, projectId, search, before), BYTES_A_STEP);
  const found = await holdingText(tx, rows, search.text);
  const last = rows.at(-1);
  return {
    found: found.map(({ listSeq }) => listSeq),
    next: last ? [last.at, last.listSeq] : null,
  };
}
