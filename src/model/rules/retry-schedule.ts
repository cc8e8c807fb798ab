import type { RetrySettings } from "../settings/destination.js";
import { DAY, HOUR, MINUTE, millis, SECOND } from "../units.js";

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
  deferMs?: number | undefined;
  /** From 0 to 1. */
  random: number;
}

function retryDelays(retry: RetrySettings, livemode: boolean | null): number[] {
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

export interface Plan extends Progress {
  dueAt: number;
  /** The handler asked for this time, so nothing brings the try forward. */
  firm: boolean;
}

function horizon(delays: number[], progress: Progress, failure: Failure): number {
  return progress.expiresAt ?? delays.reduce((sum, delay) => sum + delay, failure.startedAt);
}

/** When to try again, or null if the schedule has run out. */
export function planRetry(retry: RetrySettings, progress: Progress, failure: Failure): Plan | null {
  const delays = retryDelays(retry, failure.livemode);
  const delay = delays[progress.retries];
  if (delay === undefined) return null;
  const expiresAt = horizon(delays, progress, failure);
  // A user's own delays are kept exactly.
  const spread = retry.delays === undefined ? 1 + JITTER * (2 * failure.random - 1) : 1;
  const scheduled = failure.endedAt + Math.round(delay * spread);
  const asked = failure.endedAt + parseRetryAfter(failure.retryAfter, failure.endedAt);
  const firm = asked > failure.endedAt;
  if (asked > Math.max(scheduled, expiresAt)) {
    // The handler asks for more time than is left: one last try, at the horizon.
    return { dueAt: Math.max(scheduled, expiresAt), retries: delays.length, expiresAt, firm };
  }
  return { dueAt: Math.max(scheduled, asked), retries: progress.retries + 1, expiresAt, firm };
}

/**
 * Plans the next attempt without using up a retry, as when the handler defers. The delivery still expires when its schedule ends.
 */
export function planWithoutRetry(
  retry: RetrySettings,
  progress: Progress,
  failure: Failure,
): Plan | null {
  const expiresAt = horizon(retryDelays(retry, failure.livemode), progress, failure);
  if (failure.endedAt >= expiresAt) return null;
  const wait = failure.deferMs ?? parseRetryAfter(failure.retryAfter, failure.endedAt);
  const dueAt = Math.min(failure.endedAt + wait, expiresAt);
  return { dueAt, retries: progress.retries, expiresAt, firm: wait > 0 };
}

/** A breaker's failed trial uses up no retry. The delivery waits as long as it last did, so that trials rotate. */
export function planAfterTrial(
  retry: RetrySettings,
  progress: Progress,
  failure: Failure,
): Plan | null {
  const plan = planWithoutRetry(retry, progress, failure);
  if (plan === null || plan.firm) return plan;
  const delay = retryDelays(retry, failure.livemode)[Math.max(0, progress.retries - 1)] ?? 0;
  return { ...plan, dueAt: Math.min(failure.endedAt + delay, plan.expiresAt ?? Infinity) };
}
