/**
 * What all lanes of a node share. One event may go to a thousand destinations, and without these limits
 * their attempts would take the node's memory and its event loop from everyone else.
 */
import { MIB } from "../../model/units.js";
import { type Claimed, INLINE_BODY } from "../../store/queue/types.js";
import type { Lane } from "./lane.js";
import type { Flight } from "./types.js";

/**
 * An attempt that has run this long is waiting for its handler, and no longer counts. So handlers that
 * hang cannot use up a pool.
 */
const BUSY_FOR_MS = 500;

/** A limit, and the lanes that wait for it. Projects take turns, and so do the lanes of a project. */
export interface Pool {
  readonly limit: number;
  used: number;
  readonly queue: Map<number, Set<Lane>>;
}

export interface Capacity {
  /** Deliveries that are claimed, or being claimed, and have not started. */
  claims: Pool;
  /** Attempts with a small body that have just started. */
  attempts: Pool;
  /** The bytes of the large bodies whose attempts have just started. */
  bytes: Pool;
  /** The attempts that count, oldest first. */
  busy: Set<Flight>;
}

export type Limits = Record<"claims" | "attempts" | "bytes", number>;

export const NODE_LIMITS: Limits = { claims: 1024, attempts: 512, bytes: 16 * MIB };

export function newCapacity(limits: Limits): Capacity {
  const pool = (limit: number): Pool => ({ limit, used: 0, queue: new Map() });
  return {
    claims: pool(limits.claims),
    attempts: pool(limits.attempts),
    bytes: pool(limits.bytes),
    busy: new Set(),
  };
}

export function enqueue({ queue }: Pool, lane: Lane): void {
  const { projectId } = lane.terms;
  queue.set(projectId, (queue.get(projectId) ?? new Set<Lane>()).add(lane));
}

/** Takes the lane whose turn it is out of the queue, if the pool has room. */
export function nextLane({ queue, used, limit }: Pool): Lane | undefined {
  if (queue.size === 0 || used >= limit) return undefined;
  const [projectId, lanes] = queue.entries().next().value as [number, Set<Lane>];
  const lane = lanes.values().next().value as Lane;
  lanes.delete(lane);
  queue.delete(projectId);
  if (lanes.size > 0) queue.set(projectId, lanes);
  return lane;
}

/** A claim may always take this many, since smaller ones would cost more than they save. */
const SMALLEST_SHARE = 8;

/** How many deliveries one lane may claim, leaving as many to each that is waiting behind it. */
export function claimShare({ claims }: Capacity): number {
  let lanes = 1;
  for (const waiting of claims.queue.values()) lanes += waiting.size;
  return Math.max(SMALLEST_SHARE, Math.floor((claims.limit - claims.used) / lanes));
}

export function largeBytes({ size }: Claimed): number {
  return size > INLINE_BODY ? size : 0;
}

/** The pool that the delivery's start waits for. */
export function poolFor(capacity: Capacity, delivery: Claimed): Pool {
  return largeBytes(delivery) > 0 ? capacity.bytes : capacity.attempts;
}

export function countBusy(capacity: Capacity, flight: Flight): void {
  capacity.busy.add(flight);
  poolFor(capacity, flight.delivery).used += largeBytes(flight.delivery) || 1;
}

export function countDone(capacity: Capacity, flight: Flight): void {
  if (!capacity.busy.delete(flight)) return;
  poolFor(capacity, flight.delivery).used -= largeBytes(flight.delivery) || 1;
}

export function countWaitingAsDone(capacity: Capacity, uptime: number): void {
  for (const flight of capacity.busy) {
    if (uptime - flight.startedAt < BUSY_FOR_MS) return;
    countDone(capacity, flight);
  }
}
