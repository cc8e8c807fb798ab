import type { Slots } from "../../store/cluster/slots.js";
import type { HealthReport } from "../../store/queue/health.js";
import type { RateUsage } from "../../store/queue/rate-usage.js";
import type { FailingRun } from "../../store/queue/survey.js";
import type { Claim, Claimed, ClaimShape } from "../../store/queue/types.js";

/** All that the scheduler knows of time and of the node's lease. */
export interface Moment {
  /** The store's time, which dates deliveries and rate limits. It may jump. */
  now: number;
  /** Milliseconds on a clock that never jumps. */
  uptime: number;
  /** The id that this node holds work under, or undefined while its lease is in doubt. */
  owner: number | undefined;
}

export interface Rate {
  count: number;
  perMs: number;
}

/** What the scheduler needs of a destination's settings. */
export interface Terms {
  projectId: number;
  /** Changes with every edit. */
  revision: number;
  /** Changes with the address or the status, after which earlier failures say nothing. */
  epoch: string;
  concurrency: number;
  rate: Rate | undefined;
  hasBreaker: boolean;
  isHeld: boolean;
  isOrdered: boolean;
}

/** One attempt, from the decision to start it until the store has its result. */
export interface Flight {
  readonly delivery: Claimed;
  /** The terms under which it started. */
  readonly terms: Terms;
  readonly startedAt: number;
  /** Set while the breaker is open. An `extra` trial is one outside the usual gaps. */
  readonly trial: "scheduled" | "extra" | undefined;
  /** It has been interrupted before, so its start must be on disk before it is sent. */
  readonly isAlone: boolean;
}

/**
 * An `unsendable` event failed its transform, which counts against its customer but not the handler.
 * `neutral` says nothing about either. A `withdrawn` attempt sent nothing, and has no result.
 */
export type Outcome = "success" | "failure" | "unsendable" | "neutral" | "withdrawn";

/** The slots that the store gave for one `SlotRequest`, with the terms that it was made under. */
export interface Grant extends Slots {
  destinationId: number;
  terms: Terms;
}

/** Something that happened to one destination. */
export type LaneInput = { destinationId: number } /** It has work, and no lane yet. */ & (
  | { type: "opened"; terms: Terms }
  /** The queue has work from `dueAt`. With `isNew`, this node has just put it there. */
  | { type: "due"; dueAt: number; isNew: boolean }
  /** Ends a reservation, with the delivery that intake committed, if any. */
  | { type: "handed"; delivery: Claimed | null }
  /** The reply to a `claim` command. Null if the store failed. */
  | { type: "claimed"; claim: Claim | null }
  /** The reply to a `readUsage` command. Null if the store failed. */
  | { type: "usageRead"; usage: RateUsage[] | null }
  | { type: "sent"; flight: Flight }
  | { type: "ended"; flight: Flight; outcome: Outcome }
  /** The store has the attempt's result, or has the delivery back. */
  | { type: "recorded"; flight: Flight; dueAt: number | null }
);

export type Input =
  | LaneInput
  | { type: "timer" }
  /** The terms of every lane, all at once. One that is deleted, or not for this node, has none. */
  | { type: "edited"; changes: { destinationId: number; terms: Terms | undefined }[] }
  | { type: "granted"; grants: Grant[] }
  /** The runs of failures in the store. Every report that was taken before has been written. */
  | { type: "surveyed"; failing: FailingRun[] }
  | { type: "reportFailed"; reports: HealthReport[] }
  /** All of this node's claims that a person has discarded, as `fenceName`s. */
  | { type: "recalled"; fences: string[] }
  /** The node was taken for dead. Its claims and slots now belong to other nodes. */
  | { type: "leaseLost" }
  | { type: "stopping" };

export type Command =
  | ({ type: "claim"; destinationId: number; owner: number } & ClaimShape)
  | { type: "start"; flight: Flight }
  | { type: "release"; delivery: Claimed }
  | { type: "readUsage"; destinationId: number }
  /** A slot request has changed. */
  | { type: "rebalance" }
  /** Replaces the one timer. */
  | { type: "timer"; afterMs: number }
  | { type: "breaker"; destinationId: number; isOpen: boolean }
  | { type: "disable"; destinationId: number; failingSince: number };
