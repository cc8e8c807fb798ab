import type { Contender } from "./contenders.js";
import { latencyOf, type Measurement, rateOf } from "./statistics.js";
import { type Plan, withTrial } from "./trial.js";
import { rssMiB } from "./usage.js";

export const TRICKLE = { perSecond: 200, seconds: 5 };
export const WARM_UP_EVENTS = 5000;

export function measure(contender: Contender, events: number, plan: Plan): Promise<Measurement> {
  return withTrial(contender, plan, async ({ running: { pid, readyMs }, ledger, send }) => {
    const idleRssMiB = rssMiB(pid, "now");
    plan.say("warming up");
    await send(Math.min(WARM_UP_EVENTS, events));
    plan.say(`a burst of ${events} events`);
    const burst = await send(events);
    plan.say(`${TRICKLE.perSecond} events a second`);
    const trickle = await send(TRICKLE.perSecond * TRICKLE.seconds, TRICKLE.perSecond);
    return {
      deliveredPerSecond: rateOf(burst.trips),
      burst: latencyOf(burst.trips),
      trickle: latencyOf(trickle.trips),
      ownCpuUs: burst.cpu.own,
      serverCpuUs: burst.cpu.server,
      duplicates: ledger.duplicates,
      peakRssMiB: rssMiB(pid, "peak"),
      idleRssMiB,
      readyMs,
    };
  });
}
