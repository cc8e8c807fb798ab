import type { Ledger } from "../ledger.js";
import { RATE } from "../streams.js";

/** The window that starts with each request, and how many were surely both begun and seen in it. */
function windows(ledger: Ledger): { from: number; count: number }[] {
  const requests = ledger.requestsTo("limited");
  const starts = new Set(requests.map(({ begunAfter }) => begunAfter));
  return [...starts].map((from) => {
    const within = requests.filter((it) => it.begunAfter >= from && it.at < from + RATE.perMs);
    return { from, count: within.length };
  });
}

/** A figure at the limit shows that the limit was put to the test. */
export function busiestWindow(ledger: Ledger): number {
  return windows(ledger).reduce((most, { count }) => Math.max(most, count), 0);
}

export function overRate(ledger: Ledger): string[] {
  return windows(ledger)
    .filter(({ count }) => count > RATE.count)
    .map(({ from, count }) => `${count} requests in ${RATE.perMs} ms from ${Math.round(from)} ms`);
}
