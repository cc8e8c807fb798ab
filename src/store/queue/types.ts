import type { AttemptError } from "../../model/records/attempt.js";
import type { DeliveryStatus } from "../../model/records/delivery.js";
import type { Origin } from "../../model/records/event.js";
import { ALONE_AFTER } from "../../model/rules/interruptions.js";
import type { Progress } from "../../model/rules/retry-schedule.js";
import type { Ordering } from "../../model/settings/ordering.js";
import type { ProviderName } from "../../providers/registry.js";
import type { Received } from "../bodies/event-bodies.js";
import type { Content, Flag, PostponedFor, QueueState, Tables } from "../tables.js";
import type { Subject } from "./order/subjects.js";
import { SUBJECT_COLUMNS } from "./order/subjects.js";

/**
 * A fencing token: it names one claim of one queue row. A result or a release applies only while
 * the row still has this owner and claim, so a node that has lost the row changes nothing.
 */
export interface Fence {
  seq: number;
  owner: number;
  claim: number;
  destinationId: number;
}

/** The row of a delivery that a node holds. */
export interface ClaimedRow extends Fence, Progress, Subject {
  id: string;
  attemptCount: number;
  interruptions: number;
  /** How often in a row it has been put off with no attempt. */
  postponements: number;
  demoted: Flag;
  replayOf: string | null;
  stale: Flag;
  content: Content;
  twin: Flag;
  manual: Flag;
  orderKey: string | null;
  /** Its place among the rows that share its time, or `UNRANKED`. */
  rank: number;
  createdAt: number;
  provider: ProviderName;
  origin: Origin;
  verified: Flag;
  apiVersion: string | null;
  expectedVersion: string | null;
  /** When the state of its object that the handler has was received or fetched, if that is known. */
  markedAt?: number;
}

/** A delivery that a node holds, with all that an attempt needs. */
export interface Claimed extends ClaimedRow {
  /** Null past `INLINE_BODY`, or if it is damaged. It is then read when the attempt starts. */
  received: Received | null;
}

export const INLINE_BODY = 64 * 1024;

/** The `claim` of a row that is stored as claimed. Claims proper count up from it. */
export const HANDOFF_CLAIM = 0;

export function fenceName({ seq, owner, claim }: Fence): string {
  return `${seq}/${owner}/${claim}`;
}

/** A delivery that goes back untried. */
export interface Release extends Fence {
  demoted?: Flag;
  postponement?: Postponement | undefined;
}

/** A wait that costs no attempt and no retry. */
export interface Postponement {
  until: number;
  reason: PostponedFor;
}

/** Which delivery an open breaker tries. One that is unlike the failures comes first. */
export interface TrialChoice {
  /** The few customers whose events have failed, with "" for none. Undefined if there are many. */
  customers: string[] | undefined;
  eventTypes: string[] | undefined;
  otherwise: "newest" | "oldest" | "none";
}

/** How many deliveries a claim takes, and which. */
export interface ClaimShape {
  limit: number;
  /** How many of them may be demoted. Those fill what the others leave, unless `demotedFirst`. */
  mostDemoted: number;
  demotedFirst: boolean;
  trial?: TrialChoice;
}

export interface ClaimRequest extends ClaimShape {
  projectId: number;
  destinationId: number;
  owner: number;
  claim: number;
  now: number;
  ordering?: Ordering;
  /** The patterns of `latest`, if the destination has it. */
  latestTypes?: string[] | undefined;
  /** The revision that last changed its ordering. The store fills this in. */
  reorderedAt?: number | undefined;
}

export interface Claim<Delivery = Claimed> {
  claimed: Delivery[];
  /** Another claim may find something at once. */
  more: boolean;
  /** So may one that has room for demoted deliveries. */
  moreDemoted: boolean;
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
  /** The attempts before this one. */
  attemptCount: number;
  /** Under a rate limit: when the request had surely arrived, and the limit's window. */
  usage?: { at: number; perMs: number } | undefined;
  status: Exclude<DeliveryStatus, "discarded">;
  /** The next try, while `pending`. */
  dueAt: number | null;
  /** The handler asked for this wait, so the breaker must not bring it forward. */
  firm: boolean;
  /** It has an order key, so its destination must be locked. Without this, such a row is not settled. */
  isOrdered: boolean;
  /** As a dead letter, it stays in its partition. */
  blocks: boolean;
  /** The event's own bytes were sent. */
  sentOriginal: boolean;
  highWaterMark?: HighWaterMark | undefined;
  /** When the fetch began, if the object was sent as fetched. */
  fetchedAt?: number | undefined;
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
export const CLAIMED_COLUMNS: string = `
  q.delivery_seq as seq, q.owner, q.claim, q.attempt_count as "attemptCount", q.retries,
  q.expires_at as "expiresAt", q.destination_id as "destinationId", q.manual,
  q.order_key as "orderKey", q.order_tie as rank, q.demoted, q.interruptions, q.postponements,
  d.id, d.replay_of as "replayOf", d.stale, d.content, d.twin, d.created_at as "createdAt",
  e.origin, e.verified, e.api_version as "apiVersion", e.expected_version as "expectedVersion",
  ${SUBJECT_COLUMNS}`;

/** `rows` gives the columns in this order. A fetched state is the newest, whatever its event's time. */
export function upsertHighWaterMarks(rows: string): string {
  return `insert into marks (object_id, source, destination_id, project_id, at, event_seq, fetched_at)
    ${rows} on conflict (object_id, source, destination_id) do update
    set at = case when excluded.at > marks.at then excluded.at else marks.at end,
      event_seq = excluded.event_seq, fetched_at = excluded.fetched_at
    where excluded.at >= marks.at or excluded.fetched_at is not null`;
}

/** A claim's `started_at`, from the SQL for its time. A delivery that must run alone marks its own start. */
export function startedAt(now: string): string {
  return `case when interruptions < ${ALONE_AFTER} then cast(${now} as bigint) end`;
}

export function isOrdered({ ordering }: ClaimRequest): boolean {
  return ordering !== undefined && ordering.mode !== "none";
}
