import { Command } from "commander";
import { countUpTo, runToEnd, someOf } from "./command.js";
import { CONTENDERS } from "./contenders.js";
import { measure } from "./measure.js";
import { buildReport, formatReport } from "./report.js";
import type { Measurement } from "./statistics.js";

interface Options {
  events: number;
  runs: number;
  deadline: number;
  only?: string[];
  profile?: string;
  json?: boolean;
}

const NAMES = CONTENDERS.map(({ name }) => name);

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
      const result = await measure(contender, events, {
        profile: options.profile,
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
  .option("--only <names>", `comma-separated, from: ${NAMES.join(", ")}`, someOf(NAMES))
  .option("--deadline <seconds>", "time allowed for each run", countUpTo(3600), 180)
  .option("--profile <folder>", "write CPU profiles there")
  .option("--json", "print JSON, with every run's figures")
  .exitOverride((error) => process.exit(error.exitCode === 0 ? 0 : 2))
  .parse()
  .opts<Options>();

await runToEnd((interrupted) => bench(options, interrupted));
