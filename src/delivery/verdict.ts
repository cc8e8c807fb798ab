import type { AttemptResult } from "../model/records/attempt.js";
import { reachedHandler } from "../model/records/attempt.js";
import { blocksOnFailure } from "../model/rules/ordering.js";
import {
  type Failure,
  planAfterTrial,
  planRetry,
  planWithoutRetry,
} from "../model/rules/retry-schedule.js";
import type { Destination } from "../model/settings/destination.js";
import { objectKeyOf } from "../providers/identity.js";
import type { Claimed, HighWaterMark, Settlement } from "../store/queue/types.js";
import type { Fetched } from "./latest/latest.js";

export const GONE = 410;

export type Verdict = Pick<
  Settlement,
  "status" | "dueAt" | "retries" | "expiresAt" | "firm" | "blocks" | "deferred"
>;

const OVER = { dueAt: null, retries: 0, expiresAt: null, firm: false, blocks: false };

/** The state that a successful attempt has left the handler with, unless it had a newer one. */
export function highWaterMarkOf(
  { id, projectId, document: { settings } }: Destination,
  claimed: Claimed,
  fetched: Fetched | undefined,
): HighWaterMark | undefined {
  if (settings.ordering.mode !== "key" && !settings.latest) return undefined;
  const { occurredAt, source, eventSeq } = claimed;
  const key = objectKeyOf(claimed);
  if (key === null || occurredAt === null || (claimed.stale && !fetched)) return undefined;
  return {
    object_id: key,
    source,
    destination_id: id,
    project_id: projectId,
    at: Math.max(occurredAt, fetched?.asOf ?? 0),
    event_seq: eventSeq,
    fetched_at: fetched?.fetchedAt ?? null,
  };
}

/** For an attempt that failed by this node's fault, which costs the delivery no retry. */
export function tryAgain({ retries, expiresAt }: Claimed, now: number): Verdict {
  return { ...OVER, status: "pending", dueAt: now, retries, expiresAt };
}

/** What becomes of a delivery after an attempt. */
export function judge(
  destination: Destination,
  claimed: Claimed,
  { error, responseStatus, final, deferMs }: AttemptResult,
  failure: Failure & { trial: boolean },
): Verdict {
  if (error === null) return { ...OVER, status: "delivered" };
  const { retry, ordering } = destination.document.settings;
  const isFinal = final || !reachedHandler(error) || responseStatus === GONE;
  const deferred = deferMs !== undefined;
  const plan = deferred ? planWithoutRetry : failure.trial ? planAfterTrial : planRetry;
  const next = isFinal ? null : plan(retry, claimed, { ...failure, deferMs });
  if (next === null) return { ...OVER, status: "failed", blocks: blocksOnFailure(ordering) };
  return { ...OVER, ...next, status: "pending", deferred };
}
