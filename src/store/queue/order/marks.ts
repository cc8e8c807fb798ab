/** High-water marks: for each object, the newest state that a destination has received. */

import { sql } from "kysely";
import { type AboutObject, objectKeyOf } from "../../../providers/identity.js";
import type { Tx } from "../../engine.js";
import type { ClaimRequest, HighWaterMark } from "../types.js";
import { edgeOf, identityOf, readLatestEvents, SUBJECT, type Subject } from "./subjects.js";

/** The event that was delivered. */
export interface Mark extends Subject {
  /** The provider's time for the state that it carried. */
  at: number;
  /** Set if that state was fetched, and so is not the one in the event's body. */
  fetchedAt: number | null;
}

/** By `identityOf`. */
export type Marks = Map<string, Mark>;

type Where = Pick<ClaimRequest, "projectId" | "destinationId" | "reorderedAt">;

/** The keys that these events' marks may be under. Release 0.1 wrote an object's id with no account. */
export function markKeys(events: AboutObject[]): string[] {
  const keys = events.flatMap((event) => [objectKeyOf(event), event.objectId]);
  return [...new Set(keys)].filter((key) => key !== null);
}

/**
 * Deliveries write no marks under another ordering, or none. So these stand in: the delivered events,
 * among each object's latest, that arrived before the destination's ordering was last changed.
 */
async function readUnmarked(tx: Tx, where: Where, events: Subject[]): Promise<Mark[]> {
  const { projectId, destinationId, reorderedAt } = where;
  if (reorderedAt === undefined) return [];
  const which = sql`latest.revision < ${reorderedAt} and exists (
    select 1 from deliveries d where d.event_seq = latest.seq and d.status || '' = 'delivered'
      and d.destination_id + 0 = ${destinationId})`;
  const earlier = await readLatestEvents(tx, projectId, events, which);
  return earlier.flatMap((event) =>
    event.occurredAt === null ? [] : [{ ...event, at: event.occurredAt, fetchedAt: null }],
  );
}

export async function readMarks(tx: Tx, where: Where, events: Subject[]): Promise<Marks> {
  const keys = markKeys(events);
  if (keys.length === 0) return new Map();
  const { rows } = await sql<Mark>`
    select ${SUBJECT}, m.at, m.fetched_at as "fetchedAt"
    from marks m join events e on e.seq = m.event_seq
    where ${tx.engine.among("m.object_id", keys)} and m.destination_id = ${where.destinationId}`.execute(
    tx.db,
  );
  const unmarked = await readUnmarked(tx, where, events);
  // The last of each object's counts. The sort is stable, so in a tie a written mark wins.
  const all = [...unmarked.sort((a, b) => edgeOf(a) - edgeOf(b)), ...rows];
  return new Map(all.sort((a, b) => a.at - b.at).map((mark) => [identityOf(mark), mark]));
}

export async function advanceHighWaterMarks({ engine }: Tx, marks: HighWaterMark[]): Promise<void> {
  const newest = new Map<string, HighWaterMark>();
  for (const mark of marks) {
    const object = `${mark.destination_id}/${mark.source}/${mark.object_id}`;
    if (mark.at >= (newest.get(object)?.at ?? mark.at)) newest.set(object, mark);
  }
  // Sorted, so that two nodes lock the same rows in the same order.
  const sorted = [...newest.keys()].sort().map((object) => newest.get(object) as HighWaterMark);
  if (sorted.length > 0) await engine.writeHighWaterMarks(sorted);
}
