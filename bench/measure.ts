import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { messageOf } from "../src/model/errors.js";
import type { Contender, Running } from "./contenders.js";
import { signedEvents } from "./events.js";
import { Ledger, type Trip } from "./ledger.js";
import { startReceiver } from "./receiver.js";
import { Sender } from "./sender.js";
import { latencyOf, type Measurement, rateOf } from "./statistics.js";

export const TRICKLE = { perSecond: 200, seconds: 5 };
const WARM_UP_EVENTS = 2000;
const PROGRESS_EVERY_MS = 2000;

export interface Plan {
  events: number;
  deadlineSeconds: number;
  interrupted: AbortSignal;
  say(message: string): void;
}

/** One run of one contender, in a fresh process and folder. Throws at the first wrong outcome. */
export async function measure(contender: Contender, plan: Plan): Promise<Measurement> {
  const failure = new AbortController();
  const fail = (error: Error): void => failure.abort(error);
  const signal = AbortSignal.any([failure.signal, plan.interrupted]);
  const aborted = new Promise((resolve) => signal.addEventListener("abort", resolve));

  const secret = `whsec_${randomBytes(24).toString("hex")}`;
  const ledger = new Ledger(fail);
  const receiver = await startReceiver((body) => ledger.recordArrival(body), fail);
  const folder = mkdtempSync(join(tmpdir(), "hookledger-bench-"));
  const deadline = setTimeout(() => {
    fail(new Error(`not done within ${plan.deadlineSeconds} s (--deadline): ${ledger.progress()}`));
  }, plan.deadlineSeconds * 1000);

  async function phase(name: string, url: URL, count: number, perSecond?: number): Promise<Trip[]> {
    plan.say(`${name} of ${count} events`);
    const { trips, done } = ledger.begin(signedEvents(count, url, secret, contender.types));
    const sender = new Sender(ledger, fail);
    const progress = setInterval(() => plan.say(ledger.progress()), PROGRESS_EVERY_MS);
    try {
      await Promise.race([sender.open(url), aborted]);
      signal.throwIfAborted();
      if (perSecond === undefined) sender.burst(trips);
      else sender.trickle(trips, perSecond).catch(fail);
      await Promise.race([done, aborted]);
      signal.throwIfAborted();
      return trips;
    } finally {
      clearInterval(progress);
      sender.close();
    }
  }

  let running: Running | undefined;
  try {
    running = await contender.start({ folder, secret, forwardTo: receiver.url, signal, fail });
    const url = running.ingestUrl;
    const { perSecond, seconds } = TRICKLE;
    const { readyMs } = running;
    const idleRssMiB = running.rssMiB("now");
    await phase("warm-up", url, Math.min(WARM_UP_EVENTS, plan.events));
    const burst = await phase("burst", url, plan.events);
    const trickle = await phase("trickle", url, perSecond * seconds, perSecond);
    return {
      deliveredPerSecond: rateOf(burst),
      burst: latencyOf(burst),
      trickle: latencyOf(trickle),
      duplicates: ledger.duplicates,
      peakRssMiB: running.rssMiB("peak"),
      idleRssMiB,
      readyMs,
    };
  } catch (error) {
    throw new Error(`${contender.name}: ${messageOf(error)}`, { cause: error });
  } finally {
    clearTimeout(deadline);
    await running?.stop();
    receiver.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
