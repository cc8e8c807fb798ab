import { setTimeout as sleep } from "node:timers/promises";
import { type Receiver, startReceiver } from "../receiver.js";
import type { Trial } from "../trial.js";
import { callAdmin } from "./admin.js";

const PATH = "/destinations/backlog";

/** A second destination, paused, in which pending deliveries gather. */
export class Backlog {
  #onArrival = (): void => {};
  #receiver: Receiver | undefined;

  constructor(private readonly trial: Trial) {}

  async gatherDuring(work: () => Promise<unknown>): Promise<void> {
    const { stage, running } = this.trial;
    this.#receiver ??= await startReceiver(() => this.#onArrival(), stage.fail);
    const settings = { url: this.#receiver.url, sources: ["stripe"], status: "paused" };
    await callAdmin(running, "PUT", PATH, settings);
    await work();
    await callAdmin(running, "PATCH", PATH, { eventTypes: ["none"] });
  }

  /** Lets `count` deliveries go, and returns their rate, from the first arrival to the last. */
  async drain(count: number): Promise<number> {
    const { stage, running } = this.trial;
    const arrivals: number[] = [];
    this.#onArrival = () => void arrivals.push(performance.now());
    await callAdmin(running, "PATCH", PATH, { status: "enabled" });
    while (arrivals.length < count) await sleep(20, undefined, { signal: stage.signal });
    await callAdmin(running, "PATCH", PATH, { status: "paused" });
    return (count * 1000) / ((arrivals[count - 1] as number) - (arrivals[0] as number));
  }

  close(): void {
    this.#receiver?.close();
  }
}
