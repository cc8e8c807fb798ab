import { MIB } from "../../model/units.js";
import type { SlotRequest } from "../../store/cluster/slots.js";
import type { FailingRun } from "../../store/queue/survey.js";
import type { Claimed, ClaimShape } from "../../store/queue/types.js";
import { type Breaker, newBreaker, nextTrial } from "./breaker.js";
import { largeBytes } from "./capacity.js";
import { type Customers, newCustomers } from "./customers.js";
import { allowance, growsAt, type RateWindow } from "./rate-window.js";
import type { Flight, Moment, Terms } from "./types.js";

/** The most deliveries claimed ahead of a free slot. Below this cap, `pace` sets the number. */
const MOST_AHEAD = 512;
/** Caps the large bodies that a handler which hangs can keep in memory. */
const MOST_LARGE_BYTES = 32 * MIB;
/** Demoted deliveries go first in one claim of this many, and leave one slot of this many free. */
const ONE_IN = 4;

export interface Waiting {
  delivery: Claimed;
  since: number;
  trial: Flight["trial"];
}

/** What the lane believes of its part of the store's queue. */
interface Backlog {
  /** It may have something due. */
  isDue: boolean;
  /** It had more than the last claim took, so a fresh delivery must not jump ahead. */
  isBehind: boolean;
  /** It may have demoted deliveries due, which the last claim had no room for. */
  hasDemoted: boolean;
  /** The next time at which something falls due, or a limit lifts. */
  alarmAt: number;
}

export interface Lane {
  readonly id: number;
  terms: Terms;
  /** This node's part of the destination's concurrency. */
  slots: number;
  /** An open breaker's scheduled trials are this node's to make. */
  leads: boolean;
  /** Claimed and not started, oldest first. */
  waiting: Waiting[];
  /** Claimed, and waiting for the node's turn to run alone. They hold up none of the lane's other work. */
  suspects: Waiting[];
  readonly running: Set<Flight>;
  /** Ended, and not yet in the store. */
  readonly recording: Set<Flight>;
  /** Places kept for deliveries that intake is committing. */
  reserved: number;
  /** The claim that the store is working on. */
  claiming: (ClaimShape & { terms: Terms }) | undefined;
  /** How many claims have brought something that the lane kept. */
  claims: number;
  readonly backlog: Backlog;
  /** Attempts that ended lately, halved at each tick. A faster handler gets more claimed ahead. */
  pace: number;
  usedAt: number;
  /** The latest demoted delivery succeeded, so the others may have every slot. */
  isDraining: boolean;
  /** Only under a rate limit. A `stale` read was asked for before the lane last lost its slots. */
  window: RateWindow | "reading" | "stale" | undefined;
  breaker: Breaker;
  customers: Customers;
}

export function newLane(id: number, terms: Terms, uptime: number, run?: FailingRun): Lane {
  return {
    id,
    terms,
    slots: 0,
    leads: false,
    waiting: [],
    suspects: [],
    running: new Set(),
    recording: new Set(),
    reserved: 0,
    claiming: undefined,
    claims: 0,
    backlog: { isDue: false, isBehind: false, hasDemoted: false, alarmAt: Infinity },
    pace: 0,
    usedAt: uptime,
    isDraining: false,
    window: undefined,
    breaker: newBreaker(run),
    customers: newCustomers(),
  };
}

export function windowOf({ window }: Lane): RateWindow | undefined {
  return typeof window === "object" ? window : undefined;
}

/** Whether the lane waits for nothing, from a handler or from the store. */
export function isEmpty(lane: Lane): boolean {
  const held =
    lane.waiting.length +
    lane.suspects.length +
    lane.running.size +
    lane.recording.size +
    lane.reserved;
  return held === 0 && lane.claiming === undefined && typeof lane.window !== "string";
}

/** The attempts under a rate limit whose usage the store does not have yet. */
export function unrecordedUsage({ running, recording }: Lane): number {
  return [...running, ...recording].filter(({ terms }) => terms.rate !== undefined).length;
}

