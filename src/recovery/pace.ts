/** How fast a job feeds a destination's queue, so that new events never wait behind much of it. */

import { type Destination, isHeld } from "../model/settings/destination.js";
import { millis, SECOND } from "../model/units.js";

export const STEP_EVERY_MS = 25;
const LONGEST_WAIT_MS = 1000;
const WIDEST = 1000;

/**
 * A job's window is how many of its deliveries may wait in the queue untried. The narrowest keeps
 * the destination busy, yet lets a new event through soon.
 */
export function narrowestWindow({ document: { settings } }: Destination): number {
  // A held destination drains nothing. The widest window lets a small job finish, and leaves the
  // rest of a large one unqueued, so that it can be cancelled.
  if (isHeld(settings)) return WIDEST;
  const { ordering, concurrency, rateLimit } = settings;
  const byRate = rateLimit ? Math.ceil((rateLimit.count * SECOND) / millis(rateLimit.per)) : WIDEST;
  return Math.min(ordering.mode === "fifo" ? 4 : 2 * concurrency, byRate, WIDEST);
}

/** How a job's work on one destination is paced. */
export interface Pace {
  window: number | undefined;
  /** It doubles while the steps find the window full. */
  waitMs: number;
  dueAt: number;
}

export const FIRST_PACE: Pace = { window: undefined, waitMs: STEP_EVERY_MS, dueAt: 0 };

export function windowOf(pace: Pace, narrowest: number): number {
  return Math.max(narrowest, pace.window ?? 0);
}

/** The pace after a step that found `untried` in the queue, and added `items`. */
export function nextPace(
  pace: Pace,
  narrowest: number,
  { untried, items, startedAt }: { untried: number; items: number; startedAt: number },
): Pace {
  const window = windowOf(pace, narrowest);
  // Double the window if the destination emptied it since the last step; otherwise shrink it
  // slowly.
  const next = untried === 0 && pace.window !== undefined ? window * 2 : Math.floor(window * 0.9);
  const waitMs = items > 0 ? STEP_EVERY_MS : Math.min(2 * pace.waitMs, LONGEST_WAIT_MS);
  const widened = narrowest < WIDEST ? Math.min(next, WIDEST) : undefined;
  return { window: widened, waitMs, dueAt: startedAt + waitMs };
}
