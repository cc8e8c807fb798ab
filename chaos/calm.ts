import { AFTERMATH_MS, SLOWEST_MS, UNTOUCHED_STREAMS } from "./checks/delay.js";
import { type EventRecord, isOwed } from "./ledger.js";
import type { Rig } from "./rig.js";
import { pause, until } from "./waiting.js";

/** Ten times what opens the breaker, and twice the destination's concurrency. */
const FAILING_EVENTS = 200;
/** Nodes that have just started first have to share out each destination's slots. */
const WARM_UP_STEPS = 15;
const TIMED_STEPS = 80;
const STEP_MS = 100;
/** A few events that wait for a retry are no backlog. */
const SMALL_BACKLOG = 50;
const LONGEST_RECOVERY_MS = 240_000;
/** Counting a long backlog more often would slow the receiver, which shares this process. */
const COUNT_EVERY_MS = 1000;

/** Waits until the last fault can excuse nothing, and the bursts' backlog is gone. */
async function recover({ ledger }: Rig, signal: AbortSignal): Promise<void> {
  const clearAt = Math.max(...ledger.faults.map((fault) => fault.until)) + AFTERMATH_MS;
  await until(() => ledger.now() > clearAt, signal);
  const giveUpAt = ledger.now() + LONGEST_RECOVERY_MS;
  let owed = [...ledger.events.values()].filter(isOwed);
  while (owed.length > SMALL_BACKLOG && ledger.now() < giveUpAt) {
    await pause(COUNT_EVERY_MS, signal);
    owed = owed.filter(isOwed);
  }
}

/** Sends each untouched stream an event at every step. */
async function trickle(
  rig: Rig,
  steps: number,
  paced: boolean,
  signal: AbortSignal,
): Promise<void> {
  const sent: EventRecord[] = [];
  for (let step = 0; step < steps; step++) {
    sent.push(...rig.sender.add(UNTOUCHED_STREAMS.map((stream) => ({ stream, paced }))));
    await pause(STEP_MS, signal);
  }
  await until(() => sent.every((event) => event.acknowledgedAt !== undefined), signal);
  await until(() => !sent.some(isOwed), signal, SLOWEST_MS + STEP_MS);
}

/**
 * A spell with no fault. The failing customer sends a pile of events, and healthy ones follow at an
 * easy pace, to the same destination and to the second project.
 */
export async function holdCalm(rig: Rig, signal: AbortSignal): Promise<void> {
  await recover(rig, signal);
  await trickle(rig, WARM_UP_STEPS, false, signal);
  await rig.sender.send(
    Array.from({ length: FAILING_EVENTS }, () => ({ stream: "plain", fails: true })),
  );
  await trickle(rig, TIMED_STEPS, true, signal);
}
