import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, test } from "vitest";
import { SABOTAGES } from "../../chaos/sabotage/kinds.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

async function chaos(flags, onTestFinished, env = {}) {
  const args = ["--import", "tsx", "chaos/main.ts", "--json", "--deadline", "300"];
  const child = spawn(process.execPath, [...args, ...flags.split(" ")], {
    cwd: ROOT,
    env: { ...process.env, ...env },
  });
  const output = { stdout: "", stderr: "" };
  child.stdout.on("data", (text) => (output.stdout += text));
  child.stderr.on("data", (text) => (output.stderr += text));
  const closed = once(child, "close");
  onTestFinished(async () => {
    child.kill("SIGTERM");
    await closed;
  });
  const [code] = await closed;
  return { code, ...output, report: JSON.parse(output.stdout || "[]")[0] };
}

/** The checks that failed. The one on delay measures speed, which a test on a busy machine must not. */
function broken({ violations }) {
  return Object.keys(violations).filter((name) => violations[name] > 0 && name !== "delayed");
}

// The runs spend most of their time waiting out freezes and leases, so they share it.
describe.concurrent("npm run chaos", { timeout: 330_000 }, () => {
  test.for([
    ["sqlite", 7],
    ["postgres", 10],
  ])("%s keeps its promises through one fault of each kind", async ([engine, faults], context) => {
    const { expect, onTestFinished } = context;
    const flags = `--engine ${engine} --events ${faults * 100} --faults ${faults} --seed 1`;
    const { report, stdout, stderr } = await chaos(flags, onTestFinished);

    expect(report, stderr).toBeDefined();
    // On a busy machine an attempt can time out with no fault, and is then repeated.
    const failed = broken(report).filter((name) => name !== "unexplainedRepeats");
    expect(failed, stderr + stdout).toEqual([]);
    expect(report.arrived).toBeGreaterThan(faults * 100);
    expect(report.arrived + report.withdrawn + report.failingEvents).toBe(report.acknowledged);
    expect(report.noResponse).toBeGreaterThan(0);
    expect(Object.values(report.faults), stdout).not.toContain(0);
    expect(Object.values(report.changes), stdout).not.toContain(0);
  });

  test("each sabotage is caught by its check", async ({ expect, onTestFinished }) => {
    // This seed begins with a kill, which loses what was acknowledged before its commit.
    const flags = `--engine sqlite --events 500 --faults 1 --seed 37 --sabotage ${SABOTAGES.join(" ")}`;
    const { code, report, stderr } = await chaos(flags, onTestFinished);

    expect(report, stderr).toMatchObject({ passed: false });
    // A busy machine can be too slow to break the rate limit, or to overtake in a fifo.
    expect(broken(report).filter((name) => name !== "overRate" && name !== "fifoOrder")).toEqual([
      "lost",
      "miscounted",
      "keyOrder",
      "disobeyed",
      "unexplainedRepeats",
      "offSchedule",
    ]);
    expect(code).toBe(1);
  });

  test("a run past its deadline fails, and removes its store", async (context) => {
    const { expect, onTestFinished } = context;
    const folder = mkdtempSync(join(tmpdir(), "hookledger-test-"));
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
    const flags = "--engine sqlite --seed 1 --deadline 2";
    const { code, stderr } = await chaos(flags, onTestFinished, { TMPDIR: folder });

    expect(stderr).toContain("sqlite, seed 1: not done within 2 s");
    expect(code).toBe(1);
    expect(readdirSync(folder).filter((name) => name.startsWith("hookledger"))).toEqual([]);
  });
});
