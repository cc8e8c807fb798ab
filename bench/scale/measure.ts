import type { Trip } from "../ledger.js";
import { WARM_UP_EVENTS } from "../measure.js";
import { latencyOf, median, rateOf } from "../statistics.js";
import type { Trial } from "../trial.js";
import { rssMiB } from "../usage.js";
import { Backlog } from "./backlog.js";
import { storedBytes } from "./disk.js";
import { type Landmark, timeLookUps } from "./look-ups.js";

export interface Size {
  events: number;
  seconds: number;
  burst: number;
}

const RUNS = 3;
const STEPS = 100;

async function medianOfRuns(run: () => Promise<number>): Promise<number> {
  const figures: number[] = [];
  for (let count = 0; count < RUNS; count++) figures.push(await run());
  return median(figures);
}

/** Fills the store at an even pace. */
async function soak(
  { running, ledger, send }: Trial,
  { events, seconds }: Size,
  say: (message: string) => void,
): Promise<{ landmarks: Landmark[]; figures: object }> {
  const landmarks: Landmark[] = [];
  const rssMiBByTenth: (number | null)[] = [];
  const responseP99s: number[] = [];
  const startedAt = performance.now();
  for (let step = 1; step <= STEPS; step++) {
    const { trips } = await send(Math.ceil(events / STEPS), events / seconds);
    ledger.forget();
    const { id, data } = JSON.parse((trips[0] as Trip).body.toString());
    landmarks.push({ id, customer: data.object.customer });
    responseP99s.push(latencyOf(trips).responseP99Ms);
    const rss = rssMiB(running.pid, "now");
    if (step % (STEPS / 10) === 0) rssMiBByTenth.push(rss);
    say(`soak ${step}%, ${rss?.toFixed(0)} MiB`);
  }
  const figures = {
    seconds: (performance.now() - startedAt) / 1000,
    rssMiBByTenth,
    responseP99Ms: { medianStep: median(responseP99s), worstStep: Math.max(...responseP99s) },
  };
  return { landmarks, figures };
}

/** The same bursts and drains before and after the store and the queue are filled. */
export async function measureAtScale(
  trial: Trial,
  size: Size,
  say: (message: string) => void,
): Promise<object> {
  const backlog = new Backlog(trial);
  const burst = async (): Promise<number> => rateOf((await trial.send(size.burst)).trips);
  try {
    say("bursts into an empty store");
    await trial.send(Math.min(WARM_UP_EVENTS, size.burst));
    const bytesBefore = await storedBytes(trial);
    const emptyRate = await medianOfRuns(burst);
    const bytesAnEvent = ((await storedBytes(trial)) - bytesBefore) / (RUNS * size.burst);
    say("draining a short queue");
    const shortDrain = await medianOfRuns(async () => {
      await backlog.gatherDuring(burst);
      return backlog.drain(size.burst);
    });

    let soaked = { landmarks: [] as Landmark[], figures: {} };
    await backlog.gatherDuring(async () => (soaked = await soak(trial, size, say)));

    say("look-ups");
    const lookUpMs = await timeLookUps(trial.running, soaked.landmarks);
    say("bursts into the full store");
    const fullRate = await medianOfRuns(burst);
    say("draining the long queue");
    const longDrain = await medianOfRuns(() => backlog.drain(size.burst));
    return {
      burstPerSecond: { empty: emptyRate, full: fullRate, ratio: fullRate / emptyRate },
      drainPerSecond: { short: shortDrain, long: longDrain, ratio: longDrain / shortDrain },
      bytesAnEvent,
      soak: soaked.figures,
      peakRssMiB: rssMiB(trial.running.pid, "peak"),
      lookUpMs,
    };
  } finally {
    backlog.close();
  }
}
