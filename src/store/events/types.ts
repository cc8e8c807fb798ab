import type { QueuePosition } from "../../model/rules/ordering.js";
import type { Flag, Tables } from "../tables.js";

export type EventRow = Omit<Tables["events"], "seq" | "duplicates" | "copy_differs" | "erased">;

export interface NewDelivery extends QueuePosition {
  id: string;
  destination: string;
  destinationId: number;
  dueAt: number;
  twin: Flag;
  /** Set when the ingesting node will send it at once, and so needs no claim. */
  owner: number | null;
  /** The job whose window it counts against until its first attempt. */
  jobSeq?: number;
}

export interface NewEvent {
  row: EventRow;
  /** JSON. */
  headers: string;
  body: Uint8Array;
  deliveries: NewDelivery[];
  /** Withholds it if an event of the same type and object was received since then. */
  sameObjectSince?: number | undefined;
}

/** An event as an engine stores it. With no `sealed`, its body is stored apart. */
export interface SealedEvent extends Pick<NewEvent, "row" | "deliveries"> {
  sealed: Uint8Array | null;
}

export type Inserted =
  { duplicate: false; eventSeq: number; deliverySeqs: number[] } | { duplicate: true; id: string };

export const EVENT_COLUMNS = [
  "id",
  "project_id",
  "source",
  "origin",
  "received_at",
  "provider",
  "event_type",
  "provider_id",
  "verified",
  "api_version",
  "occurred_at",
  "object_id",
  "customer_id",
  "account",
  "livemode",
  "request_id",
  "idempotency_key",
  "payload",
  "twin_of",
  "size",
  "revision",
  "withheld",
  "duplicate_of",
  "expected_version",
] as const satisfies (keyof EventRow)[];
