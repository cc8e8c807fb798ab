import { DAY, millis } from "../../model/units.js";
import type { ReconcileSettings } from "../../providers/stripe/reconcile-settings.js";
import type { ReconcileState } from "../../providers/stripe/reconcile-state.js";

const MONTH = 30 * DAY;
/** Reads are counted by whole days, so a month's count can span this long. */
const COUNTED = MONTH + DAY;
/** This much of the budget is kept for long scans, such as the one after an outage. */
const RESERVE = 0.1;

export function readsIn30Days({ reads }: Pick<ReconcileState, "reads">, now: number): number {
  const first = Math.floor((now - MONTH) / DAY);
  return Object.entries(reads).reduce((sum, [day, n]) => (Number(day) >= first ? sum + n : sum), 0);
}

/**
 * The time that one read costs: waiting this long for each read uses exactly the budget, less the
 * reserve.
 */
function priceOf({ readBudget }: ReconcileSettings): number {
  return COUNTED / (readBudget * (1 - RESERVE));
}

export function countRead(state: ReconcileState, settings: ReconcileSettings, now: number): void {
  const today = Math.floor(now / DAY);
  const recent = Object.entries(state.reads).filter(([day]) => Number(day) >= today - 30);
  state.reads = { ...Object.fromEntries(recent), [today]: (state.reads[today] ?? 0) + 1 };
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
