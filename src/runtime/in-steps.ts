import { setTimeout as sleep } from "node:timers/promises";
import type { Routine } from "./routine.js";

/**
 * Repeats `step` until it returns false, and leaves half of the store's time to the events that are
 * arriving. Returns false if it ended early, at a stop or because another node leads this work.
 */
export async function inSteps(
  routine: Routine,
  leads: () => Promise<boolean>,
  step: () => Promise<boolean>,
): Promise<boolean> {
  while (routine.active && (await leads())) {
    const startedAt = performance.now();
    if (!(await step())) return true;
    await sleep(performance.now() - startedAt);
  }
  return false;
}
