/**
 * Finds the customers whose events fail while others' succeed. Their failures say nothing about the
 * handler, and their events must not fill its slots.
 */
import { MINUTE } from "../../model/units.js";

const FAILURES_IN_A_ROW = 5;
/** A success shows for this long that the handler is up. */
const EVIDENCE_LASTS_MS = MINUTE;
const MOST_FOLLOWED = 256;

export interface Customers {
  /** Each customer's failed first attempts since their last success, and when they reached `FAILURES_IN_A_ROW`. */
  streaks: Map<string, { failures: number; reachedAt: number }>;
  /** When the newest attempt that succeeded was started. */
  provenAt: number;
}

export function newCustomers(): Customers {
  return { streaks: new Map(), provenAt: -Infinity };
}

export function noteFailure({ streaks }: Customers, id: string | null, uptime: number): void {
  if (id === null) return;
  const streak = streaks.get(id) ?? { failures: 0, reachedAt: Infinity };
  if (++streak.failures === FAILURES_IN_A_ROW) streak.reachedAt = uptime;
  // The customer who failed longest ago is first in the map, and makes room.
  streaks.delete(id);
  streaks.set(id, streak);
  while (streaks.size > MOST_FOLLOWED) streaks.delete(streaks.keys().next().value as string);
}

export function noteSuccess(customers: Customers, id: string | null, startedAt: number): void {
  customers.provenAt = Math.max(customers.provenAt, startedAt);
  if (id !== null) customers.streaks.delete(id);
}

/** For the few customers whose events opened a breaker, perhaps on other nodes, that a success has now closed. */
export function blame({ streaks }: Customers, ids: string[]): void {
  for (const id of ids) streaks.set(id, { failures: FAILURES_IN_A_ROW, reachedAt: -Infinity });
}

/** The success must have started after the failures, or it could be the last one before an outage. */
export function isTroubled(customers: Customers, id: string | null, uptime: number): boolean {
  const streak = id === null ? undefined : customers.streaks.get(id);
  if (streak === undefined) return false;
  const { provenAt } = customers;
  return provenAt >= streak.reachedAt && uptime - provenAt < EVIDENCE_LASTS_MS;
}
