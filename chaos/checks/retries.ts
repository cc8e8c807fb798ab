import type { EventRecord, Ledger } from "../ledger.js";
import { WAITS_MS } from "../streams.js";
import { AFTERMATH_MS } from "./delay.js";

/** Half of the 20 that open the breaker, since a node may see the results in another order. */
const FAILURES_OF_AN_OUTAGE = 10;
/** A breaker closes, and its retries are brought forward, this soon after the success. */
const CLOSES_WITHIN_MS = 3000;

interface Span {
  from: number;
  until: number;
}

/** Each run of failed first attempts that may have opened the breaker, up to the success after it. */
function outages(ledger: Ledger): Span[] {
  const found: Span[] = [];
  let failures = 0;
  let open: Span | undefined;
  for (const request of ledger.requestsTo("plain")) {
    if (request.taken) {
      if (open !== undefined) open.until = request.at + CLOSES_WITHIN_MS;
      open = undefined;
      failures = 0;
    } else if (request === request.event.requests[0] && ++failures === FAILURES_OF_AN_OUTAGE) {
      open = { from: request.at, until: ledger.now() };
      found.push(open);
    }
  }
  return found;
}

/**
 * The most by which a delivery's early attempts ever outnumbered its excuses. Only a full wait
 * moves it along the schedule, so an attempt that used no retry makes at most one look early.
 */
function unexcused({ requests }: EventRecord, excuses: Span[]): number {
  const [first, ...retries] = requests;
  if (first === undefined) return 0;
  const own = excuses.filter(({ until }) => until > first.begunAfter);
  let previous = first;
  let waits = 0;
  let most = 0;
  for (const [index, retry] of retries.entries()) {
    if (retry.at - previous.begunAfter >= (WAITS_MS[waits] ?? Infinity)) waits += 1;
    const early = index + 1 - waits;
    most = Math.max(most, early - own.filter(({ from }) => from < retry.at).length);
    previous = retry;
  }
  return most;
}

function secondsCovered(spans: Span[]): number {
  let covered = 0;
  let reached = -Infinity;
  for (const { from, until } of spans.toSorted((a, b) => a.from - b.from)) {
    covered += Math.max(0, until - Math.max(from, reached));
    reached = Math.max(reached, until);
  }
  return Math.ceil(covered / 1000);
}

/**
 * The failing customer's attempts keep to the schedule. A fault or an outage excuses one early
 * attempt of each delivery, and while it lasts the breaker's trials excuse one a second in all.
 */
export function offSchedule(ledger: Ledger): string[] {
  const faults = ledger.faults.map(({ from, until }) => ({ from, until: until + AFTERMATH_MS }));
  const excuses = [...faults, ...outages(ledger)];
  const failing = [...ledger.events.values()].filter(({ fails }) => fails);
  const early = failing.reduce((sum, event) => sum + unexcused(event, excuses), 0);
  const trials = secondsCovered(excuses);
  if (early <= trials) return [];
  return [`${early} early attempts at ${failing.length} events, where trials explain ${trials}`];
}
