/** The wait behind `trigger`'s `late`: an event is kept back until the handlers have had the later ones. */

import { setTimeout as sleep } from "node:timers/promises";
import type { Arrival } from "../../intake/event-row.js";
import { conflict } from "../../model/errors.js";
import type { DeliveryRecord } from "../../model/records/delivery.js";
import { formatDuration, MINUTE, millis, SECOND } from "../../model/units.js";
import type { SourcesContext } from "../context.js";
import { destinationsOf } from "./destinations-of.js";

/** The caller's request stays open for the whole wait. */
const LONGEST_HOLD_MS = 10 * MINUTE;
/** How long after the hold the handlers have to take the events. */
const PATIENCE_MS = 30 * SECOND;
const FIRST_POLL_MS = 25;
const SLOWEST_POLL_MS = 500;
const MOST_DELIVERIES = 1000;

/** The longest key-order hold among the enabled destinations that will take these events. */
export function longestHold(admin: SourcesContext, arrivals: Arrival[]): number {
  let longest = 0;
  for (const { destination } of arrivals.flatMap((arrival) => destinationsOf(admin, arrival))) {
    const { ordering, status } = destination.document.settings;
    if (ordering.mode !== "key" || status !== "enabled") continue;
    if (millis(ordering.hold) > LONGEST_HOLD_MS) {
      throw conflict(
        "hold_too_long",
        `A late event must outwait the "ordering.hold" of "${destination.name}", which is ${ordering.hold}. Lower it to ${formatDuration(LONGEST_HOLD_MS)} or less for this test.`,
      );
    }
    longest = Math.max(longest, millis(ordering.hold));
  }
  return longest;
}

async function readDeliveries(
  { store }: SourcesContext,
  projectId: number,
  eventIds: string[],
): Promise<DeliveryRecord[]> {
  const deliveries: DeliveryRecord[] = [];
  for (const eventId of eventIds) {
    const page = await store.history.listDeliveries(projectId, { eventId, limit: MOST_DELIVERIES });
    deliveries.push(...page.data);
  }
  return deliveries;
}

/**
 * Whether any first attempt can still be expected soon. Retries are not awaited, since a handler
 * may well fail until it has the late event.
 */
function isMoving(
  { catalog }: SourcesContext,
  projectId: number,
  deliveries: DeliveryRecord[],
): boolean {
  const failing = deliveries.filter(({ error }) => error !== null).map(({ id }) => id);
  return deliveries.some(({ status, attemptCount, blockedBy, destination }) => {
    if (status !== "pending" || attemptCount > 0) return false;
    if (blockedBy !== null && failing.includes(blockedBy)) return false;
    const settings = catalog.find("destination", projectId, destination)?.document.settings;
    return settings?.status === "enabled";
  });
}

interface Sent {
  projectId: number;
  eventIds: string[];
  holdMs: number;
}

/**
 * Waits until the hold has passed and the events have been tried, or the caller has left. Returns
 * how many of their deliveries no handler has taken.
 */
export async function outwait(
  admin: SourcesContext,
  { projectId, eventIds, holdMs }: Sent,
  signal: AbortSignal,
): Promise<number> {
  const { clock } = admin;
  const heldUntil = clock.now() + holdMs;
  for (let pause = FIRST_POLL_MS; ; pause = Math.min(2 * pause, SLOWEST_POLL_MS)) {
    const deliveries = await readDeliveries(admin, projectId, eventIds);
    const until = heldUntil + (isMoving(admin, projectId, deliveries) ? PATIENCE_MS : 0);
    if (signal.aborted || clock.now() >= until) {
      return deliveries.filter(({ status }) => status !== "delivered" && status !== "skipped")
        .length;
    }
    await sleep(pause);
  }
}
