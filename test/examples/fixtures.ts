import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { expect, onTestFinished, vi } from "vitest";
import { clientFor } from "../support/client.js";
import { bodyOf, signature } from "../support/events.js";
import { scratchFolder } from "../support/folder.js";
import { runCli, SERVE_ENV } from "../support/process.js";

// Each test starts two or three processes, which a busy machine makes slow.
vi.setConfig({ testTimeout: 90_000 });

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const TSX = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;

/** As an application that has the package installed. It starts in a third of tsx's time. */
async function compile(main) {
  const outer = scratchFolder();
  const modules = join(outer, "app", "node_modules");
  mkdirSync(modules, { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(outer, "node_modules"), "junction");
  symlinkSync(ROOT, join(modules, "hookledger"), "junction");
  const outfile = join(outer, "app", "main.mjs");
  await build({ entryPoints: [main], outfile, bundle: true, format: "esm", packages: "external" });
  return outfile;
}

/** An example's `main.ts` as a real process, on the built package. */
export async function startExample(name, { adminPath = "", env = {}, tsx = false } = {}) {
  const main = join(ROOT, "examples", name, "main.ts");
  const args = tsx ? ["--import", TSX, main] : [await compile(main)];
  const child = spawn(process.execPath, args, {
    cwd: scratchFolder(),
    env: { PATH: process.env.PATH, PORT: "0", ...SERVE_ENV, ...env },
  });
  let [stdout, stderr] = ["", ""];
  child.stdout.setEncoding("utf8").on("data", (text) => (stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (stderr += text));
  const exited = once(child, "close").then(([code]) => code);
  function stop() {
    child.kill("SIGTERM");
    return exited;
  }
  onTestFinished(stop);
  const url = await new Promise((resolve, reject) => {
    child.stdout.on("data", () => {
      const found = /(?:Listening on|Admin API) +(http:\/\/[\d.:]+)[/\n]/.exec(stdout);
      if (found) resolve(found[1]);
    });
    exited.then((code) => reject(new Error(`${name} exited with ${code}: ${stderr}`)));
  });
  const client = clientFor({ url, adminUrl: `${url}${adminPath}` });
  const settled = () => client.deliveries("status=pending", 0);

  return {
    ...client,
    settled,
    trigger: (type, overrides = {}) =>
      client.ok("POST", "/sources/stripe/trigger", { type, overrides }),
    async triggerByCommand(line) {
      const args = ["trigger", ...line.split(" "), "--url", client.adminUrl];
      expect(await runCli(args, { env: SERVE_ENV })).toMatchObject({ code: 0 });
    },
    /** With the handler paused, so that the order does not depend on the machine's speed. */
    async together(handler, send) {
      await client.ok("PATCH", `/destinations/${handler}`, { status: "paused" });
      await send();
      await client.ok("PATCH", `/destinations/${handler}`, { status: "enabled" });
      await settled();
    },
    webhook: (event, secret = undefined) =>
      client.post("/webhook", bodyOf(event), {
        "content-type": "application/json",
        "stripe-signature": signature(bodyOf(event), secret),
      }),
    /** Stops it once all is delivered, and returns the lines that its handlers printed. */
    async finish() {
      await settled();
      expect(await client.list("/deliveries?status=failed")).toEqual([]);
      expect(await stop(), stderr).toBe(0);
      return stdout.split("\n").filter((line) => /^[a-z]+_\S+: /.test(line));
    },
  };
}
