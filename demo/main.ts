import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { note, print } from "../src/cli/output.js";
import { messageOf } from "../src/model/errors.js";
import { DAY, formatDuration, HOUR, MINUTE, parseDuration } from "../src/model/units.js";
import { setStage } from "./stage.js";
import { catchUp, play } from "./story.js";

function duration(text: string): number {
  const ms = parseDuration(text);
  if (ms !== undefined && ms <= DAY) return ms;
  throw new InvalidArgumentError("Give a duration with a unit, such as 5m, of at most 1d.");
}

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("Give a number from 0 to 65535.");
}

const flags = new Command("npm run demo --")
  .description("A throwaway gateway, a flaky handler and a stream of sample Stripe events")
  .option("--port <number>", "the port to listen on (default: any free one)", portNumber)
  .option("--for <duration>", "stop after this long (default: 15m)", duration)
  .option("--past <duration>", "how much earlier traffic the charts show (default: 1h)", duration)
  .parse()
  .opts<{ port?: number; for?: number; past?: number }>();
const { port = 0, for: lifeMs = 15 * MINUTE, past: lagMs = HOUR } = flags;

const stop = new AbortController();
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => stop.abort());
process.stdout.on("error", () => stop.abort());

const data = mkdtempSync(join(tmpdir(), "hookledger-demo-"));
const undo: (() => unknown)[] = [() => rmSync(data, { recursive: true, force: true })];
try {
  const stage = await setStage({ data, port, lagMs }, undo);
  await catchUp(stage, stop.signal);
  if (!stop.signal.aborted) {
    print([
      "Open the dashboard. This link signs you in:",
      "",
      `  ${stage.link}`,
      "",
      `Or, in another terminal: npx hookledger status --data ${data}`,
      `It stops in ${formatDuration(lifeMs)}, or on Ctrl-C, and keeps nothing.`,
      "",
    ]);
    setTimeout(() => stop.abort(), lifeMs).unref();
    await play(stage, stop.signal);
  }
} catch (error) {
  note(`The demo failed: ${messageOf(error)}`);
  process.exitCode = 1;
} finally {
  for (const step of undo.reverse()) await step();
}
