/** Stored events, as order and staleness see them. */

import { type RawBuilder, sql } from "kysely";
import { type AboutObject, objectKeyOf, type Timed } from "../../../providers/identity.js";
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
