/** A history is plain data: the installation, all that happens to it, and what is promised meanwhile. */
import type { Limits } from "../../src/delivery/scheduler/capacity.js";
import type { DestinationSettings } from "../../src/model/settings/destination.js";

export type Settings = Partial<DestinationSettings & { url: string }>;

export interface Handler {
  /** The longest that a transform or a connection takes before the request leaves. */
  prepareMs: number;
  /** The longest that a response takes. The quickest takes half of it. */
  respondMs: number;
  /** It fails by never responding, and not with a 500. */
  hangs: boolean;
  /** Every request fails between these times. */
  outage?: { from: number; until: number };
}

export interface DestinationPlan {
  id: number;
  projectId: number;
  settings: Settings;
  handler: Handler;
  /** It gets only trials during its outage, and has its whole backlog this long after it. */
  drainedWithinMs?: number;
}

/**
 * What an event does to whoever handles it. A `flaky` one fails once, a `rejected` one until the faults
 * stop, and a `poison` one always. An `untransformable` one is never sent. A `killer` ends its node.
 */
export type Nature = "good" | "flaky" | "rejected" | "poison" | "untransformable" | "killer";

export interface Event {
  destinationId: number;
  customerId: string | null;
  eventType: string;
  size: number;
  nature: Nature;
  /** Its first request reaches the handler this long after its commit at the latest. */
  servedWithinMs?: number;
  /** Its second request reaches the handler this long after the first has ended at the latest. */
  retriedWithinMs?: number;
}

export type Action = { at: number } & (
  | { type: "arrive"; node: number; events: Event[] }
  | { type: "edit"; destinationId: number; settings: Settings }
  | { type: "delete"; destinationId: number }
  /** Discards each of the destination's pending deliveries with this probability. */
  | { type: "discard"; destinationId: number; share: number }
  /** After a `crash` or a `stop`, the node starts again when `forMs` have passed. */
  | { type: "crash" | "stop" | "freeze"; node: number; forMs: number }
  /** The node cannot reach the store. */
  | { type: "cutOff"; node: number; forMs: number }
);

export interface History {
  nodes: number;
  /** As with PostgreSQL. Otherwise there is one node, whose lease never lapses. */
  isShared: boolean;
  limits: Limits;
  /** The longest that a call takes to reach the store, and its reply to come back. */
  storeLatencyMs: number;
  /** The share of calls that fail, lose their reply or stall. */
  storeFaults: number;
  destinations: DestinationPlan[];
  actions: Action[];
  /** Only arrivals come later, and from now on the store and the handlers work. */
  calmAt: number;
}
