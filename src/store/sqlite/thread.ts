import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import { messageOf, storeUnavailable } from "../../model/errors.js";
import type { OperationName } from "../operations.js";
import {
  fromFault,
  OPENED,
  type OperationPools,
  type Reply,
  type WorkerSetup,
} from "./protocol.js";

interface Call {
  resolve(value: unknown): void;
  reject(error: Error): void;
  since: number;
}

/** The main thread's end of a worker. */
export class Thread {
  readonly opened: Promise<OperationPools>;
  readonly #worker: Worker;
  readonly #calls = new Map<number, Call>();
  readonly #exited: Promise<void>;
  #lastId = OPENED;
  #ended: Error | undefined;

  constructor(setup: WorkerSetup) {
    const script = createRequire(import.meta.url).resolve("#sqlite-worker");
    // The host's own flags, such as loaders and --input-type, would slow or stop the thread.
    const execArgv = process.execArgv.filter((flag) => /^--cpu-prof($|-\w+=)/.test(flag));
    // If the writer dies, closing its descriptor of the store's file would drop the readers' locks.
    this.#worker = new Worker(script, { workerData: setup, execArgv, trackUnmanagedFds: false });
    this.opened = this.#expect(OPENED) as Promise<OperationPools>;
    this.opened.catch((error: Error) => this.#end(error));
    this.#worker.on("message", (replies: Reply[]) => {
      for (const reply of replies) this.#onReply(reply);
    });
    this.#worker.on("error", (error) => this.#end(storeUnavailable(messageOf(error))));
    this.#exited = new Promise((resolve) => {
      this.#worker.once("exit", () => {
        this.#end(storeUnavailable("it is closed."));
        resolve();
      });
    });
  }

  get ended(): boolean {
    return this.#ended !== undefined;
  }

  /** How long the oldest call has waited. */
  get busyMs(): number {
    const [oldest] = this.#calls.values();
    return oldest === undefined ? 0 : performance.now() - oldest.since;
  }

  async call(name: OperationName, args: unknown[]): Promise<unknown> {
    if (this.#ended !== undefined) throw this.#ended;
    const id = ++this.#lastId;
    this.#worker.postMessage({ id, name, args });
    return this.#expect(id);
  }

  /** Calls already made finish first. */
  async close(): Promise<void> {
    this.#ended ??= storeUnavailable("it is closed.");
    this.#worker.postMessage("close");
    await this.#exited;
  }

  #expect(id: number): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#calls.set(id, { resolve, reject, since: performance.now() });
    });
  }

  #onReply(reply: Reply): void {
    const call = this.#calls.get(reply.id);
    this.#calls.delete(reply.id);
    if ("fault" in reply) call?.reject(fromFault(reply.fault));
    else call?.resolve(reply.value);
  }

  #end(error: Error): void {
    this.#ended ??= error;
    for (const call of this.#calls.values()) call.reject(error);
    this.#calls.clear();
  }
}
