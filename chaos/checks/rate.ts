import type { Ledger } from "../ledger.js";
import { RATE } from "../streams.js";

/** The window that starts with each request, and how many were surely both begun and seen in it. */
function windows(ledger: Ledger): { from: number; count: number }[] {
  const requests = ledger.requestsTo("limited");
  const starts = [...new Set(requests.map(({ begunAfter }) => begunAfter))].sort((a, b) => a - b);
  let first = 0;
  let end = 0;
  return starts.map((from) => {
    while ((requests[first]?.at ?? Infinity) < from) first++;
    while ((requests[end]?.at ?? Infinity) < from + RATE.perMs) end++;
    const within = requests.slice(first, end).filter(({ begunAfter }) => begunAfter >= from);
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
