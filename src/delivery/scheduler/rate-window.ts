/**
 * The requests that count against a rate limit. Each counts from the start of its attempt until
 * `perMs` after it has surely arrived, so that the handler sees no more than the limit in any window,
 * however long a transform or a connection takes.
 */
import type { RateUsage } from "../../store/queue/rate-usage.js";
import type { Flight, Rate } from "./types.js";

/** A request is taken to have arrived this long after it left, unless its response came sooner. */
const TRAVEL_MS = 100;

/** The latest time at which an attempt's request can have reached the handler. */
export function arrivedBy(sentAt: number | undefined, endedAt: number): number {
  return Math.min(endedAt, (sentAt ?? Infinity) + TRAVEL_MS);
}

export interface RateWindow {
  /** Started, and not yet known to have arrived. A request that has left maps to the time it left. */
  onTheWay: Map<Flight, number | undefined>;
  /** Oldest first. Those before `oldest` no longer count. */
  arrivals: RateUsage[];
  oldest: number;
  arrived: number;
}

/** `earlier` is what was sent before this node took the destination, oldest first. */
export function newWindow(earlier: RateUsage[], now: number): RateWindow {
  return {
    onTheWay: new Map(),
    arrivals: earlier.map(({ at, count }) => ({ at: Math.min(at, now), count })),
    oldest: 0,
    arrived: earlier.reduce((sum, { count }) => sum + count, 0),
  };
}

function arrive(window: RateWindow, flight: Flight, at: number): void {
  window.onTheWay.delete(flight);
  window.arrivals.push({ at, count: 1 });
  window.arrived++;
}

function landTravellers(window: RateWindow, now: number): void {
  for (const [flight, sentAt] of window.onTheWay) {
    if (sentAt === undefined) continue;
    if (sentAt + TRAVEL_MS > now) return;
    arrive(window, flight, sentAt + TRAVEL_MS);
  }
}

export function countStart(window: RateWindow, flight: Flight): void {
  window.onTheWay.set(flight, undefined);
}

export function countSent(window: RateWindow, flight: Flight, now: number): void {
  // It moves to the end, which keeps the travellers in the order in which they left.
  if (window.onTheWay.delete(flight)) window.onTheWay.set(flight, now);
}

export function countEnd(window: RateWindow, flight: Flight, now: number): void {
  landTravellers(window, now);
  if (window.onTheWay.has(flight)) arrive(window, flight, now);
}

/** An attempt with no result costs nothing, unless the store failed it after its request had left. */
export function countWithdrawn(window: RateWindow, flight: Flight, now: number): void {
  if (window.onTheWay.get(flight) === undefined) window.onTheWay.delete(flight);
  else countEnd(window, flight, now);
}

/** How many more attempts may start now. */
export function allowance(window: RateWindow, rate: Rate, now: number): number {
  landTravellers(window, now);
  while ((window.arrivals[window.oldest]?.at ?? Infinity) < now - rate.perMs) {
    window.arrived -= window.arrivals[window.oldest++]?.count ?? 0;
  }
  if (window.oldest > window.arrivals.length / 2) {
    window.arrivals = window.arrivals.slice(window.oldest);
    window.oldest = 0;
  }
  return rate.count - window.arrived - window.onTheWay.size;
}

/** The soonest that the allowance can grow. */
export function growsAt(window: RateWindow, rate: Rate, now: number): number {
  return (window.arrivals[window.oldest]?.at ?? now) + rate.perMs + 1;
}
