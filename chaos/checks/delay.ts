import type { EventRecord, Ledger } from "../ledger.js";
import { STREAMS, type StreamName } from "../streams.js";

/** A dead node's work moves on within this time, and no fault's effects may last longer. */
export const AFTERMATH_MS = 15_000;
export const MEDIAN_MS = 250;
/** Leaves room for a breaker that the failing customer opened to be closed by its first trials. */
export const SLOWEST_MS = 5000;

/** The streams that the operator never pauses or edits. */
export const UNTOUCHED_STREAMS = STREAMS.filter((it) => !it.batch).map(({ name }) => name);

export interface Delay {
  events: number;
  medianMs: number;
  slowestMs: number;
}

/**
 * From the 200 to the arrival. The clock stops at the next fault, so that an event which a fault
 * found still waiting is neither dropped from the count nor charged for the fault.
 */
function delayOf(ledger: Ledger, event: EventRecord): number | undefined {
  const { sentAt, acknowledgedAt = Infinity } = event;
  const faults = ledger.faults.filter(({ until }) => until + AFTERMATH_MS > sentAt);
  const stopsAt = Math.min(ledger.now(), ...faults.map(({ from }) => from));
  if (stopsAt < acknowledgedAt) return undefined;
  const arrivedAt = event.requests.find(({ taken }) => taken)?.begunAfter ?? Infinity;
  return Math.max(0, Math.min(arrivedAt, stopsAt) - acknowledgedAt);
}

function summarise(ledger: Ledger, events: EventRecord[]): Delay {
  const delays = events.flatMap((event) => delayOf(ledger, event) ?? []).sort((a, b) => a - b);
  return {
    events: delays.length,
    medianMs: Math.round(delays[Math.floor(delays.length / 2)] ?? 0),
    slowestMs: Math.round(delays.at(-1) ?? 0),
  };
}

function pacedTo(ledger: Ledger, stream: StreamName): EventRecord[] {
  return [...ledger.events.values()].filter((it) => it.paced && it.stream === stream);
}

export function healthyDelay(ledger: Ledger, stream: StreamName): Delay {
  return summarise(ledger, pacedTo(ledger, stream));
}

/** Each calm is judged alone, so that good ones cannot hide a bad one. */
export function delayed(ledger: Ledger): string[] {
  const faultsBefore = ({ sentAt }: EventRecord): number =>
    ledger.faults.filter(({ from }) => from < sentAt).length;
  return UNTOUCHED_STREAMS.flatMap((stream) => {
    if (healthyDelay(ledger, stream).events === 0) return [`${stream}: no event could be judged`];
    const paced = pacedTo(ledger, stream);
    return [...new Set(paced.map(faultsBefore))].flatMap((faults) => {
      const ofCalm = paced.filter((event) => faultsBefore(event) === faults);
      const { medianMs, slowestMs } = summarise(ledger, ofCalm);
      if (medianMs <= MEDIAN_MS && slowestMs <= SLOWEST_MS) return [];
      return [`${stream}, after ${faults} faults: median ${medianMs} ms, longest ${slowestMs} ms`];
    });
  });
}
