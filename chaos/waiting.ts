import { setTimeout as sleep } from "node:timers/promises";

const POLL_MS = 5;

export function pause(ms: number, signal: AbortSignal): Promise<void> {
  return sleep(ms, undefined, { signal });
}

/** Returns false if the time ran out first. */
export async function until(
  condition: () => boolean,
  signal: AbortSignal,
  withinMs = Infinity,
): Promise<boolean> {
  const giveUpAt = performance.now() + withinMs;
  while (!condition()) {
    if (performance.now() > giveUpAt) return false;
    await pause(POLL_MS, signal);
  }
  return true;
}
