import { MINUTE } from "../../model/units.js";
import type { Outcome, Task } from "./evaluate.js";
import { Sandbox } from "./sandbox.js";

const MOST_SANDBOXES = 3;
const IDLE_MS = MINUTE;

/** Runs transforms in a few sandboxes. An owner uses one at a time, so a slow one delays only itself. */
export class Transformer {
  readonly #lastRuns = new Map<string, Promise<unknown>>();
  readonly #waiting: (() => void)[] = [];
  #free: Sandbox[] = [];
  #busy = 0;
  #stopping = false;
  #idle: NodeJS.Timeout | undefined;

  run(owner: string, task: Task): Promise<Outcome>;
  /** Returns null, and runs nothing, if the task is no longer wanted when its turn comes. */
  run(owner: string, task: Task, isWanted: () => boolean): Promise<Outcome | null>;
  run(owner: string, task: Task, isWanted = (): boolean => true): Promise<Outcome | null> {
    const before = this.#lastRuns.get(owner) ?? Promise.resolve();
    const outcome = before.then(() => (isWanted() ? this.#run(task) : null));
    const last: Promise<unknown> = outcome
      .catch(() => {})
      .then(() => this.#lastRuns.get(owner) === last && this.#lastRuns.delete(owner));
    this.#lastRuns.set(owner, last);
    return outcome;
  }

  /**
   * Rejects the transforms that have not started, so that a stop does not wait for a queue of slow
   * ones.
   */
  refuseWaiting(): void {
    this.#stopping = true;
  }

  async close(): Promise<void> {
    await Promise.all(this.#lastRuns.values());
    await this.#endFree();
  }

  async #endFree(): Promise<void> {
    clearTimeout(this.#idle);
    await Promise.all(this.#free.splice(0).map((sandbox) => sandbox.end()));
  }

  async #run(task: Task): Promise<Outcome> {
    if (this.#busy < MOST_SANDBOXES) this.#busy++;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      if (this.#stopping) throw new Error("The gateway stopped before the transform could start.");
      this.#free = this.#free.filter(({ ended }) => !ended);
      let sandbox = this.#free.pop() ?? new Sandbox();
      const wasTainted = sandbox.isTainted;
      let outcome = await sandbox.run(task);
      if (wasTainted && sandbox.ended) {
        // An earlier transform that was still running may have caused this, so try a fresh process.
        sandbox = new Sandbox();
        outcome = await sandbox.run(task);
      }
      this.#free.push(sandbox);
      return outcome;
    } finally {
      clearTimeout(this.#idle);
      this.#idle = setTimeout(() => void this.#endFree(), IDLE_MS);
      const next = this.#waiting.shift();
      if (next === undefined) this.#busy--;
      else next();
    }
  }
}
