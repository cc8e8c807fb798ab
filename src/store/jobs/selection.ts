import { sql } from "kysely";
import type { Position } from "../../model/paging.js";
import type { DeliveryStatus } from "../../model/records/delivery.js";
import type { DeliveryFilter, EventFilter } from "../../model/records/history-filter.js";
import { failedRule, formsFor, type Rules, suitsMode } from "../../model/rules/routing.js";
import type { Mode } from "../../model/settings/destination.js";
import { MIB } from "../../model/units.js";
import { holdingText } from "../bodies/event-bodies.js";
import type { Tx } from "../engine.js";
import { loadRoutable } from "../events/load-routable.js";
import type { Searched } from "../history/conditions.js";
import { deliveryConditions } from "../history/conditions.js";
import { DESTINATION_ID } from "../history/destination-id.js";
import { eventsAfter, lastPosition, withinBytes } from "../history/find-event.js";

/**
 * For each destination, the numbers of the deliveries or events to work on, oldest first. A backfill
 * may send both an event and its thin twin, which has no number of its own, so -N stands for the twin of event N.
 */
export type Selection = Map<string, number[]>;

export interface DeliverySelector {
  filter: Searched<DeliveryFilter>;
  /** The most that a job may take. One more is returned, so that the caller can tell it is too many. */
  most: number;
  statuses: DeliveryStatus[];
  /** The job will send them, so it takes only each event's newest match for a destination, and none that is erased. */
  toSend: boolean;
}

export async function selectDeliveries(
  { db, engine }: Tx,
  projectId: number,
  { filter, most, statuses, toSend }: DeliverySelector,
): Promise<Selection> {
  const matching = db
    .selectFrom("deliveries as d")
    .innerJoin("events as e", "e.seq", "d.event_seq")
    .where(deliveryConditions(engine, projectId, filter))
    // `|| ''` hides the index on `status` from the planner, so that it goes by the filter.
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
    .limit(most + 1)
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
  destinationId: number;
  rules: Rules;
  /** Each source's `mode`. */
  modes: Map<string, Mode>;
}

const EVENTS_A_STEP = 2000;
const BYTES_A_STEP = 16 * MIB;

/** The next events that the destination would take today, and has never had. `last` is null at the end. */
export async function selectBackfill(
  tx: Tx,
  projectId: number,
  { filter: { q, ...filter }, destination, destinationId, rules, modes }: BackfillSelector,
  after: Position | null,
): Promise<{ seqs: number[]; last: Position | null }> {
  const isOwn = sql`${DESTINATION_ID} = ${destinationId}`;
  // An event is left out if this destination has had it or, for a fallback, if any other has. A
  // deleted destination of the same name is neither.
  const rulesItOut = rules.fallback ? sql`(d.destination <> ${destination} or ${isOwn})` : isOwn;
  const found = await eventsAfter(tx, projectId, filter, after)
    .where("e.erased", "=", 0)
    .where("e.duplicate_of", "is", null)
    // A synced event repaired one destination's copy, and is no part of the history that others lack.
    .where("e.origin", "<>", "synced")
    .where(
      sql<boolean>`not exists (select 1 from deliveries d where d.event_seq = e.seq and ${rulesItOut})`,
    )
    .limit(EVENTS_A_STEP)
    .execute();
  const rows = q === undefined ? found : withinBytes(found, BYTES_A_STEP);
  const seqs: number[] = [];
  for (const row of q === undefined ? rows : await holdingText(tx, rows, q)) {
    const event = await loadRoutable(tx, row, Boolean(rules.filter));
    const passes = suitsMode(modes.get(row.source) ?? "any", event.livemode);
    for (const form of passes ? formsFor(rules, event) : []) {
      if (failedRule(rules, form) === undefined) seqs.push(form === event ? row.seq : -row.seq);
    }
  }
  return { seqs, last: lastPosition(rows) };
}
