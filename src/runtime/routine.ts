import { messageOf } from "../model/errors.js";
import type { Log } from "./log.js";

/** Background work that repeats, never overlaps itself, and survives its own failures. */
export class Routine {
  #timer: NodeJS.Timeout | undefined;
  #running: Promise<void> | undefined;
  #again = false;
  #active = false;

  constructor(
    private readonly name: string,
    private readonly everyMs: number,
    private readonly log: Log,
    private readonly work: () => Promise<void>,
    /** Delays the first run, so that work which is not urgent does not slow startup. */
    private readonly firstAfterMs = 0,
  ) {}

  /** False once stopped. Long work checks it between steps. */
  get active(): boolean {
    return this.#active;
  }

  start(): void {
    this.#active = true;
    if (this.firstAfterMs === 0) this.soon();
    else this.#timer = setTimeout(() => this.soon(), this.firstAfterMs);
  }

  /** Runs now, or as soon as the current run ends. */
  soon(): void {
    if (!this.#active) return;
    if (this.#running !== undefined) {
      this.#again = true;
      return;
    }
    clearTimeout(this.#timer);
    this.#running = this.#run();
  }

  async stop(): Promise<void> {
    this.#active = false;
    clearTimeout(this.#timer);
    await this.#running;
  }

  async #run(): Promise<void> {
    // Yield once, so that the caller finishes first and several `soon()` calls in one tick make one
    // run.
    await undefined;
    this.#again = false;
    try {
      await this.work();
    } catch (error) {
      this.#again = false;
      this.log.warn({ cause: messageOf(error) }, `Could not ${this.name}; will try again`);
    }
    this.#running = undefined;
    if (this.#active) this.#timer = setTimeout(() => this.soon(), this.#again ? 0 : this.everyMs);
  }
}
