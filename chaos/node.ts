import { type ChildProcess, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { pause, until } from "./waiting.js";

const MOST_STARTS = 20;
const KEPT_LINES = 20;

interface Launch {
  name: string;
  args: string[];
  env: Record<string, string>;
  signal: AbortSignal;
  fail(error: Error): void;
}

/** One `hookledger serve`, across all its restarts. An exit that no fault caused fails the run. */
export class GatewayNode {
  /** Deliveries that its log says it took from nodes whose leases ran out. */
  tookOver = 0;
  #child: ChildProcess | undefined;
  #closed: Promise<unknown> = Promise.resolve();
  #serving = false;
  #lines: string[] = [];

  constructor(private readonly launch: Launch) {}

  get pid(): number {
    return this.#child?.pid as number;
  }

  /** Tries again as a supervisor would, since another fault may be keeping the database away. */
  async start(): Promise<void> {
    const { name, signal } = this.launch;
    for (let starts = 0; starts < MOST_STARTS; starts++) {
      signal.throwIfAborted();
      const child = this.#spawn();
      await until(() => this.#serving || (child.exitCode ?? child.signalCode) !== null, signal);
      if (this.#serving) return;
      await this.#closed;
      await pause(500, signal);
    }
    throw new Error(`${name} does not start:\n${this.#lines.join("\n")}`);
  }

  freeze(): void {
    this.#child?.kill("SIGSTOP");
  }

  thaw(): void {
    this.#child?.kill("SIGCONT");
  }

  async kill(): Promise<void> {
    this.#serving = false;
    this.#child?.kill("SIGKILL");
    await this.#closed;
  }

  #spawn(): ChildProcess {
    const { name, args, env, fail } = this.launch;
    // Only the given variables: the shell's could name a real store, account or proxy.
    // The log is a pipe, which a cap on the size of files leaves alone.
    const child = spawn(process.execPath, args, { env, stdio: ["ignore", "ignore", "pipe"] });
    const killOnExit = (): boolean => child.kill("SIGKILL");
    process.once("exit", killOnExit);
    this.#child = child;
    this.#lines = [];
    createInterface(child.stderr).on("line", (line) => this.#read(line));
    child.on("error", fail);
    this.#closed = new Promise<void>((resolve) => {
      child.on("close", (code, signal) => {
        process.off("exit", killOnExit);
        const ending = `${name} ended by itself (${signal ?? `exit ${code}`})`;
        if (this.#serving) fail(new Error(`${ending}:\n${this.#lines.join("\n")}`));
        resolve();
      });
    });
    return child;
  }

  #read(line: string): void {
    this.#lines.push(line);
    if (this.#lines.length > KEPT_LINES) this.#lines.shift();
    if (line.includes('"Listening"')) this.#serving = true;
    if (line.includes('"Took over')) this.tookOver += Number(JSON.parse(line).deliveries);
  }
}
