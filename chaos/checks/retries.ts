import type { EventRecord, Ledger } from "../ledger.js";
import { WAITS_MS } from "../streams.js";
import { AFTERMATH_MS } from "./delay.js";

/** Half of the 20 that open the breaker, since a node may see the results in another order. */
const FAILURES_OF_AN_OUTAGE = 10;
const TRIALS_APART_MS = 1000;
/** A breaker closes, and its retries are brought forward, this soon after the success. */
const CLOSES_WITHIN_MS = 3000;

/** A time in which a retry may come early, once for each delivery. */
interface Excuse {
  from: number;
  until: number;
}

/** Each run of failed first attempts that may have opened the breaker, up to the success after it. */
function outages(ledger: Ledger): Excuse[] {
  const found: Excuse[] = [];
  let failures = 0;
  for (const request of ledger.requestsTo("plain")) {
    if (request.taken) {
      if (failures >= FAILURES_OF_AN_OUTAGE) {
        found.push({ from: request.at, until: request.at + CLOSES_WITHIN_MS });
      }
      failures = 0;
    } else if (request === request.event.requests[0]) {
      failures += 1;
    }
  }
  return found;
}

/**
 * The most by which a delivery's early attempts ever outnumbered its excuses. Only a full wait
 * moves it along the schedule, so an attempt that used no retry makes at most one look early.
 */
function unexcused({ requests }: EventRecord, excuses: Excuse[]): number {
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

/**
 * The failing customer's attempts keep to the schedule. A fault or an outage excuses one early
 * attempt of each delivery, and the breaker's trials excuse one a second among them all.
 */
export function offSchedule(ledger: Ledger): string[] {
  const faults = ledger.faults.map(({ from, until }) => ({ from, until: until + AFTERMATH_MS }));
  const excuses = [...faults, ...outages(ledger)];
  const failing = [...ledger.events.values()].filter(({ fails }) => fails);
  const early = failing.reduce((sum, event) => sum + unexcused(event, excuses), 0);
  const trials = Math.floor((ledger.now() - (failing[0]?.sentAt ?? 0)) / TRIALS_APART_MS);
  if (early <= trials) return [];
  return [`${early} early attempts at ${failing.length} events, where trials explain ${trials}`];
}
