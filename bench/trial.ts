import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { messageOf } from "../src/model/errors.js";
import type { Contender, Running, Stage } from "./contenders.js";
import { signedEvents } from "./events.js";
import { Ledger, type Trip } from "./ledger.js";
import { startReceiver } from "./receiver.js";
import { Sender } from "./sender.js";
import { cpuMs } from "./usage.js";

const PROGRESS_EVERY_MS = 2000;

export interface Plan {
  deadlineSeconds: number;
  profile?: string | undefined;
  interrupted: AbortSignal;
  say(message: string): void;
}

export interface Sent {
  trips: Trip[];
  /** Microseconds of processor time for each event. */
  cpu: { own: number; server: number };
}

export interface Trial {
  stage: Stage;
  running: Running;
  ledger: Ledger;
  /** Resolves when all are acknowledged and delivered. With no rate, they go as fast as they are acknowledged. */
  send(count: number, perSecond?: number): Promise<Sent>;
}

/** One contender, in a fresh process and folder. Throws at the first wrong outcome. */
export async function withTrial<Result>(
  contender: Contender,
  plan: Plan,
  work: (trial: Trial) => Promise<Result>,
): Promise<Result> {
  const failure = new AbortController();
  const fail = (error: Error): void => failure.abort(error);
  const signal = AbortSignal.any([failure.signal, plan.interrupted]);
  const aborted = new Promise((resolve) => signal.addEventListener("abort", resolve));

  const secret = `whsec_${randomBytes(24).toString("hex")}`;
  const ledger = new Ledger(fail);
  const receiver = await startReceiver((body) => ledger.recordArrival(body), fail);
  const folder = mkdtempSync(join(tmpdir(), "hookledger-bench-"));
  const stage = { folder, secret, forwardTo: receiver.url, profile: plan.profile, signal, fail };
  const deadline = setTimeout(() => {
    fail(new Error(`not done within ${plan.deadlineSeconds} s: ${ledger.progress()}`));
  }, plan.deadlineSeconds * 1000);

  async function send(running: Running, count: number, perSecond?: number): Promise<Sent> {
    const { ingestUrl, pid, server } = running;
    const { trips, done } = ledger.begin(signedEvents(count, ingestUrl, secret, contender.types));
    const sender = new Sender(ledger, fail);
    const progress = setInterval(() => perSecond ?? plan.say(ledger.progress()), PROGRESS_EVERY_MS);
    function meter(process: number | undefined): () => number {
      const before = cpuMs(process);
      return () => ((cpuMs(process) - before) * 1000) / count;
    }
    try {
      await Promise.race([sender.open(ingestUrl), aborted]);
      signal.throwIfAborted();
      const [ownCpu, serverCpu] = [meter(pid), meter(server?.process?.pid)];
      if (perSecond === undefined) sender.burst(trips);
      else sender.trickle(trips, perSecond).catch(fail);
      await Promise.race([done, aborted]);
      signal.throwIfAborted();
      return { trips, cpu: { own: ownCpu(), server: serverCpu() } };
    } finally {
      clearInterval(progress);
      sender.close();
    }
  }

  let started: Running | undefined;
  try {
    const running = await contender.start(stage);
    started = running;
    return await work({ stage, running, ledger, send: (...load) => send(running, ...load) });
  } catch (error) {
    throw new Error(`${contender.name}: ${messageOf(error)}`, { cause: error });
  } finally {
    clearTimeout(deadline);
    await started?.stop();
    receiver.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
