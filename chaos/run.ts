import { setMaxListeners } from "node:events";
import { messageOf } from "../src/model/errors.js";
import { holdCalm } from "./calm.js";
import { faultKinds } from "./faults.js";
import { auditHistory, drain } from "./history.js";
import { Operator } from "./operator.js";
import { Random } from "./random.js";
import { figuresOf, type Report, tallyFaults } from "./report.js";
import { type Engine, type Rig, startRig } from "./rig.js";
import type { Sabotage } from "./sabotage/kinds.js";
import { planFaults } from "./schedule.js";
import { storm } from "./storm.js";
import { verdict } from "./verdict.js";
import { until } from "./waiting.js";

const PROGRESS_EVERY_MS = 5000;

export interface Plan {
  engine: Engine;
  events: number;
  faults: number;
  seed: number;
  sabotage: Sabotage[];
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
  const operator = new Operator(rig, seed, signal);
  const operating = operator.work().catch(control.fail);
  const calm = (): Promise<void> => {
    say("a calm, to judge the delay of healthy traffic");
    return holdCalm(rig, signal);
  };
  const outcomes = await storm(rig, { events, faults, calm, say, ...control });
  say("the faults are over; waiting for the backlog");
  operator.dismiss();
  await operating;
  await until(() => sender.outstanding === 0, signal);
  await drain(rig, signal);
  const history = await auditHistory(rig);
  return {
    engine,
    nodes: nodes.length,
    seed,
    sabotage,
    seconds: Math.round((performance.now() - startedAt) / 1000),
    ...figuresOf(ledger),
    copiesSent: sender.copies,
    unavailable: sender.total("unavailable"),
    noResponse: sender.total("broken"),
    takenOver: nodes.reduce((sum, node) => sum + node.tookOver, 0),
    ...tallyFaults(kinds, outcomes),
    ...verdict(ledger, history, { asked: plan.faults, outcomes }),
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
    return `${rig.ledger.acknowledged} acknowledged and ${rig.ledger.arrived} arrived`;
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
    // The operator may still be at work if the run has thrown.
    fail(new Error("the run is over"));
    clearInterval(ticker);
    clearTimeout(deadline);
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  }
}
