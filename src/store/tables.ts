import type { Generated } from "kysely";
import type { AttemptError } from "../model/records/attempt.js";
import type { DeliveryStatus } from "../model/records/delivery.js";
import type { Origin, Withheld } from "../model/records/event.js";
import type { IncidentKind, IncidentRecord } from "../model/records/incident.js";
import type { JobRecord, JobStatus } from "../model/records/job.js";
import type { Scope } from "../model/records/stats.js";
import type { ProviderName } from "../providers/registry.js";

export type Flag = 0 | 1;

export function toFlag(value: boolean): Flag;
export function toFlag(value: boolean | null): Flag | null;
export function toFlag(value: boolean | null): Flag | null {
  if (value === null) return null;
  return value ? 1 : 0;
}

export function fromFlag(flag: Flag | null): boolean | null {
  return flag === null ? null : flag === 1;
}

export type ResourceKind =
  | "project"
  | "key"
  | "source"
  | "destination"
  | "listener"
  | "alert-channel"
  | "monitor"
  | "data-keys";

/**
 * Only a `ready` row with no owner can be claimed.
 * A `waiting` row is due, and parked behind an earlier one of its partition.
 * A `blocking` row is a dead letter that holds up its partition.
 * A `cancelled` row was discarded while in flight, and goes when its owner lets go of it.
 */
export type QueueState = "ready" | "waiting" | "blocking" | "cancelled";

/**
 * What a delivery sends. It is fixed by the first attempt, so that one webhook-id has one body. The
 * two `fetched` values only say what the last attempt sent, since `latest` makes each body anew.
 */
export const CONTENT = {
  open: 0,
  original: 1,
  transformed: 2,
  fetched: 3,
  fetchedAndTransformed: 4,
} as const;

export type Content = (typeof CONTENT)[keyof typeof CONTENT];

export function isFetched(content: Content): boolean {
  return content >= CONTENT.fetched;
}

/**
 * Why a delivery was put off with no attempt. Its object could not be fetched, because of the provider's
 * outage or rate limit, the key or the budget; or it is synced, and follows an earlier event's retries.
 */
export type PostponedFor = "provider" | "key" | "budget" | "earlier";

/**
 * The `order_tie` of a row that has not been compared with those that share its time. It is higher
 * than any rank, so such a row sorts after the ranked ones.
 */
export const UNRANKED = 1000;

interface AttemptColumns {
  delivery_seq: number;
  number: number;
  project_id: number;
  at: number;
  url: string | null;
  duration_ms: number;
  response_status: number | null;
  error: AttemptError | null;
}

