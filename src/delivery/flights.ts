import type { Lease } from "../cluster/lease.js";
import { reachedHandler } from "../model/records/attempt.js";
import type { Destination } from "../model/settings/destination.js";
import { timestamp } from "../model/units.js";
import type { Recorder } from "../monitor/recorder.js";
import type { Clock } from "../runtime/clock.js";
import type { Log } from "../runtime/log.js";
import type { Claimed, Postponement, Settlement } from "../store/queue/types.js";
import type { Store } from "../store/store.js";
import type { Claims } from "./claims.js";
import type { Executor } from "./executor.js";
import type { Flight, Input, Outcome } from "./scheduler/types.js";
import { GONE } from "./verdict.js";

export interface FlightParts {
  store: Store;
  executor: Executor;
  claims: Claims;
  lease: Lease;
  recorder: Recorder;
  clock: Clock;
  log: Log;
  /** Leaves the destination alone if it has changed since the failure that is the reason. */
  disable(destination: Destination, reason: string): Promise<void>;
  /** Lets whoever waits for this delivery look at it now. */
  onRecorded(delivery: Claimed): void;
  feed(input: Input): void;
  maySend(flight: Flight): boolean;
}

function outcomeOf(result: Settlement, signal: AbortSignal): Outcome {
  if (result.error === null) return "success";
  if (result.error === "transform") return "unsendable";
  return reachedHandler(result.error) && !result.deferred && !signal.aborted
    ? "failure"
    : "neutral";
}

function logResult(
  log: Log,
  destination: string,
  { id, eventId }: Claimed,
  result: Settlement,
): void {
  const { error, hint, responseStatus, durationMs } = result;
  const fields = { delivery: id, event: eventId, destination, durationMs };
  if (error === null) log.debug(fields, "Delivered");
  else if (result.status === "failed") log.error({ ...fields, error, hint }, "Dead letter");
  else log.warn({ ...fields, error, responseStatus, hint }, "Attempt failed; will retry");
}

/** Returns null if the attempt was withdrawn before it sent anything. */
async function attempt(
  parts: FlightParts,
  destination: Destination,
  flight: Flight,
  signal: AbortSignal,
): Promise<Settlement | Postponement | null> {
  const { store, executor, clock } = parts;
  const { delivery } = flight;
  if (flight.isAlone && !(await store.queue.markStarted(delivery, clock.now()))) return null;
  const result = await executor.attempt(destination, delivery, {
    signal,
    isTrial: flight.trial !== undefined,
    isWanted: () => parts.maySend(flight),
    onSent: () => parts.feed({ type: "sent", destinationId: destination.id, flight }),
  });
  // Before the slot is free, so that nothing more is sent.
  if (result !== null && "status" in result && result.responseStatus === GONE) {
    await parts.disable(destination, `It answered 410 Gone at ${timestamp(result.at)}.`);
  }
  return result;
}

/** Makes one attempt and stores its result, telling the scheduler of each stage. */
export async function fly(
  parts: FlightParts,
  destination: Destination,
  flight: Flight,
): Promise<void> {
  const { claims, clock, feed } = parts;
  const { delivery } = flight;
  const { signal } = parts.lease;
  const about = { destinationId: destination.id, flight };
  let result: Settlement | null = null;
  let postponement: Postponement | undefined;
  // After a fault it stays null, and the next survey finds the delivery.
  let dueAt: number | null = null;
  try {
    const made = await attempt(parts, destination, flight, signal);
    if (made !== null && "until" in made) postponement = made;
    else result = made;
    dueAt = result === null ? (postponement?.until ?? clock.now()) : result.dueAt;
  } finally {
    feed({ type: "ended", ...about, outcome: result ? outcomeOf(result, signal) : "withdrawn" });
    if (result === null) {
      await claims.release({ ...delivery, postponement });
    } else {
      logResult(parts.log, destination.name, delivery, result);
      parts.recorder.attempt(destination, delivery, result);
      await claims.settle(result);
    }
    feed({ type: "recorded", ...about, dueAt });
    parts.onRecorded(delivery);
  }
}
