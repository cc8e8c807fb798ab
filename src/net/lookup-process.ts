import { type ChildProcess, spawn } from "node:child_process";
import { MINUTE } from "../model/units.js";

/** libuv gives name look-ups half of its threads. */
const MOST_AT_ONCE = 128;
const IDLE_MS = MINUTE;

/**
 * It is text, so that an application's bundler need not know of it. It kills itself when the gateway
 * ends, since an exit would wait for each look-up. A signal to the whole group is the gateway's to act on.
 */
const PROGRAM = `
const { lookup } = require("node:dns");
process.on("message", ([id, hostname]) =>
  lookup(hostname, { all: true }, (error, found) =>
    process.send([id, error?.code, found?.map(({ address }) => address)]),
  ),
);
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => {});`;

type Reply = [id: number, errorCode: string | null, addresses: string[] | null];

/** A child process that looks up names. It runs only while it is in use, and never keeps this one alive. */
export class LookupProcess {
  readonly #waiting = new Map<number, (reply: Reply | undefined) => void>();
  #child: ChildProcess | undefined;
  #idle: NodeJS.Timeout | undefined;
  #lastId = 0;

  /** Returns undefined if the process could not be started, or ended first. */
  async lookup(hostname: string): Promise<string[] | undefined> {
    clearTimeout(this.#idle);
    const id = ++this.#lastId;
    const reply = await new Promise<Reply | undefined>((resolve) => {
      this.#child ??= this.#start();
      this.#waiting.set(id, resolve);
      this.#child.send([id, hostname]);
    }).catch(() => undefined);
    this.#waiting.delete(id);
    if (this.#waiting.size === 0) {
      clearTimeout(this.#idle);
      this.#idle = setTimeout(() => this.#end(this.#child), IDLE_MS).unref();
    }
    const [, code, addresses] = reply ?? [];
    if (code) throw Object.assign(new Error(`getaddrinfo ${code} ${hostname}`), { code });
    return addresses ?? undefined;
  }

  #start(): ChildProcess {
    // The resolver's own variables must pass, and the application's preloaded modules must not.
    const env = { ...process.env, NODE_OPTIONS: "", UV_THREADPOOL_SIZE: `${2 * MOST_AT_ONCE}` };
    const child = spawn(process.execPath, ["--eval", PROGRAM], {
      env,
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    child.on("message", (reply: Reply) => this.#waiting.get(reply[0])?.(reply));
    child.on("exit", () => this.#end(child)).on("error", () => this.#end(child));
    child.unref();
    child.channel?.unref();
    return child;
  }

  #end(child: ChildProcess | undefined): void {
    if (child !== this.#child) return;
    this.#child = undefined;
    child?.kill("SIGKILL");
    for (const resolve of this.#waiting.values()) resolve(undefined);
  }
}
