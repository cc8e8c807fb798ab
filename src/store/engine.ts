import type { Expression, Insertable, Kysely, SqlBool } from "kysely";
import type { AttemptError } from "../model/attempt.js";
import type { DeliveryStatus } from "../model/delivery.js";
import type { Origin } from "../model/event.js";
import type { Ordering, Place } from "../model/ordering.js";
import type { Progress } from "../model/retry-schedule.js";
import type { ProviderName } from "../model/source.js";
import type { ColumnTypes } from "./migrations/column-types.js";
import type { Content, Flag, QueueState, Tables } from "./tables.js";

export type EventRow = Omit<Tables["events"], "seq" | "duplicates" | "copy_differs" | "erased">;

export interface NewDelivery extends Place {
  id: string;
  destination: string;
  destinationId: number;
  dueAt: number;
  twin: Flag;
  /** Set when the ingesting node will send it at once, and so needs no claim. */
  owner: number | null;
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

export type Inserted =
  { duplicate: false; eventSeq: number; deliverySeqs: number[] } | { duplicate: true; id: string };

/** Names one holding of one queue row. A write with an outdated fence changes nothing. */
export interface Fence {
  seq: number;
  owner: number;
  attemptCount: number;
}

/** A delivery that a node holds, with all that an attempt needs. */
export interface Claimed extends Fence, Progress {
  id: string;
  destinationId: number;
  replayOf: string | null;
  stale: Flag;
  content: Content;
  twin: Flag;
  manual: Flag;
  orderKey: string | null;
  createdAt: number;
  receivedAt: number;
  eventSeq: number;
  eventType: string;
  objectId: string | null;
  occurredAt: number | null;
  payload: EventRow["payload"];
  eventId: string;
  source: string;
  provider: ProviderName;
  origin: Origin;
  verified: Flag;
  livemode: Flag | null;
  size: number;
  /** JSON. */
  headers: string;
  /** Null past `INLINE_BODY`: a large body is read only when its attempt starts. */
  body: Uint8Array | null;
}

export const READ_REVISION = "select value from meta where name = 'revision'";

export const INLINE_BODY = 64 * 1024;

export interface ClaimRequest {
  projectId: number;
  destinationId: number;
  owner: number;
  limit: number;
  now: number;
  ordering?: Ordering;
  /** Under a rate limit: notes the claim, and forgets those from before this time. */
  spentSince?: number | undefined;
}

export interface Claim {
  claimed: Claimed[];
  /** Another claim may find something at once. */
  more: boolean;
}

/** A destination's deliveries that share an order key. */
export interface Line {
  destinationId: number;
  orderKey: string | null;
}

/** A queue row as its attempt's result found it. */
export interface SettledRow extends Line {
  state: QueueState;
}

export type Mark = Tables["marks"];

/** One attempt, and what becomes of its delivery. */
export interface Settlement extends Fence, Progress {
  status: Exclude<DeliveryStatus, "discarded">;
  /** The next try, while `pending`. */
  dueAt: number | null;
  firm: boolean;
  /** It has an order key. */
  inLine: boolean;
  /** As a dead letter, it stays in its line. */
  blocks: boolean;
  /** The event's own bytes were sent. */
  sentOriginal: boolean;
  mark?: Mark | undefined;
  /** The handler put it off, which says nothing against the handler. */
  deferred?: boolean;
  at: number;
  url: string | null;
  durationMs: number;
  responseStatus: number | null;
  responseBody: string | null;
  error: AttemptError | null;
  hint: string | null;
}

/** What each engine writes for itself: the hot path, and the few words that SQL does not share. */
export interface Engine {
  types: ColumnTypes;
  prepareSchema(): Promise<void>;
  script(statements: string): Promise<void>;
  /** Held until the transaction ends. */
  lock(name: string): Promise<void>;
  /** The configuration's revision. Until the transaction ends, `lock("routing")` waits. */
  holdRevision(): Promise<number>;
  /** Ends a select whose rows must not change before the transaction ends. */
  forUpdate: Expression<unknown>;
  /** The database's own clock. */
  now: Expression<number>;
  /** One statement for any count of values, which always goes by the column's index. */
  among(column: string, values: number[] | string[]): Expression<SqlBool>;
  /** The values as a table with the one column `value`. */
  list(values: string[]): Expression<unknown>;
  contains(bytes: Expression<unknown>, text: string): Expression<SqlBool>;
  /** Case-sensitive; `*` matches any run of characters. */
  matches(column: Expression<unknown>, pattern: string): Expression<SqlBool>;
  /** For many rows, which the query builder is slow to write out. All have the same keys. */
  insertMany<Table extends keyof Tables>(
    table: Table,
    rows: Insertable<Tables[Table]>[],
    onConflict?: string,
  ): Promise<void>;
  /** A copy, also of an earlier event in the list, is counted on the first and stores nothing. */
  insertEvents(events: NewEvent[]): Promise<Inserted[]>;
  claimDue(request: ClaimRequest): Promise<Claimed[]>;
  /** Answers each delivery's line, or null where its fence no longer held. */
  recordAttempts(settlements: Settlement[]): Promise<(SettledRow | null)[]>;
  /** Each of a different object. An older mark never replaces a newer one. */
  writeMarks(marks: Mark[]): Promise<void>;
}

/** One transaction. Every query is a function of it. */
export interface Tx {
  db: Kysely<Tables>;
  engine: Engine;
}

/** The columns of `Claimed`, from queue q, deliveries d, events e and bodies b. */
export const CLAIMED_COLUMNS = `
  q.delivery_seq as seq, q.owner, q.attempt_count as "attemptCount", q.retries,
  q.expires_at as "expiresAt", q.destination_id as "destinationId",
  q.manual, q.order_key as "orderKey",
  d.id, d.replay_of as "replayOf", d.stale, d.content, d.twin, d.created_at as "createdAt",
  e.event_type as "eventType", e.object_id as "objectId", e.occurred_at as "occurredAt", e.payload,
  e.seq as "eventSeq", e.id as "eventId", e.source, e.provider, e.origin, e.verified, e.livemode,
  e.received_at as "receivedAt", e.size, b.headers, case when e.size <= ${INLINE_BODY} then b.body end as body`;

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

/** `rows` gives the columns in this order. */
export function upsertMarks(rows: string): string {
  return `insert into marks (object_id, source, destination_id, project_id, at, event_seq) ${rows}
    on conflict (object_id, source, destination_id)
    do update set at = excluded.at, event_seq = excluded.event_seq where excluded.at >= marks.at`;
}
