import { type ChildProcess, fork } from "node:child_process";
import { createRequire } from "node:module";
import { formatDuration, SECOND } from "../../model/units.js";
import type { Outcome, Task } from "./evaluate.js";
import { TRANSFORM_LIMITS } from "./language.js";

/** JSONata stops itself at the limit, but not inside a regular expression or a long built-in. */
const GRACE_MS = SECOND;

/** One process, which runs one transform at a time. */
export class Sandbox {
  readonly #child: ChildProcess;
  readonly #ready: Promise<unknown>;
  readonly #exited: Promise<undefined>;
  #onReply: (message: unknown) => void = () => {};
  #ended = false;
  /** A transform failed here, and parts of it may still be running. */
  isTainted = false;

  constructor() {
    this.#child = fork(createRequire(import.meta.url).resolve("#transform-child"), [], {
      env: {},
      execArgv: [`--max-old-space-size=${TRANSFORM_LIMITS.memoryMib}`],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    this.#child.on("message", (message) => this.#onReply(message));
    this.#exited = new Promise((resolve) => {
      const end = (): void => {
        this.#ended = true;
        this.#onReply(undefined);
        resolve(undefined);
      };
      this.#child.on("exit", end).on("error", end);
    });
    this.#ready = this.#next();
  }

  get ended(): boolean {
    return this.#ended;
  }

  /** Rejects only if the process could not start, which is no fault of the transform. */
  async run(task: Task): Promise<Outcome> {
    await this.#ready;
    if (this.#ended) throw new Error("The process that runs transforms did not start.");
    let late = false;
    const timer = setTimeout(() => {
      late = true;
      void this.end();
    }, TRANSFORM_LIMITS.timeMs + GRACE_MS);
    const reply = this.#next();
    this.#child.send(task);
    const outcome = (await reply) as Outcome | undefined;
    clearTimeout(timer);
    const problem = late
      ? `It ran for over ${formatDuration(TRANSFORM_LIMITS.timeMs)}.`
      : `It used over ${TRANSFORM_LIMITS.memoryMib} MiB of memory.`;
    if (outcome !== undefined && "problem" in outcome) this.isTainted = true;
    return outcome ?? { problem };
  }

  async end(): Promise<void> {
    this.#ended = true;
    this.#child.kill("SIGKILL");
    await this.#exited;
  }

  #next(): Promise<unknown> {
    return new Promise((resolve) => {
      this.#onReply = resolve;
    });
  }
}
