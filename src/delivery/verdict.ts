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
import type { Claimed, HighWaterMark, Settlement } from "../store/queue/types.js";

export const GONE = 410;

export type Verdict = Pick<
  Settlement,
  "status" | "dueAt" | "retries" | "expiresAt" | "firm" | "blocks" | "highWaterMark" | "deferred"
>;

const OVER = { dueAt: null, retries: 0, expiresAt: null, firm: false, blocks: false };

function highWaterMarkOf(
  { id, projectId, document }: Destination,
  claimed: Claimed,
): HighWaterMark | undefined {
  const { objectId: object_id, occurredAt: at, source, eventSeq: event_seq } = claimed;
  if (document.settings.ordering.mode !== "key" || object_id === null || at === null) return;
  return { object_id, source, destination_id: id, project_id: projectId, at, event_seq };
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
  if (error === null)
    return { ...OVER, status: "delivered", highWaterMark: highWaterMarkOf(destination, claimed) };
  const { retry, ordering } = destination.document.settings;
  const isFinal = final || !reachedHandler(error) || responseStatus === GONE;
  const deferred = deferMs !== undefined;
  const plan = deferred ? planWithoutRetry : failure.trial ? planAfterTrial : planRetry;
  const next = isFinal ? null : plan(retry, claimed, { ...failure, deferMs });
  if (next === null) return { ...OVER, status: "failed", blocks: blocksOnFailure(ordering) };
  return { ...OVER, ...next, status: "pending", deferred };
}