export interface Tables {
  /**
   * "revision" numbers the configuration's edits. "probe" is the row of readiness's write check.
   */
  counters: { name: string; value: number; padding: Uint8Array | null };
  /** All configuration. A deleted resource keeps its row, with `sealed` null. */
  resources: {
    id: Generated<number>;
    project_id: number;
    kind: ResourceKind;
    name: string;
    revision: number;
    sealed: Uint8Array | null;
    created_at: number;
    updated_at: number;
  };
  /** A destination's `Rules` from each revision on, as JSON; null once it is deleted. */
  routing_rules: {
    project_id: number;
    destination: string;
    revision: number;
    rules: string | null;
  };
  events: {
    seq: Generated<number>;
    id: string;
    project_id: number;
    source: string;
    origin: Origin;
    received_at: number;
    provider: ProviderName;
    event_type: string;
    provider_id: string | null;
    verified: Flag;
    api_version: string | null;
    occurred_at: number | null;
    object_id: string | null;
    customer_id: string | null;
    account: string | null;
    livemode: Flag | null;
    request_id: string | null;
    idempotency_key: string | null;
    payload: "snapshot" | "thin" | null;
    twin_of: string | null;
    size: number;
    /** Of the configuration that routed it. */
    revision: number;
    withheld: Withheld | null;
    duplicate_of: string | null;
    /** The endpoint's API version, where a recovered event has another. */
    expected_version: string | null;
    erased: Generated<Flag>;
    duplicates: Generated<number>;
    copy_differs: Generated<Flag>;
  };
  /** Only `bodies/` can read a `sealed` value here, or in the outputs and attempts below. */
  event_bodies: { event_seq: number; project_id: number; sealed: Uint8Array };
  /** The three `plain_` tables are format 1's. They are empty once the conversion has ended. */
  plain_bodies: { event_seq: number; project_id: number; headers: string; body: Uint8Array };
  /** The providers' ids, for dedupe and look-up. A row outlives its event and its source. */
  seen: {
    project_id: number;
    provider_id: string;
    source: string;
    event_id: string;
    seen_at: number;
  };
  /** The customer of an object that was fetched for an event which does not name that customer. */
  links: { project_id: number; link: string; event_seq: number; is_owner: Flag };
  deliveries: {
    seq: Generated<number>;
    id: string;
    project_id: number;
    event_seq: number;
    /** The name, by which history is searched also after a destination is deleted. */
    destination: string;
    /** Null in a row of format 1, so read it through `DESTINATION_ID`. */
    destination_id: number | null;
    status: DeliveryStatus;
    error: AttemptError | null;
    response_status: number | null;
    attempt_count: Generated<number>;
    replay_of: string | null;
    stale: Generated<Flag>;
    content: Generated<Content>;
    /** It sends the event's thin twin. */
    twin: Generated<Flag>;
    created_at: number;
    finished_at: number | null;
  };
  transform_outputs: { delivery_seq: number; project_id: number; sealed: Uint8Array };
  plain_outputs: { delivery_seq: number; project_id: number; body: Uint8Array };
  delivery_attempts: AttemptColumns & {
    sealed: Uint8Array | null;
    fetched_at?: number | null;
  };
  plain_attempts: AttemptColumns & { response_body: string | null; hint: string | null };
  /** The hot table: one narrow row for each pending delivery, and no history. */
  queue: {
    delivery_seq: number;
    project_id: number;
    destination_id: number;
    state: Generated<QueueState>;
    due_at: number;
    /** The node that holds it. With `claim`, the fencing token of a result. */
    owner: number | null;
    /** The owner's number for the claim, which it never uses twice. */
    claim: Generated<number>;
    /** From this time its owner may have sent it. Null without an owner, and while it waits to run alone. */
    started_at: number | null;
    /** Attempts in a row that ended with no result. */
    interruptions: Generated<number>;
    /** It has failed, or its customer's events keep failing, so others are claimed first. */
    demoted: Generated<Flag>;
    /** When the end of an outage last cut its backoff short. */
    brought_forward_at: number | null;
    /** How often in a row it was put off with no attempt, and why. */
    postponements: Generated<number>;
    postponed_for: PostponedFor | null;
    attempt_count: Generated<number>;
    retries: Generated<number>;
    expires_at: number | null;
    /** Rows of a destination with the same key form a partition. Null if the row is unordered. */
    order_key: string | null;
    /**
     * A partition is sorted by this, then `order_tie`, then `delivery_seq`. -1 puts a row first.
     */
    order_at: number | null;
    order_tie: Generated<number>;
    /** `due_at` is a hold or a `Retry-After`, which the breaker does not bring forward. */
    firm: Generated<Flag>;
    /** A person asked for it, so it is never skipped. */
    manual: Generated<Flag>;
    /** The job that queued it, until it has been tried. */
    job_seq: number | null;
  };
  /**
   * High-water marks: the newest event of each object that a destination with key order has
   * received.
   */
  marks: {
    /** The object's key, which has its account as well as its id. */
    object_id: string;
    source: string;
    destination_id: number;
    project_id: number;
    at: number;
    event_seq: number;
    /** When the fetch began, if the object was sent as fetched. */
    fetched_at: number | null;
  };
  /**
   * Rate-limit usage: recent claims, from which the next node to take the destination learns how
   * much of the limit is left.
   */
  spends: {
    seq: Generated<number>;
    project_id: number;
    destination_id: number;
    at: number;
    count: number;
  };
  /** The progress of periodic work, as JSON. */
  states: { name: string; project_id: number; value: string };
  /** Leader leases: which node does each kind of periodic work. */
  turns: { name: string; holder: string; expires_at: number };
  jobs: {
    seq: Generated<number>;
    id: string;
    project_id: number;
    action: JobRecord["action"];
    /** JSON. */
    request: string;
    idempotency_key: string | null;
    status: JobStatus;
    total: number;
    done: Generated<number>;
    dry_run: Flag;
    /** Of those done, how many still needed it. */
    affected: Generated<number>;
    /** JSON. */
    result: string | null;
    error: string | null;
    created_at: number;
    finished_at: number | null;
  };
  /** A sync's rows and differences. `bodies/job-rows.ts` explains `digest`. */
  job_rows: {
    job_seq: number;
    digest: string;
    project_id: number;
    is_matched: Generated<Flag>;
    sealed: Uint8Array;
  };
  /** What a job has left to do. `items` is a JSON list of deliveries, or of events to backfill. */
  job_steps: {
    job_seq: number;
    destination: string;
    position: number;
    project_id: number;
    items: string;
  };
  /** One lease covers all that a node holds. An id is never used again. */
  /** Work on all of a destination's queue rows, which is done in steps. */
  backlog_tasks: {
    destination_id: number;
    task: "rekey" | "drain";
    project_id: number;
    /** For `rekey`, the revision of the edit. A finished one stays, to show when the ordering last changed. */
    revision: number;
    /** JSON. */
    terms: string;
    /** How far it has come, or null once it is finished. */
    position: number | null;
  };
  nodes: {
    id: Generated<number>;
    expires_at: number;
    /** How often the node has been asked to take in a change, and has done so. Null for a format-1 node. */
    syncs_asked: number | null;
    syncs_done: number | null;
  };
  /** Slot allocations: each node's part of a destination's concurrency. */
  shares: {
    id: Generated<number>;
    project_id: number;
    destination_id: number;
    node_id: number;
    slots: number;
  };
  /** A row exists from a destination's first failure until its next success. */
  health: {
    destination_id: number;
    project_id: number;
    failing_since: number;
    /** JSON: the first few different deliveries that failed. */
    failed_deliveries: string;
    /** JSON: the first few customers and event types that failed. Null if a format-1 node wrote the row. */
    pattern: string | null;
  };
  /** The Stripe-compatible API's Idempotency-Keys. */
  idempotency: {
    project_id: number;
    name: string;
    fingerprint: string;
    token: string;
    /** The response, sealed with the caller's API key. Null until the request has succeeded. */
    answer: Uint8Array | null;
    held_until: number;
    expires_at: number;
  };
  /** Roll-ups, so that no chart reads the history. `tally` is JSON. */
  stats: {
    project_id: number;
    span: number;
    scope: Scope;
    name: string;
    at: number;
    tally: string;
  };
  incidents: {
    seq: Generated<number>;
    id: string;
    project_id: number;
    kind: IncidentKind;
    subject: string;
    subject_kind: IncidentRecord["subjectKind"];
    is_warning: Flag;
    summary: string;
    impact: string;
    advice: string;
    since: number;
    opened_at: number;
    /** Its condition has not held since then. */
    clear_since: number | null;
    resolved_at: number | null;
  };
  /** Alerts still to send, written with the change that they announce. `alert` is JSON. */
  alerts: {
    seq: Generated<number>;
    project_id: number;
    channel_id: number;
    alert: string;
    attempts: Generated<number>;
    error: string | null;
    created_at: number;
    due_at: number;
  };
  /** `probe` is JSON. */
  probes: {
    seq: Generated<number>;
    project_id: number;
    monitor_id: number;
    at: number;
    probe: string;
  };
  rejections: {
    seq: Generated<number>;
    id: string;
    project_id: number;
    at: number;
    source: string;
    bucket: string;
    status: number;
    code: string;
    diagnosis: string;
    address: string | null;
    user_agent: string | null;
    omitted: number;
  };
  audit: {
    seq: Generated<number>;
    id: string;
    project_id: number;
    at: number;
    actor: string;
    action: string;
    subject: string;
    detail: string | null;
  };
}
