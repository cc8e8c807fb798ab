import { sql } from "kysely";
import type { Position } from "../../model/paging.js";
import type { DeliveryStatus } from "../../model/records/delivery.js";
import type { DeliveryFilter, EventFilter } from "../../model/records/history-filter.js";
import { failedRule, formsFor, type Rules, suitsMode } from "../../model/rules/routing.js";
import type { Mode } from "../../model/settings/destination.js";
import type { Tx } from "../engine.js";
import { loadRoutable } from "../events/routable.js";
import { deliveryConditions } from "../history/conditions.js";
import { eventsAfter, lastPosition } from "../history/find-event.js";

export const MOST_A_JOB = 1_000_000;

/** For each destination, the deliveries or events to work on, oldest first. A negative event is its thin twin. */
export type Selection = Map<string, number[]>;

export interface DeliverySelector {
  filter: DeliveryFilter;
  statuses: DeliveryStatus[];
  /** To send again: only an event's newest match for each destination, and only with a body. */
  toSend: boolean;
}

/** Stops soon after `MOST_A_JOB`. */
export async function selectDeliveries(
  { db, engine }: Tx,
  projectId: number,
  { filter, statuses, toSend }: DeliverySelector,
): Promise<Selection> {
  const matching = db
    .selectFrom("deliveries as d")
    .innerJoin("events as e", "e.seq", "d.event_seq")
    .where(deliveryConditions(engine, projectId, filter))
    .where(sql<boolean>`d.status || '' in (${sql.join(statuses)})`)
    .$if(toSend, (query) => query.where("e.erased", "=", 0));
  const rows = await matching
    .select(["d.destination", (eb) => eb.fn.max("d.seq").as("seq")])
    .groupBy(
      toSend
        ? ["d.event_seq", "d.destination", "d.twin"]
        : ["d.event_seq", "d.seq", "d.destination"],
    )
    .orderBy("d.event_seq")
    .limit(MOST_A_JOB + 1)
    .execute();
  const selection: Selection = new Map();
  for (const { destination, seq } of rows) {
    const items = selection.get(destination) ?? [];
    selection.set(destination, items);
    items.push(seq);
  }
  return selection;
}

export interface BackfillSelector {
  filter: EventFilter;
  destination: string;
  rules: Rules;
  /** Each source's `mode`. */
  modes: Map<string, Mode>;
}

const EVENTS_A_STEP = 2000;

/** The next events that the destination would take today, and has never had. `last` is null at the end. */
export async function selectBackfill(
  tx: Tx,
  projectId: number,
  { filter, destination, rules, modes }: BackfillSelector,
  after: Position | null,
): Promise<{ seqs: number[]; last: Position | null }> {
  const taker = rules.fallback ? sql`` : sql`and destination || '' = ${destination}`;
  const rows = await eventsAfter(tx, projectId, filter, after)
    .where("e.erased", "=", 0)
    .where("e.duplicate_of", "is", null)
    .where(sql<boolean>`not exists (select 1 from deliveries where event_seq = e.seq ${taker})`)
    .limit(EVENTS_A_STEP)
    .execute();
  const seqs: number[] = [];
  for (const row of rows) {
    const event = await loadRoutable(tx, row, Boolean(rules.filter));
    const passes = suitsMode(modes.get(row.source) ?? "any", event.livemode);
    for (const form of passes ? formsFor(rules, event) : []) {
      if (failedRule(rules, form) === undefined) seqs.push(form === event ? row.seq : -row.seq);
    }
  }
  return { seqs, last: lastPosition(rows) };
}
