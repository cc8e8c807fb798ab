import type { AttemptError } from "../../model/records/attempt.js";
import type { DeliveryStatus } from "../../model/records/delivery.js";
import type { Origin } from "../../model/records/event.js";
import type { Progress } from "../../model/rules/retry-schedule.js";
import type { Ordering } from "../../model/settings/ordering.js";
import type { ProviderName } from "../../providers/registry.js";
import type { Received } from "../bodies/event-bodies.js";
import type { EventRow } from "../events/types.js";
import type { Content, Flag, QueueState, Tables } from "../tables.js";

/**
 * A fencing token: it names one claim of one queue row. A result or a release applies only while
 * the row still has this owner and attempt count, so a node that has lost the row changes nothing.
 */
export interface Fence {
  seq: number;
  owner: number;
  attemptCount: number;
}

/** The row of a delivery that a node holds. */
export interface ClaimedRow extends Fence, Progress {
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
}

/** A delivery that a node holds, with all that an attempt needs. */
export interface Claimed extends ClaimedRow {
  /** Null past `INLINE_BODY`, or if it is damaged. It is then read when the attempt starts. */
  received: Received | null;
}

export const INLINE_BODY = 64 * 1024;

export interface ClaimRequest {
  projectId: number;
  destinationId: number;
  owner: number;
  limit: number;
  now: number;
  ordering?: Ordering;
  /**
   * Set under a rate limit. The claim is recorded as usage, and usage before this time is deleted.
   */
  usageSince?: number | undefined;
}

export interface Claim<Delivery = Claimed> {
  claimed: Delivery[];
  /** Another claim may find something at once. */
  more: boolean;
}

/** A destination's deliveries that share an order key. */
export interface Partition {
  destinationId: number;
  orderKey: string | null;
}

/** A queue row as its attempt's result found it. */
export interface SettledRow extends Partition {
  projectId: number;
  state: QueueState;
}

export type HighWaterMark = Tables["marks"];

/** One attempt, and what becomes of its delivery. */
export interface Settlement extends Fence, Progress {
  status: Exclude<DeliveryStatus, "discarded">;
  /** The next try, while `pending`. */
  dueAt: number | null;
  /** The handler asked for this wait, so the breaker must not bring it forward. */
  firm: boolean;
  /** It has an order key. */
  isOrdered: boolean;
  /** As a dead letter, it stays in its partition. */
  blocks: boolean;
  /** The event's own bytes were sent. */
  sentOriginal: boolean;
  highWaterMark?: HighWaterMark | undefined;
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

/** The columns of `Claimed`, from queue q, deliveries d and events e. */
export const CLAIMED_COLUMNS = `
  q.delivery_seq as seq, q.owner, q.attempt_count as "attemptCount", q.retries,
  q.expires_at as "expiresAt", q.destination_id as "destinationId",
  q.manual, q.order_key as "orderKey",
  d.id, d.replay_of as "replayOf", d.stale, d.content, d.twin, d.created_at as "createdAt",
  e.event_type as "eventType", e.object_id as "objectId", e.occurred_at as "occurredAt", e.payload,
  e.seq as "eventSeq", e.id as "eventId", e.source, e.provider, e.origin, e.verified, e.livemode,
  e.received_at as "receivedAt", e.size`;

/** `rows` gives the columns in this order. */
export function upsertHighWaterMarks(rows: string): string {
  return `insert into marks (object_id, source, destination_id, project_id, at, event_seq) ${rows}
    on conflict (object_id, source, destination_id)
    do update set at = excluded.at, event_seq = excluded.event_seq where excluded.at >= marks.at`;
}
