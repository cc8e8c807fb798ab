import { setMaxListeners } from "node:events";
import { messageOf } from "../src/model/errors.js";
import { countDeliveries, drain } from "./backlog.js";
import { faultKinds } from "./faults.js";
import { Random } from "./random.js";
import { type Report, tallyFaults, verdict } from "./report.js";
import { type Engine, type Rig, startRig } from "./rig.js";
import { planFaults } from "./schedule.js";
import { storm } from "./storm.js";
import { until } from "./waiting.js";

const PROGRESS_EVERY_MS = 5000;

export interface Plan {
  engine: Engine;
  events: number;
  faults: number;
  seed: number;
  sabotage: boolean;
  deadlineSeconds: number;
  interrupted: AbortSignal;
  say(message: string): void;
}

interface Control {
  signal: AbortSignal;
  fail(error: Error): void;
}

async function exercise(rig: Rig, plan: Plan, control: Control): Promise<Report> {
  const { engine, events, seed, sabotage, say } = plan;
  const { ledger, sender, nodes } = rig;
  const { signal } = control;
  const startedAt = performance.now();
  const kinds = await faultKinds(rig);
  const faults = planFaults(kinds, plan.faults, new Random(seed, "faults"));
  const outcomes = await storm(rig, { events, faults, say, ...control });
  say("the faults are over; waiting for the backlog");
  await until(() => sender.outstanding === 0, signal);
  const pending = await drain(rig, signal);
  const failed = await countDeliveries(rig, "failed", signal);
  const delivered = await countDeliveries(rig, "delivered", signal);
  return {
    engine,
    nodes: nodes.length,
    seed,
    sabotage,
    seconds: Math.round((performance.now() - startedAt) / 1000),
    acknowledged: ledger.acknowledged,
    arrived: ledger.arrived,
    repeats: ledger.repeats,
    copiesSent: sender.copies,
    unavailable: sender.total("unavailable"),
    noResponse: sender.total("broken"),
    takenOver: nodes.reduce((sum, node) => sum + node.tookOver, 0),
    ...tallyFaults(kinds, outcomes),
    ...verdict(ledger, { pending, failed, delivered }),
  };
}

/** One run on one engine. A broken promise is in the report; a run that cannot finish throws. */
export async function runChaos(plan: Plan): Promise<Report> {
  const failure = new AbortController();
  const fail = (error: Error): void => failure.abort(error);
  const signal = AbortSignal.any([failure.signal, plan.interrupted]);
  setMaxListeners(0, signal);
  const cleanUps: (() => unknown)[] = [];
  let rig: Rig | undefined;

  function progress(): string {
    if (rig === undefined) return "starting";
    return `${rig.ledger.acknowledged} acknowledged and ${rig.ledger.arrived} arrived of ${plan.events}`;
  }
  const ticker = setInterval(() => plan.say(progress()), PROGRESS_EVERY_MS);
  const deadline = setTimeout(() => {
    fail(new Error(`not done within ${plan.deadlineSeconds} s (--deadline): ${progress()}`));
  }, plan.deadlineSeconds * 1000);

  try {
    rig = await startRig({ ...plan, signal, fail, defer: (cleanUp) => cleanUps.push(cleanUp) });
    return await exercise(rig, plan, { signal, fail });
  } catch (error) {
    const cause = signal.aborted ? signal.reason : error;
    throw new Error(`${plan.engine}, seed ${plan.seed}: ${messageOf(cause)}`, { cause });
  } finally {
    clearInterval(ticker);
    clearTimeout(deadline);
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  }
}
