import { expect } from "vitest";
import { runCli, SERVE_ENV } from "../support/process.js";

export async function stop(run, signal = "SIGTERM") {
  run.child.kill(signal);
  expect(await run.exited).toBe(signal === "SIGKILL" ? null : 0);
}

/** The message of a start that must fail with one line, and no stack trace. */
export async function refusedStart(args, options = {}) {
  const run = await runCli(["serve", "--port", "0", ...args], { env: SERVE_ENV, ...options });
  expect(run).toMatchObject({ code: 1, stderr: expect.stringMatching(/^error: .*\n$/) });
  return run.stderr;
}
