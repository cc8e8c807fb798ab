import { DAY, HOUR, MINUTE } from "./units.js";

/** What happened in one span of time. Tallies add up, so that any span is a sum of stored ones. */

const COUNTS = [
  "events",
  "copies",
  "recovered",
  "rejections",
  "badSignatures",
  "attempts",
  "failedAttempts",
  "slowAttempts",
  "retries",
  "firstAttempts",
  "firstAttemptSuccesses",
  /** Delivered by an automatic retry. */
  "lateSuccesses",
  "delivered",
  "failed",
  "handlerMsSum",
  "deliveryMsSum",
] as const;
export type Count = (typeof COUNTS)[number];

/** Adding tallies keeps the maximum of these, instead of their sum. */
const PEAKS = ["backlog", "backlogAgeMs"] as const;
const HISTOGRAMS = ["handlerMs", "deliveryMs"] as const;

/** Counts by bucket. Each bucket is 19% wider than the last. */
export type Histogram = Record<number, number>;

export type Tally = Partial<Record<Count | (typeof PEAKS)[number], number>> &
  Partial<Record<(typeof HISTOGRAMS)[number], Histogram>>;

export function count(tally: Tally, name: Count): void {
  tally[name] = (tally[name] ?? 0) + 1;
}

export function observe(tally: Tally, name: (typeof HISTOGRAMS)[number], ms: number): void {
  const bucket = Math.ceil(4 * Math.log2(Math.max(ms, 1)));
  const histogram = tally[name] ?? {};
  histogram[bucket] = (histogram[bucket] ?? 0) + 1;
  tally[name] = histogram;
  const sum = name === "handlerMs" ? "handlerMsSum" : "deliveryMsSum";
  tally[sum] = (tally[sum] ?? 0) + Math.max(ms, 0);
}

/** The longest time that a bucket holds. */
export function upperBound(bucket: number): number {
  return 2 ** (bucket / 4);
}

export function addTo(sum: Tally, part: Tally): Tally {
  for (const name of COUNTS) if (part[name]) sum[name] = (sum[name] ?? 0) + part[name];
  for (const name of PEAKS) if (part[name]) sum[name] = Math.max(sum[name] ?? 0, part[name]);
  for (const name of HISTOGRAMS) {
    if (part[name] === undefined) continue;
    const histogram = sum[name] ?? {};
    for (const [bucket, n] of Object.entries(part[name])) {
      histogram[Number(bucket)] = (histogram[Number(bucket)] ?? 0) + n;
    }
    sum[name] = histogram;
  }
  return sum;
}

export function sumOf(tallies: Iterable<Tally>): Tally {
  const sum: Tally = {};
  for (const tally of tallies) addTo(sum, tally);
  return sum;
}

/** Within 10% of the true value, and then rounded; or null with nothing observed. */
export function percentile(histogram: Histogram | undefined, share: number): number | null {
  const buckets = Object.entries(histogram ?? {});
  let left = share * buckets.reduce((sum, [, n]) => sum + n, 0);
  for (const [bucket, n] of buckets) {
    left -= n;
    if (left <= 0) return Math.round(upperBound(Number(bucket) - 0.5));
  }
  return null;
}

/** The lengths of the stored spans, and how long each is kept. */
export const SPANS = [
  { ms: MINUTE, keptMs: 2 * DAY },
  { ms: HOUR, keptMs: 400 * DAY },
] as const;
