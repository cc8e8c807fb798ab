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

export interface Outcome {
  name: string;
  hit: boolean;
}

interface StormPlan {
  events: number;
  faults: PlannedFault[];
  signal: AbortSignal;
  say(message: string): void;
  fail(error: Error): void;
}

async function inflict(strike: Strike, lastsMs: number, signal: AbortSignal): Promise<boolean> {
  const before = strike.harm();
  await strike.begin();
  await pause(lastsMs, signal);
  const hit = await until(() => strike.harm() > before, signal, HOLD_FOR_HARM_MS);
  await strike.end();
  return hit;
}

/**
 * Gives each fault an equal share of the events. Most go as a burst, in the middle of which the
 * fault begins; the rest trickle in while it lasts. Resolves once every fault has ended.
 */
export async function storm({ sender, ledger }: Rig, plan: StormPlan): Promise<Outcome[]> {
  const { events, faults, signal, say } = plan;
  const share = events / faults.length;
  const outcomes: Outcome[] = [];
  const struck = new Map<object, Promise<void>>();

  async function run(number: number, fault: PlannedFault, strike: Strike): Promise<void> {
    const { name } = fault.kind;
    say(`fault ${number} of ${faults.length}: ${name}, ${strike.where}`);
    const hit = await inflict(strike, fault.lastsMs, signal);
    if (!hit) say(`fault ${number} met no traffic, and is not counted`);
    outcomes.push({ name, hit });
    struck.delete(strike.part);
  }

  try {
    for (const [index, fault] of faults.entries()) {
      const freeStrike = (): Strike | undefined => fault.strikes.find((it) => !struck.has(it.part));
      await until(() => freeStrike() !== undefined, signal);
      const strike = freeStrike() as Strike;

      // Counted in 200s, so a fault never lands on a gateway that is still down from the last,
      // and on a slow machine the faults cannot run ahead and leave the later events in peace.
      const strikeAt = Math.floor(share * (index + BURST_SHARE * fault.after));
      sender.releaseUpTo(share * (index + BURST_SHARE));
      await until(() => ledger.acknowledged >= strikeAt, signal);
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
