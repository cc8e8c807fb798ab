import type { AttemptResult } from "../model/attempt.js";
import type { Destination } from "../model/destination.js";
import { blocksOnFailure } from "../model/ordering.js";
import { type Failure, planProbe, planRetry } from "../model/retry-schedule.js";
import type { Claimed, Mark, Settlement } from "../store/engine.js";

export const GONE = 410;

export type Verdict = Pick<
  Settlement,
  "status" | "dueAt" | "retries" | "expiresAt" | "firm" | "blocks" | "mark" | "deferred"
>;

const OVER = { dueAt: null, retries: 0, expiresAt: null, firm: false, blocks: false };

function markOf({ id, projectId, document }: Destination, claimed: Claimed): Mark | undefined {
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
  failure: Failure & { probe: boolean },
): Verdict {
  if (error === null) return { ...OVER, status: "delivered", mark: markOf(destination, claimed) };
  const { retry, ordering } = destination.document.settings;
  const isFinal =
    final || error === "destination_disabled" || error === "transform" || responseStatus === GONE;
  const deferred = deferMs !== undefined;
  const plan = failure.probe || deferred ? planProbe : planRetry;
  const next = isFinal ? null : plan(retry, claimed, { ...failure, deferMs });
  if (next === null) return { ...OVER, status: "failed", blocks: blocksOnFailure(ordering) };
  return { ...OVER, ...next, status: "pending", deferred };
}
