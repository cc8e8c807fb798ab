import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const READY_WITHIN_MS = 30_000;
const STOP_WITHIN_MS = 5_000;

export interface Child {
  pid: number;
  /** From the spawn to the first 200. */
  readyMs: number;
  stop(): Promise<void>;
}

interface Launch {
  args: string[];
  env: Record<string, string>;
  readyUrl: URL;
  folder: string;
  /** A folder for CPU profiles. */
  profile?: string | undefined;
  signal: AbortSignal;
  fail(error: Error): void;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Starts a Node program and waits until `readyUrl` returns 200. */
export async function startNode(launch: Launch): Promise<Child> {
  // Output goes to a file, since draining a pipe would take time from the sender.
  const logPath = join(launch.folder, "output.log");
  const log = openSync(logPath, "w");
  // The shell's own settings stay out: they could point a contender at a real store or account.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(HOOKLEDGER|STRIPE)_/.test(name),
  );
  const flags = launch.profile ? ["--cpu-prof", `--cpu-prof-dir=${launch.profile}`] : [];
  const spawnedAt = performance.now();
  const child = spawn(process.execPath, [...flags, ...launch.args], {
    env: { ...Object.fromEntries(inherited), ...launch.env },
    stdio: ["ignore", log, log],
  });
  closeSync(log);

  let stopping = false;
  child.on("error", launch.fail);
  const closed = new Promise<void>((resolve) => {
    child.on("close", (code, signal) => {
      resolve();
      if (stopping) return;
      const output = readFileSync(logPath, "utf8").slice(-2000);
      launch.fail(new Error(`the process ended early (${signal ?? `exit ${code}`})\n${output}`));
    });
  });

  async function stop(): Promise<void> {
    stopping = true;
    child.kill("SIGTERM");
    const timer = setTimeout(() => child.kill("SIGKILL"), STOP_WITHIN_MS);
    await closed;
    clearTimeout(timer);
  }

  try {
    await untilReady(launch.readyUrl, launch.signal);
  } catch (error) {
    await stop();
    throw error;
  }
  return {
    stop,
    readyMs: performance.now() - spawnedAt,
    pid: child.pid as number,
  };
}

async function untilReady(url: URL, signal: AbortSignal): Promise<void> {
  const giveUpAt = performance.now() + READY_WITHIN_MS;
  while (performance.now() < giveUpAt) {
    signal.throwIfAborted();
    const response = await fetch(url, { signal: AbortSignal.timeout(1000) }).catch(() => undefined);
    await response?.body?.cancel();
    if (response?.status === 200) return;
    await sleep(20);
  }
  throw new Error(`${url} did not return 200 within ${READY_WITHIN_MS / 1000} s`);
}
