import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { clientFor } from "../support/client.js";
import { scratchFolder } from "../support/folder.js";

test("the demo prints a link that signs in, delivers events, and leaves nothing", async () => {
  const folder = scratchFolder();
  const args = ["--import", "tsx", "demo/main.ts", "--past", "2m", "--for", "1m"];
  const child = spawn(process.execPath, args, { env: { PATH: process.env.PATH, TMPDIR: folder } });
  onTestFinished(() => void child.kill("SIGKILL"));
  const exited = once(child, "close");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  await expect.poll(() => output, { timeout: 90_000 }).toContain("Events are arriving");

  const [, url, key] = /(http:\/\/127\.0\.0\.1:\d+)\/#key=(\S+)/.exec(output) ?? [];
  const { totals } = await clientFor({ url }).ok("GET", "/stats", undefined, { key });
  expect(totals.delivered).toBeGreaterThan(10);
  expect(totals.rejections).toBe(1);

  const left = () => readdirSync(folder).filter((name) => name.startsWith("hookledger"));
  expect(left()).toHaveLength(1);
  child.kill("SIGINT");
  expect(await exited).toEqual([0, null]);
  expect(left()).toEqual([]);
});
