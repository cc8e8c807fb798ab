import { Command, InvalidArgumentError } from "commander";
import { messageOf } from "../src/model/errors.js";
import { CONTENDERS } from "./contenders.js";
import { measure } from "./measure.js";
import { buildReport, formatReport } from "./report.js";
import type { Measurement } from "./statistics.js";

interface Options {
  events: number;
  runs: number;
  deadline: number;
  only?: string[];
  json?: boolean;
}

const NAMES = CONTENDERS.map(({ name }) => name);

function countUpTo(most: number): (text: string) => number {
  return (text) => {
    const count = Number(text);
    if (Number.isInteger(count) && count >= 1 && count <= most) return count;
    throw new InvalidArgumentError(`Give a whole number from 1 to ${most}.`);
  };
}

function contenderNames(text: string): string[] {
  const names = text.split(",").map((name) => name.trim());
  if (names.every((name) => NAMES.includes(name))) return names;
  throw new InvalidArgumentError(`Choose from ${NAMES.join(", ")}.`);
}

async function bench(options: Options, interrupted: AbortSignal): Promise<void> {
  const { events, runs, deadline, only = NAMES } = options;
  const contenders = CONTENDERS.filter(({ name }) => only.includes(name));
  const measured = new Map<string, Measurement[]>();
  // Contenders take turns, so that a machine that drifts slows them alike.
  for (let run = 1; run <= runs; run++) {
    for (const contender of contenders) {
      interrupted.throwIfAborted();
      const { name } = contender;
      const say = (message: string): void => console.error(`[${run}/${runs}] ${name}: ${message}`);
      const result = await measure(contender, {
        events,
        deadlineSeconds: deadline,
        interrupted,
        say,
      });
      say(`${result.deliveredPerSecond.toFixed(0)} delivered events a second`);
      measured.set(name, [...(measured.get(name) ?? []), result]);
    }
  }
  const report = buildReport(measured, options);
  console.log(options.json ? JSON.stringify(report, null, 2) : formatReport(report));
}

const options = new Command("npm run bench --")
  .description("Measures Hookledger beside what people would build instead, on loopback.")
  .option("--events <count>", "events in the burst", countUpTo(500_000), 20_000)
  .option("--runs <count>", "runs of each contender; medians are reported", countUpTo(100), 1)
  .option("--only <names>", `comma-separated, from: ${NAMES.join(", ")}`, contenderNames)
  .option("--deadline <seconds>", "time allowed for each run", countUpTo(3600), 180)
  .option("--json", "print JSON, with every run's figures")
  .exitOverride((error) => process.exit(error.exitCode === 0 ? 0 : 2))
  .parse()
  .opts<Options>();

const interruption = new AbortController();
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.on(signal, () => interruption.abort(new Error(`stopped by ${signal}`)));
}

try {
  await bench(options, interruption.signal);
} catch (error) {
  console.error(`The benchmark failed: ${messageOf(error)}`);
  process.exitCode = 1;
}
