import type { Trip } from "./ledger.js";

export interface Latency {
  responseP50Ms: number;
  responseP99Ms: number;
  deliveryP50Ms: number;
  deliveryP99Ms: number;
}

export interface Measurement {
  deliveredPerSecond: number;
  burst: Latency;
  trickle: Latency;
  ownCpuUs: number;
  serverCpuUs: number;
  duplicates: number;
  peakRssMiB: number | null;
  idleRssMiB: number | null;
  readyMs: number;
}

function ascending(values: number[]): Float64Array {
  return Float64Array.from(values).sort();
}

/** By nearest rank, so the result is a latency that was seen. */
function percentile(sorted: Float64Array, share: number): number {
  return sorted[Math.ceil(sorted.length * share) - 1] ?? Number.NaN;
}

export function median(values: number[]): number {
  const sorted = ascending(values);
  const lower = percentile(sorted, 0.5);
  return (lower + (sorted[Math.floor(sorted.length / 2)] ?? lower)) / 2;
}

export function latencyOf(trips: Trip[]): Latency {
  const responses = ascending(trips.map((trip) => trip.acknowledgedAt - trip.sentAt));
  const deliveries = ascending(trips.map((trip) => trip.arrivedAt - trip.sentAt));
  return {
    responseP50Ms: percentile(responses, 0.5),
    responseP99Ms: percentile(responses, 0.99),
    deliveryP50Ms: percentile(deliveries, 0.5),
    deliveryP99Ms: percentile(deliveries, 0.99),
  };
}

/** From the first send to the last arrival. */
export function rateOf(trips: Trip[]): number {
  const first = trips.reduce((soonest, trip) => Math.min(soonest, trip.sentAt), Infinity);
  const last = trips.reduce((latest, trip) => Math.max(latest, trip.arrivedAt), 0);
  return (trips.length * 1000) / (last - first);
}

/** Each figure's median. Duplicates are summed, so that a rare one is not hidden. */
export function summarise(runs: Measurement[]): Measurement {
  const latency = (phase: "burst" | "trickle"): Latency => ({
    responseP50Ms: median(runs.map((run) => run[phase].responseP50Ms)),
    responseP99Ms: median(runs.map((run) => run[phase].responseP99Ms)),
    deliveryP50Ms: median(runs.map((run) => run[phase].deliveryP50Ms)),
    deliveryP99Ms: median(runs.map((run) => run[phase].deliveryP99Ms)),
  });
  function memory(which: "peakRssMiB" | "idleRssMiB"): number | null {
    const sizes = runs.flatMap((run) => run[which] ?? []);
    return sizes.length === 0 ? null : median(sizes);
  }
  return {
    deliveredPerSecond: median(runs.map((run) => run.deliveredPerSecond)),
    burst: latency("burst"),
    trickle: latency("trickle"),
    ownCpuUs: median(runs.map((run) => run.ownCpuUs)),
    serverCpuUs: median(runs.map((run) => run.serverCpuUs)),
    duplicates: runs.reduce((sum, run) => sum + run.duplicates, 0),
    peakRssMiB: memory("peakRssMiB"),
    idleRssMiB: memory("idleRssMiB"),
    readyMs: median(runs.map((run) => run.readyMs)),
  };
}
