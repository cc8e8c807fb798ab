import type { Headers } from "../../model/event.js";
import type { EventRecord } from "../../model/records/event.js";
import type { Tx } from "../engine.js";
import { type StoredEvent, toEventRecord } from "./records.js";

export interface WholeEvent {
  record: EventRecord;
  headers: Headers;
  /** Null once it is erased. */
  body: Uint8Array | null;
}

export async function withBodies({ db, engine }: Tx, events: StoredEvent[]): Promise<WholeEvent[]> {
  const seqs = events.map(({ seq }) => seq);
  const rows = await db
    .selectFrom("bodies")
    .selectAll()
    .where(engine.among("event_seq", seqs))
    .execute();
  const bodies = new Map(rows.map((row) => [row.event_seq, row]));
  return events.map((event) => {
    const { headers = "{}", body = null } = bodies.get(event.seq) ?? {};
    return { record: toEventRecord(event), headers: JSON.parse(headers), body };
  });
}