export function slotRequest(lane: Lane): SlotRequest {
  const { projectId, concurrency, rate } = lane.terms;
  // The next node reads the rate-limit usage from the store, so it must wait until all is there.
  const using = Math.max(lane.slots, lane.running.size, unrecordedUsage(lane));
  const exclusive = rate !== undefined;
  return { projectId, destinationId: lane.id, limit: concurrency, using, exclusive };
}

/** Slots that were granted under some terms are good under others only if both split them alike. */
export function splitAlike(one: Terms, other: Terms): boolean {
  return one.concurrency === other.concurrency && !one.rate === !other.rate;
}

export function usableSlots({ terms, slots }: Lane): number {
  return terms.isHeld ? 0 : slots;
}

function isFullOfBytes({ running }: Lane): boolean {
  let bytes = 0;
  for (const { delivery } of running) bytes += largeBytes(delivery);
  return bytes >= MOST_LARGE_BYTES;
}

/** Whether the lane's own limits allow the delivery to start. */
export function hasRoomFor(lane: Lane, { delivery }: Waiting): boolean {
  if (lane.running.size >= usableSlots(lane)) return false;
  return largeBytes(delivery) === 0 || !isFullOfBytes(lane);
}

/** What the rate limit leaves, beside the deliveries that have been claimed within it and have yet to start. */
export function rateRoom(lane: Lane, now: number): number {
  const { rate } = lane.terms;
  if (rate === undefined) return Infinity;
  const window = windowOf(lane);
  if (window === undefined) return 0;
  return allowance(window, rate, now) - lane.waiting.length - (lane.claiming?.limit ?? 0);
}

/** How many more deliveries the lane may hold, by its slots and its pace. */
export function room(lane: Lane): number {
  const slots = usableSlots(lane);
  if (slots === 0) return 0;
  const unstarted = lane.waiting.length + lane.reserved;
  const free = slots + Math.min(lane.pace, MOST_AHEAD) - lane.running.size - unstarted;
  // Its free slots may be of no use, and claims for them would take the node's from other lanes.
  return isFullOfBytes(lane) ? Math.min(free, 1 - unstarted) : free;
}

/** How many more demoted deliveries it may hold. Those that fail may hang, so some slots stay free. */
export function demotedRoom(lane: Lane): number {
  if (lane.isDraining) return Infinity;
  let held = 0;
  for (const { delivery } of lane.running) held += delivery.demoted;
  for (const { delivery } of lane.waiting) held += delivery.demoted;
  const slots = usableSlots(lane);
  return Math.max(0, Math.max(1, slots - Math.ceil(slots / ONE_IN)) - held);
}

/** What to claim now, or else the time to ask again, which is Infinity if only an input can help. */
export function nextClaim(lane: Lane, moment: Moment): ClaimShape | number {
  const { backlog, breaker, terms } = lane;
  if (lane.claiming !== undefined || !(backlog.isDue || backlog.hasDemoted)) return Infinity;
  let limit = room(lane);
  if (limit <= 0) return Infinity;
  if (terms.rate !== undefined) {
    const window = windowOf(lane);
    if (window === undefined) return Infinity;
    limit = Math.min(limit, rateRoom(lane, moment.now));
    if (limit <= 0) return growsAt(window, terms.rate, moment.now);
  }
  if (breaker.open !== undefined) {
    if (lane.waiting.length + lane.suspects.length > 0 || lane.running.size >= lane.slots)
      return Infinity;
    const own = { running: [...lane.running], leads: lane.leads };
    const trial = nextTrial(breaker, breaker.open, own, moment);
    if (typeof trial === "number") return trial;
    return { limit: 1, mostDemoted: 0, demotedFirst: false, trial };
  }
  const mostDemoted = Math.min(limit, demotedRoom(lane));
  if (!backlog.isDue && mostDemoted === 0) return Infinity;
  return { limit, mostDemoted, demotedFirst: lane.claims % ONE_IN === ONE_IN - 1 };
}

/** Whether a new delivery may be stored as this lane's already, and so need no claim. */
export function takesHandoff(lane: Lane): boolean {
  const { terms, backlog, breaker, claiming } = lane;
  if (terms.isOrdered || terms.rate !== undefined || breaker.open !== undefined) return false;
  if (backlog.isBehind || (backlog.isDue && claiming === undefined)) return false;
  return room(lane) > 0;
}
