import type { RetrySettings } from "./destination.js";
import { DAY, HOUR, MINUTE, millis, SECOND } from "./units.js";

/** Doubles from 5 s up to 6 h, and stops at three days. */
function liveDelays(): number[] {
  const delays: number[] = [];
  let left = 3 * DAY;
  for (let delay = 5 * SECOND; left > 0; delay = Math.min(delay * 2, 6 * HOUR)) {
    delays.push(Math.min(delay, left));
    left -= delay;
  }
  return delays;
}

const PRESETS = { live: liveDelays(), sandbox: [MINUTE, 30 * MINUTE, 3 * HOUR] };
const JITTER = 0.1;

/** How far a delivery is through its schedule. */
export interface Progress {
  /** Retries used so far. */
  retries: number;
  /** When the schedule ends; null before the first attempt. */
  expiresAt: number | null;
}

export interface Failure {
  startedAt: number;
  endedAt: number;
  livemode: boolean | null;
  retryAfter: string | undefined;
  /** From 0 to 1. */
  random: number;
}

export function retryDelays(retry: RetrySettings, livemode: boolean | null): number[] {
  if (retry.delays !== undefined) return retry.delays.map(millis);
  const sandbox = retry.preset === "sandbox" || (retry.preset === "auto" && livemode === false);
  return sandbox ? PRESETS.sandbox : PRESETS.live;
}

/** Milliseconds to wait, from a count of seconds or an HTTP date. Zero if it is neither. */
export function parseRetryAfter(header: string | undefined, now: number): number {
  const text = header?.trim() ?? "";
  if (/^\d+$/.test(text)) return Number(text) * SECOND;
  return text.endsWith("GMT") ? Math.max(0, Date.parse(text) - now || 0) : 0;
}

/** When to try again, or null if the schedule has run out. */
export function planRetry(
  retry: RetrySettings,
  progress: Progress,
  failure: Failure,
): (Progress & { dueAt: number }) | null {
  const delays = retryDelays(retry, failure.livemode);
  const delay = delays[progress.retries];
  if (delay === undefined) return null;
  const expiresAt = progress.expiresAt ?? delays.reduce((sum, d) => sum + d, failure.startedAt);
  // A user's own delays are kept exactly.
  const spread = retry.delays === undefined ? 1 + JITTER * (2 * failure.random - 1) : 1;
  const scheduled = failure.endedAt + Math.round(delay * spread);
  const asked = failure.endedAt + parseRetryAfter(failure.retryAfter, failure.endedAt);
  if (asked > Math.max(scheduled, expiresAt)) {
    // The handler asks for more time than is left: one last try, at the horizon.
    return { dueAt: Math.max(scheduled, expiresAt), retries: delays.length, expiresAt };
  }
  return { dueAt: Math.max(scheduled, asked), retries: progress.retries + 1, expiresAt };
}
