import { arch, availableParallelism, cpus, platform, totalmem } from "node:os";
import { BASELINE, CONTENDERS } from "./contenders.js";
import { TRICKLE } from "./measure.js";
import { CONNECTIONS } from "./sender.js";
import { type Latency, type Measurement, summarise } from "./statistics.js";

interface Result extends Measurement {
  name: string;
  /** Its rate over the storeless relay's, if that ran. */
  ratio: number | null;
  /** An ordered contender's rate over the same engine's without order, if that ran. */
  ratioToUnordered: number | null;
  runs: Measurement[];
}

export interface Report {
  machine: { cpu: string; cores: number; memoryGiB: number; system: string; node: string };
  load: { events: number; connections: number; trickle: typeof TRICKLE; runs: number };
  results: Result[];
}

export function buildReport(
  measured: Map<string, Measurement[]>,
  { events, runs }: { events: number; runs: number },
): Report {
  function ratioTo(name: string | undefined, rate: number): number | null {
    const other = measured.get(name ?? "");
    return other === undefined ? null : rate / summarise(other).deliveredPerSecond;
  }
  return {
    machine: {
      cpu: cpus()[0]?.model ?? "unknown CPU",
      cores: availableParallelism(),
      memoryGiB: Math.round(totalmem() / 2 ** 30),
      system: `${platform()} ${arch()}`,
      node: process.version,
    },
    load: { events, connections: CONNECTIONS, trickle: TRICKLE, runs },
    results: [...measured].map(([name, measurements]) => {
      const summary = summarise(measurements);
      const unordered = CONTENDERS.find((contender) => contender.name === name)?.unordered;
      const ratio = ratioTo(BASELINE, summary.deliveredPerSecond);
      const ratioToUnordered = ratioTo(unordered, summary.deliveredPerSecond);
      return { name, ratio, ratioToUnordered, ...summary, runs: measurements };
    }),
  };
}

export function formatReport({ machine, load, results }: Report): string {
  const row = (label: string, cell: (result: Result) => string): string[] => [
    label,
    ...results.map(cell),
  ];
  const rows = [
    row("", (result) => result.name),
    row("Delivered events a second", (result) => result.deliveredPerSecond.toFixed(0)),
    row(`Ratio to ${BASELINE}`, (result) => result.ratio?.toFixed(2) ?? "-"),
    row("Ratio to unordered", (result) => result.ratioToUnordered?.toFixed(2) ?? "-"),
    row("Burst: answer p50 / p99 ms", (result) => answer(result.burst)),
    row("Burst: delivery p50 / p99 ms", (result) => delivery(result.burst)),
    row("Trickle: answer p50 / p99 ms", (result) => answer(result.trickle)),
    row("Trickle: delivery p50 / p99 ms", (result) => delivery(result.trickle)),
    row("Duplicate deliveries", (result) => `${result.duplicates}`),
    row("Peak RSS MiB", (result) => result.peakRssMiB?.toFixed(0) ?? "-"),
  ];
  const { cpu, cores, memoryGiB, system, node } = machine;
  const { perSecond, seconds } = load.trickle;
  return [
    `${cpu}, ${cores} cores, ${memoryGiB} GiB, ${system}, Node ${node}`,
    `${load.events} events over ${load.connections} connections, then ${perSecond} a second for ${seconds} s`,
    load.runs === 1 ? "One run" : `Medians of ${load.runs} runs`,
    "",
    ...rows.map((cells) => align(cells, rows)),
  ].join("\n");
}

function answer(latency: Latency): string {
  return `${latency.answerP50Ms.toFixed(1)} / ${latency.answerP99Ms.toFixed(1)}`;
}

function delivery(latency: Latency): string {
  return `${latency.deliveryP50Ms.toFixed(1)} / ${latency.deliveryP99Ms.toFixed(1)}`;
}

function align(cells: string[], rows: string[][]): string {
  const padded = cells.map((cell, column) => {
    const width = Math.max(...rows.map((row) => row[column]?.length ?? 0));
    return column === 0 ? cell.padEnd(width) : cell.padStart(width);
  });
  return padded.join("   ");
}
