/** The network and the user's handlers. */
import { type AttemptResult, failedAttempt, SUCCEEDED } from "../../src/model/records/attempt.js";
import { millis } from "../../src/model/units.js";
import type { DestinationPlan, Handler } from "./history.js";
import type { Delivery, Request } from "./ledger.js";
import type { World } from "./world.js";

const REFUSED = failedAttempt("server_error", "The handler responded with 500.");
const TIMED_OUT = failedAttempt("timeout", "The handler did not respond.");
const ABORTED = failedAttempt("connect", "The sender closed the connection.");

/** The rate limit holds only for requests that travel no longer than this. */
const LONGEST_TRAVEL_MS = 100;

export function handlerOf({ history }: World, destinationId: number): Handler {
  return (history.destinations[destinationId] as DestinationPlan).handler;
}

function fails(
  { history, timeline }: World,
  { event, requests }: Delivery,
  handler: Handler,
): boolean {
  const { now } = timeline;
  const { outage } = handler;
  if (outage !== undefined && now >= outage.from && now < outage.until) return true;
  if (event.nature === "flaky") return requests.length === 0;
  if (event.nature === "rejected") return now < history.calmAt;
  return event.nature !== "good";
}

interface Sender {
  onEnd(result: AttemptResult): void;
  onKilled(): void;
}

/** Sends a request, and returns a function that closes its connection. */
export function send(
  world: World,
  {
    delivery,
    destination,
    owner,
    interruptions,
  }: Omit<Request, "sentAt" | "arrivedAt" | "endedAt" | "fails">,
  sender: Sender,
): () => void {
  const { timeline, random, ledger } = world;
  const handler = handlerOf(world, destination.id);
  const sentAt = timeline.now;
  const respondMs = random.between(Math.ceil(handler.respondMs / 2), handler.respondMs);
  const travelMs = random.between(0, Math.min(respondMs - 1, LONGEST_TRAVEL_MS));
  let request: Request | undefined;
  let isOpen = true;

  function end(result: AttemptResult): void {
    if (!isOpen) return;
    isOpen = false;
    if (request !== undefined) request.endedAt = Math.min(request.endedAt, timeline.now);
    sender.onEnd(result);
  }

  function arrive(): void {
    if (request !== undefined) return;
    const isFailure = fails(world, delivery, handler);
    request = {
      delivery,
      destination,
      owner,
      interruptions,
      sentAt,
      arrivedAt: timeline.now,
      endedAt: Infinity,
      fails: isFailure,
    };
    ledger.addRequest(request);
    world.trace?.("handler", { destinationId: destination.id, seq: delivery.seq, isFailure });
    if (delivery.event.nature === "killer") {
      timeline.after(respondMs - travelMs, () => isOpen && sender.onKilled());
    } else if (isFailure && handler.hangs) {
      const timeoutMs = millis(destination.document.settings.timeout);
      timeline.after(timeoutMs - travelMs, () => end(TIMED_OUT));
    } else {
      timeline.after(respondMs - travelMs, () => end(isFailure ? REFUSED : SUCCEEDED));
    }
  }

  timeline.after(travelMs, arrive);
  return () => {
    // Closing a connection does not call back what has been written to it.
    arrive();
    end(ABORTED);
  };
}
