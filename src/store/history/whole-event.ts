import type { Headers } from "../../model/event.js";
import type { EventRecord } from "../../model/records/event.js";
import { readBodies } from "../bodies/event-bodies.js";
import type { Tx } from "../engine.js";
import { type StoredEvent, toEventRecord } from "./records.js";

export interface WholeEvent {
  record: EventRecord;
  headers: Headers;
  /** Null if it is erased, or else damaged. */
  body: Uint8Array | null;
}

export async function withBodies(tx: Tx, events: StoredEvent[]): Promise<WholeEvent[]> {
  const bodies = await readBodies(tx, events);
  return events.map((event) => ({
    record: toEventRecord(event),
    ...(bodies.get(event.seq) ?? { headers: {}, body: null }),
  }));
}
