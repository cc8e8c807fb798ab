import { withOneMoreRead } from "../../model/rules/reads.js";
import { DAY, millis } from "../../model/units.js";
import type { ReconcileSettings } from "../../providers/stripe/reconcile-settings.js";
import type { ReconcileState } from "../../providers/stripe/reconcile-state.js";

const MONTH = 30 * DAY;
/** Reads are counted by whole days, so a month's count can span this long. */
const COUNTED = MONTH + DAY;
/** This much of the budget is kept for long scans, such as the one after an outage. */
const RESERVE = 0.1;

/**
 * The time that one read costs: waiting this long for each read uses exactly the budget, less the
 * reserve.
 */
function priceOf({ readBudget }: ReconcileSettings): number {
  return COUNTED / (readBudget * (1 - RESERVE));
}

export function countRead(state: ReconcileState, settings: ReconcileSettings, now: number): void {
  state.reads = withOneMoreRead(state.reads, now);
  // A token bucket kept as a time: unused budget builds up as credit, to at most the reserve.
  state.paidUntil = Math.max(state.paidUntil, now - MONTH * RESERVE) + priceOf(settings);
}

/**
 * When to scan next: after `every`, or later if scans of `leastReads` would exceed the budget at
 * that rate, and never before `paidUntil`.
 */
export function nextScanAt(
  state: ReconcileState,
  settings: ReconcileSettings,
  leastReads: number,
  now: number,
): number {
  const wait = Math.max(millis(settings.every), leastReads * priceOf(settings));
  return Math.ceil(Math.max(now + wait, state.paidUntil));
}
