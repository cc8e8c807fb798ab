import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { API_KEY, clientFor } from "./client.js";
import { SECRET } from "./events.js";
import { scratchFolder } from "./folder.js";

export const MAIN = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));

/** The built command line as a real process, with no variables but those given. */
export function spawnCli(
  args,
  { env = {}, cwd = scratchFolder(), input, node = [], main = MAIN } = {},
) {
  const child = spawn(process.execPath, [...node, main, ...args], {
    cwd,
    env: { PATH: process.env.PATH, ...env },
  });
  const run = { child, cwd, stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (run.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (run.stderr += text));
  child.stdin.end(input);
  run.exited = once(child, "close").then(([code]) => code);
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await run.exited;
  });
  return run;
}

export async function runCli(args, options = {}) {
  const run = spawnCli(args, options);
  const code = await run.exited;
  return { code, stdout: run.stdout, stderr: run.stderr };
}

export const SERVE_ENV = { STRIPE_WEBHOOK_SECRET: SECRET, HOOKLEDGER_API_KEY: API_KEY };

/** `hookledger serve` on a free port. Pass an earlier one's `cwd` to start on the same data. */
export async function startServe(args = [], { env = SERVE_ENV, ...options } = {}) {
  const run = spawnCli(["serve", "--port", "0", ...args], { env, ...options });
  const { url, adminUrl } = await new Promise((resolve, reject) => {
    run.child.stdout.on("data", () => {
      const adminUrl = /Admin API +(\S+)\/api\/v1/.exec(run.stdout)?.[1];
      const url = /Ingest URL +(\S+?)\/in\//.exec(run.stdout)?.[1];
      if (adminUrl) resolve({ url: url ?? adminUrl, adminUrl });
    });
    run.exited.then((code) => reject(new Error(`serve exited with ${code}: ${run.stderr}`)));
  });
  return Object.assign(run, clientFor({ url, adminUrl }));
}
