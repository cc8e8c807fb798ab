import { randomInt } from "node:crypto";
import { Command, InvalidArgumentError, Option } from "commander";
import { messageOf } from "../src/model/errors.js";
import { formatReport, type Report } from "./report.js";
import type { Engine } from "./rig.js";
import { runChaos } from "./run.js";
import { SABOTAGES, type Sabotage } from "./sabotage/kinds.js";

interface Options {
  engine: Engine | "both";
  events: number;
  faults: number;
  seed?: number;
  deadline: number;
  sabotage?: Sabotage[] | true;
  json?: boolean;
}

/** Each fault begins during a burst of events, and fewer than this make no burst. */
const LEAST_EVENTS_PER_FAULT = 100;

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

async function chaos(options: Options, interrupted: AbortSignal): Promise<boolean> {
  const { events, faults, seed = randomInt(1_000_000) } = options;
  const sabotage: Sabotage[] = options.sabotage === true ? ["commit"] : (options.sabotage ?? []);
  const engines: Engine[] = options.engine === "both" ? ["sqlite", "postgres"] : [options.engine];
  const plan = { events, faults, seed, sabotage, deadlineSeconds: options.deadline, interrupted };
  const reports: Report[] = [];
  try {
    for (const engine of engines) {
      const say = (message: string): void => console.error(`${engine}: ${message}`);
      say(`${events} events and ${faults} faults, seed ${seed}`);
      const report = await runChaos({ ...plan, engine, say });
      reports.push(report);
      if (!options.json) console.log(`${formatReport(report)}\n`);
    }
  } finally {
    if (options.json) console.log(JSON.stringify(reports, null, 2));
  }
  return reports.every(({ passed }) => passed);
}

const command = new Command("npm run chaos --")
  .description("Breaks real nodes under load, on loopback, and accounts for every event.")
  .addOption(
    new Option("--engine <name>", "the store")
      .choices(["sqlite", "postgres", "both"])
      .default("both"),
  )
  .option(
    "--events <count>",
    "events in the bursts, for each engine",
    wholeNumber(1, 2_000_000),
    250_000,
  )
  .option("--faults <count>", "faults for each engine", wholeNumber(0, 2000), 250)
  .option("--seed <number>", "fixes the faults (default: random)", wholeNumber(0, 2 ** 32))
  .option("--deadline <seconds>", "time allowed for each engine", wholeNumber(1, 86_400), 2700)
  .addOption(
    new Option(
      "--sabotage [kinds...]",
      "break the gateway, so that the run fails (alone: commit)",
    ).choices(SABOTAGES),
  )
  .option("--json", "print JSON")
  .exitOverride((error) => process.exit(error.exitCode === 0 ? 0 : 2))
  .parse();
const options = command.opts<Options>();
if (options.events < options.faults * LEAST_EVENTS_PER_FAULT) {
  command.error(
    `error: each fault needs ${LEAST_EVENTS_PER_FAULT} events. Raise --events, or lower --faults.`,
  );
}

const interruption = new AbortController();
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.on(signal, () => interruption.abort(new Error(`stopped by ${signal}`)));
}
// A reader that goes away, such as `head`, must not end the run before its clean-up.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error) => interruption.abort(error));
}
try {
  process.exitCode = (await chaos(options, interruption.signal)) ? 0 : 1;
} catch (error) {
  console.error(`error: ${messageOf(error)}`);
  process.exitCode = 1;
}
// Everything is cleaned up by now. Left to end by itself, the process has spun for minutes after a long run.
process.stdout.write("", () => process.exit());
