import type { Strike } from "./faults.js";
import type { Rig } from "./rig.js";
import type { PlannedFault } from "./schedule.js";
import { pause, until } from "./waiting.js";

const BURST_SHARE = 0.7;
const TRICKLE_STEPS = 20;
/** A fault that lasts longer overlaps the ones after it. */
const LONGEST_TRICKLE_MS = 1000;
/** How much longer a fault that has met no traffic is held: another may have stalled it. */
const HOLD_FOR_HARM_MS = 15_000;
const FEED_EVENTS = 10;
const FEED_EVERY_MS = 100;
const MOST_TRIES = 4;
const CALM_EVERY_FAULTS = 80;

export interface Outcome {
  name: string;
  hit: boolean;
}

interface StormPlan {
  events: number;
  faults: PlannedFault[];
  holdMs?: number;
  signal: AbortSignal;
  /** Runs before the first fault, and now and then between two, while none is in force. */
  calm(): Promise<void>;
  say(message: string): void;
  fail(error: Error): void;
}

/** Holds a fault that has met no traffic, and sends it some. Returns whether it met any. */
async function awaitHarm(rig: Rig, isHit: () => boolean, plan: StormPlan): Promise<boolean> {
  const giveUpAt = performance.now() + (plan.holdMs ?? HOLD_FOR_HARM_MS);
  while (!isHit() && performance.now() < giveUpAt) {
    rig.sender.add(Array.from({ length: FEED_EVENTS }, () => ({ stream: "plain" })));
    await until(isHit, plan.signal, FEED_EVERY_MS);
  }
  return isHit();
}

async function inflict(
  rig: Rig,
  fault: PlannedFault,
  strike: Strike,
  plan: StormPlan,
): Promise<boolean> {
  const before = strike.harm();
  const recordEnd = rig.ledger.recordFault(fault.kind.effect);
  await strike.begin();
  await pause(fault.lastsMs, plan.signal);
  const hit = await awaitHarm(rig, () => strike.harm() > before, plan);
  await strike.end();
  recordEnd();
  return hit;
}

/**
 * Gives each fault an equal share of the events. Most go as a burst, in the middle of which the
 * fault begins; the rest trickle in while it lasts. Resolves once every fault has ended.
 */
export async function storm(rig: Rig, plan: StormPlan): Promise<Outcome[]> {
  const { sender } = rig;
  const { events, faults, signal, say } = plan;
  const share = events / faults.length;
  const outcomes: Outcome[] = [];
  const struck = new Map<object, Promise<void>>();

  async function run(number: number, fault: PlannedFault, strike: Strike): Promise<void> {
    const { name } = fault.kind;
    say(`fault ${number} of ${faults.length}: ${name}, ${strike.where}`);
    for (let tries = 1; tries <= MOST_TRIES; tries++) {
      const hit = await inflict(rig, fault, strike, plan);
      outcomes.push({ name, hit });
      if (hit) break;
      say(`fault ${number} met no traffic in try ${tries} of ${MOST_TRIES}`);
    }
    struck.delete(strike.part);
  }

  try {
    await plan.calm();
    for (const [index, fault] of faults.entries()) {
      if (index > 0 && index % CALM_EVERY_FAULTS === 0) {
        await Promise.all(struck.values());
        await plan.calm();
      }
      const freeStrike = (): Strike | undefined => fault.strikes.find((it) => !struck.has(it.part));
      await until(() => freeStrike() !== undefined, signal);
      const strike = freeStrike() as Strike;

      // Counted in 200s, so a fault never lands on a gateway that is still down from the last,
      // and on a slow machine the faults cannot run ahead and leave the later events in peace.
      const strikeAt = Math.floor(share * (index + BURST_SHARE * fault.after));
      sender.releaseUpTo(share * (index + BURST_SHARE));
      await until(() => sender.acknowledged >= strikeAt, signal);
      struck.set(strike.part, run(index + 1, fault, strike).catch(plan.fail));

      for (let step = 1; step <= TRICKLE_STEPS; step++) {
        await pause(Math.min(fault.lastsMs, LONGEST_TRICKLE_MS) / TRICKLE_STEPS, signal);
        const sent = BURST_SHARE + ((1 - BURST_SHARE) * step) / TRICKLE_STEPS;
        sender.releaseUpTo(share * (index + sent));
      }
    }
    sender.releaseUpTo(events);
  } finally {
    // A fault that is ending starts processes, and the clean-up must come after that.
    await Promise.all(struck.values());
  }
  signal.throwIfAborted();
  return outcomes;
}
