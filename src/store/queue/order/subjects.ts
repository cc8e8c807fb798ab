/** Stored events, as order and staleness see them. */

import { type RawBuilder, sql } from "kysely";
import { type AboutObject, objectKeyOf, type Timed } from "../../../providers/identity.js";
import { providerFor } from "../../../providers/registry.js";
import type { Tx } from "../../engine.js";
import type { Flag } from "../../tables.js";

export interface Subject extends AboutObject, Timed {
  eventSeq: number;
  eventId: string;
  source: string;
  livemode: Flag | null;
  receivedAt: number;
  size: number;
}

/** The columns of `Subject`, from events e. */
export const SUBJECT_COLUMNS = `e.seq as "eventSeq", e.id as "eventId", e.source, e.provider,
  e.event_type as "eventType", e.object_id as "objectId", e.customer_id as "customerId", e.account,
  e.livemode, e.payload, e.occurred_at as "occurredAt", e.received_at as "receivedAt", e.size`;

export const SUBJECT: RawBuilder<unknown> = sql.raw(SUBJECT_COLUMNS);

/** The same for all events of one object. An event with no object has one of its own. */
export function identityOf(event: Subject): string {
  const key = objectKeyOf(event);
  return key === null ? `${event.eventSeq}` : `${event.source}/${event.livemode}/${key}`;
}

/** In the order given, within each object and between them. */
export function byObject<Event extends Subject>(events: Event[]): Map<string, Event[]> {
  const groups = new Map<string, Event[]>();
  for (const event of events) {
    const identity = identityOf(event);
    const group = groups.get(identity);
    if (group === undefined) groups.set(identity, [event]);
    else group.push(event);
  }
  return groups;
}

/** Negative if the event reports its object's creation, positive for its deletion, and otherwise 0. */
export function edgeOf({ provider, eventType }: Subject): number {
  return providerFor(provider).order?.edgeOf(eventType) ?? 0;
}

/** An object can have any number of events, so only this many are looked at. */
const MOST_LATEST = 20;

/**
 * The latest events with these events' object ids, in order of arrival. `which` is a condition on the
 * `seq` and `revision` of `latest`.
 */
export async function readLatestEvents(
  { db, engine }: Tx,
  projectId: number,
  events: Subject[],
  which: RawBuilder<unknown> = sql`true`,
): Promise<Subject[]> {
  const ids = [...new Set(events.flatMap(({ objectId }) => objectId ?? []))];
  if (ids.length === 0) return [];
  const found = await sql<{ seqs: string | null }>`
    select (select string_agg(cast(seq as text), ',') from (
      select seq, revision from events where project_id = ${projectId} and object_id = k.value
      order by received_at desc limit ${sql.lit(MOST_LATEST)}) latest where ${which}) as seqs
    from ${engine.list(ids)} k`.execute(db);
  const seqs = found.rows.flatMap((row) => row.seqs?.split(",").map(Number) ?? []);
  if (seqs.length === 0) return [];
  const { rows } = await sql<Subject>`
    select ${SUBJECT} from events e where ${engine.among("e.seq", seqs)}`.execute(db);
  return rows.sort((a, b) => a.eventSeq - b.eventSeq);
}
