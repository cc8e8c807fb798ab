import { arch, availableParallelism, cpus, platform, totalmem } from "node:os";
import { CONTENDERS } from "./contenders.js";
import { TRICKLE } from "./measure.js";
import { CONNECTIONS } from "./sender.js";
import { type Latency, type Measurement, summarise } from "./statistics.js";

interface Result extends Measurement {
  name: string;
  against: string | undefined;
  /** Its rate over that of `against`, if that ran. */
  ratio: number | null;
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
      const against = CONTENDERS.find((contender) => contender.name === name)?.against;
      const ratio = ratioTo(against, summary.deliveredPerSecond);
      return { name, against, ratio, ...summary, runs: measurements };
    }),
  };
}

export function formatReport({ machine, load, results }: Report): string {
  const rows = [
    [
      "",
      "Delivered/s",
      "Ratio",
      "Burst response",
      "Trickle response",
      "Trickle delivery",
      "CPU µs",
      "Repeats",
      "RSS MiB",
      "Ready ms",
    ],
    ...results.map((result) => [
      result.name,
      result.deliveredPerSecond.toFixed(0),
      result.ratio === null ? "-" : `${result.ratio.toFixed(2)} × ${result.against}`,
      responseTimes(result.burst),
      responseTimes(result.trickle),
      delivery(result.trickle),
      `${result.ownCpuUs.toFixed(0)} + ${result.serverCpuUs.toFixed(0)}`,
      `${result.duplicates}`,
      [result.idleRssMiB, result.peakRssMiB].map((size) => size?.toFixed(0) ?? "-").join(" / "),
      result.readyMs.toFixed(0),
    ]),
  ];
  const { cpu, cores, memoryGiB, system, node } = machine;
  const { perSecond, seconds } = load.trickle;
  return [
    `${cpu}, ${cores} cores, ${memoryGiB} GiB, ${system}, Node ${node}`,
    `${load.events} events over ${load.connections} connections, then ${perSecond} a second for ${seconds} s`,
    load.runs === 1 ? "One run" : `Medians of ${load.runs} runs`,
    "Latencies are p50 / p99 in ms. RSS is at the start / at the peak.",
    "CPU is for each event of the burst: the process + its database server.",
    "",
    ...rows.map((cells) => align(cells, rows)),
  ].join("\n");
}

function responseTimes(latency: Latency): string {
  return `${latency.responseP50Ms.toFixed(1)} / ${latency.responseP99Ms.toFixed(1)}`;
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
